// Works around two behaviours, one of Preact and one of Safari, that would make controls miss a key.
import { options } from "preact";

export function evenOutEvents(): void {
  // By default an effect waits for the next frame. A control that starts listening in one would
  // be on screen, but deaf to a quick key. A microtask runs before any further event.
  options.requestAnimationFrame = (runEffects) => queueMicrotask(runEffects);

  // Safari gives a clicked button no focus, so the keys that follow would miss its menu or panel.
  const focusButton = ({ target }: Event): void => {
    if (target instanceof Element) target.closest("button")?.focus({ preventScroll: true });
  };
  addEventListener("click", focusButton, { capture: true });
}
