// A presentation cannot be scrolled from across the room, so what is long is set smaller.
import { useLayoutEffect } from "preact/hooks";

/** The sizes to try, as shares of the full one. The style sheets read them as `--fit`. */
const SIZES = [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.52];

function fit(): void {
  const body = document.querySelector<HTMLElement>(".column-body");
  for (const size of SIZES) {
    document.documentElement.style.setProperty("--fit", String(size));
    if (!body || body.scrollHeight <= body.clientHeight) return;
  }
}

/** Keeps the column from overflowing while the component is shown. */
export function useFittedColumn(): void {
  useLayoutEffect(() => {
    const workspace = document.querySelector(".workspace");
    if (!workspace) return undefined;
    const [resized, changed] = [new ResizeObserver(fit), new MutationObserver(fit)];
    resized.observe(workspace);
    changed.observe(workspace, { subtree: true, childList: true, characterData: true });
    return () => {
      resized.disconnect();
      changed.disconnect();
      document.documentElement.style.removeProperty("--fit");
    };
  }, []);
}
