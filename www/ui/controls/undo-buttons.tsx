import type { JSX } from "preact";
import type { UndoHistory } from "../../state/undo";
import { useListener } from "./hooks";
import { IconButton } from "./icon";

type Undoable = Omit<UndoHistory, "change" | "amend">;

/** Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y, outside the text boxes. */
export function undoByKey(event: KeyboardEvent, history: Undoable): void {
  const key = event.key.toLowerCase();
  const typing = event.target instanceof Element && event.target.matches("textarea");
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) history.redo();
  else history.undo();
}

interface UndoButtonsProps {
  history: Undoable;
  /** Whether the keys work all over the page while the buttons are shown. */
  hasKeys?: boolean;
}

export function UndoButtons({ history, hasKeys = true }: UndoButtonsProps): JSX.Element {
  useListener("keydown", (event) => hasKeys && undoByKey(event, history));
  return (
    <>
      <IconButton icon="undo" label="Undo" idle={!history.canUndo.value} onClick={history.undo} />
      <IconButton icon="redo" label="Redo" idle={!history.canRedo.value} onClick={history.redo} />
    </>
  );
}
