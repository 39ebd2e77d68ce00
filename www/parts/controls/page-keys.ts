// The keys that turn pages. A clicker sends these.
import { useLayoutEffect } from "preact/hooks";

const DIRECTIONS: Record<string, 1 | -1> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
};

function directionOf(event: KeyboardEvent): 1 | -1 | undefined {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey || shiftKey) return undefined;
  // A slider keeps its arrows but not the page keys, so a clicker works wherever the focus is.
  const takers = `dialog, select, textarea${key.startsWith("Arrow") ? ", input" : ""}`;
  return target instanceof Element && target.closest(takers) ? undefined : DIRECTIONS[key];
}

/** While the component is shown, these keys are taken ahead of those that step through a run. */
export function usePageKeys(turn: (direction: 1 | -1) => void): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const direction = directionOf(event);
      if (!direction) return;
      event.preventDefault();
      turn(direction);
    };
    document.addEventListener("keydown", onKey, { capture: true });
    return () => document.removeEventListener("keydown", onKey, { capture: true });
  }, [turn]);
}
