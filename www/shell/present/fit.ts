// A presentation cannot be scrolled from across the room, so a long sentence is set smaller.
import { useLayoutEffect } from "preact/hooks";
import { keepFitted } from "../../parts/controls/refit";

/** The sizes to try, as shares of the full one. The style sheets read them as `--fit`. */
const SIZES = [1, 0.92, 0.84, 0.76, 0.68, 0.6];

/** Keeps the side column from overflowing while the component is shown. */
export function useFittedSide(): void {
  useLayoutEffect(() => {
    const side = document.querySelector(".side");
    if (!side) return undefined;
    const { style } = document.documentElement;
    const stop = keepFitted(side, () => {
      for (const size of SIZES) {
        style.setProperty("--fit", String(size));
        if (side.scrollHeight <= side.clientHeight) return;
      }
    });
    return () => {
      stop();
      style.removeProperty("--fit");
    };
  }, []);
}
