// The keys that step through a story, wherever the focus is.

import type { Player } from "../../story/player";
import { isShortcut } from "../controls/arrows";
import { useListener } from "../controls/hooks";

export type KeyActions = Readonly<Record<string, () => void>>;

/** A clicker sends the page keys. */
export function turningKeys(turn: (direction: 1 | -1) => void): KeyActions {
  const [back, forward] = [() => turn(-1), () => turn(1)];
  return { ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward };
}

export function playerKeys(player: Player): KeyActions {
  return {
    ...turningKeys((direction) => player.advance(direction)),
    Home: () => player.seek(0),
    End: () => player.seek(player.lastStep.peek()),
    " ": () => player.togglePlay(),
  };
}

/** Whether the focused element has its own use for this key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  // A clicker has only these two keys, so they step wherever the focus is.
  if (!(target instanceof Element) || key === "PageUp" || key === "PageDown") return false;
  // The main slider leaves its keys to the player, which knows of beats.
  const fields = "textarea, select, input:not([type=checkbox], .column-controls .scrubber input)";
  return target.matches(fields) || (key === " " && target.matches("button, [type=checkbox]"));
}

/** The keys work while the component is shown. */
export function useKeys(actions: KeyActions): void {
  useListener("keydown", (event) => {
    const action = actions[event.key];
    if (!action || event.defaultPrevented || isShortcut(event) || event.shiftKey || isTaken(event))
      return;
    event.preventDefault();
    action();
  });
}
