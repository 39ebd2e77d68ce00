import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { UndoHistory } from "../../state/undo";
import { IconButton } from "./icon";

/** While these are shown, Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y work outside the text boxes. */
export function UndoButtons({ history }: { history: UndoHistory }): JSX.Element {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const typing = event.target instanceof Element && event.target.matches("textarea");
      if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) history.redo();
      else history.undo();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [history]);
  return (
    <>
      <IconButton icon="undo" label="Undo" idle={!history.canUndo.value} onClick={history.undo} />
      <IconButton icon="redo" label="Redo" idle={!history.canRedo.value} onClick={history.redo} />
    </>
  );
}
