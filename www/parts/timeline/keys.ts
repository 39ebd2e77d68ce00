// The keys that step a player, wherever the focus is.
import { useEffect } from "preact/hooks";
import type { Player } from "../../state/player";

type Action = (player: Player) => void;

const back: Action = (player) => player.seek(player.step.peek() - 1);
const forward: Action = (player) => player.seek(player.step.peek() + 1);

const ACTIONS: Record<string, Action> = {
  ArrowLeft: back,
  PageUp: back,
  ArrowRight: forward,
  PageDown: forward,
  Home: (player) => player.seek(0),
  End: (player) => player.seek(player.lastStep.peek()),
  " ": (player) => player.togglePlay(),
};

/** Whether the focused element has its own use for this key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  // A clicker has only these two keys, so they step wherever the focus is.
  if (!(target instanceof Element) || key === "PageUp" || key === "PageDown") return false;
  if (target.matches("textarea, select, input:not([type=range], [type=checkbox])")) return true;
  return key === " " && target.matches("button, summary, [type=checkbox]");
}

function onKey(event: KeyboardEvent, player: Player): void {
  const action = ACTIONS[event.key];
  if (
    !action ||
    event.defaultPrevented ||
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    isTaken(event)
  )
    return;
  event.preventDefault();
  action(player);
}

/** The keys work while the component is shown. */
export function useStepKeys(player: Player): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event, player);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, [player]);
}
