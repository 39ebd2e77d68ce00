// The keys that step a player, wherever the focus is.
import { useEffect } from "preact/hooks";
import type { Player } from "../../state/player";

type Action = (player: Player) => void;

type Actions = Record<string, Action>;

function actionsOf(move: (player: Player, direction: 1 | -1) => void): Actions {
  const back: Action = (player) => move(player, -1);
  const forward: Action = (player) => move(player, 1);
  return {
    ArrowLeft: back,
    PageUp: back,
    ArrowRight: forward,
    PageDown: forward,
    Home: (player) => player.seek(0),
    End: (player) => player.seek(player.lastStep.peek()),
    " ": (player) => player.togglePlay(),
  };
}

const BEAT_KEYS = actionsOf((player, direction) => player.advance(direction));
/** For where the beats within a step are not drawn. */
export const MERGE_KEYS = actionsOf((player, direction) =>
  player.seek(player.step.peek() + direction),
);

/** Whether the focused element has its own use for this key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  // A clicker has only these two keys, so they step wherever the focus is.
  if (!(target instanceof Element) || key === "PageUp" || key === "PageDown") return false;
  if (target.matches("textarea, select, input:not([type=range], [type=checkbox])")) return true;
  return key === " " && target.matches("button, summary, [type=checkbox]");
}

function onKey(event: KeyboardEvent, player: Player, actions: Actions): void {
  const action = actions[event.key];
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
export function useStepKeys(player: Player, actions = BEAT_KEYS): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event, player, actions);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, [player, actions]);
}
