// What menus and definitions share. They float above the page, stay inside the window, and close
// on Escape or on a press elsewhere.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** In pixels: between a popup and what it belongs to, and between it and the window's edge. */
const GAP = 4;
const MARGIN = 8;

/** The block that a term stands in, which its meaning should not cover. */
const PASSAGE = "p, h2, dt, li";

/** Below `owner` if it fits there, else on the roomier side, and as near as the window allows. */
function place(popup: HTMLElement, owner: HTMLElement): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const { top, bottom } = (owner.closest(PASSAGE) ?? owner).getBoundingClientRect();
  const [above, below] = [top - GAP - MARGIN, clientHeight - bottom - GAP - MARGIN];
  const isBelow = popup.scrollHeight <= below || below >= above;
  // With next to no room on either side, it is better to cover the owner than to scroll.
  const room = Math.max(isBelow ? below : above, clientHeight / 3);
  popup.style.maxHeight = `${room}px`;

  const { width, height } = popup.getBoundingClientRect();
  const within = (start: number, latest: number): string =>
    `${Math.round(Math.max(MARGIN, Math.min(start, latest - MARGIN)))}px`;
  popup.style.left = within(owner.getBoundingClientRect().left, clientWidth - width);
  popup.style.top = within(isBelow ? bottom + GAP : top - GAP - height, clientHeight - height);
}

/**
 * A ref for an element whose child of class `popup` is shown while `isOpen`. `close` is told
 * whether Escape was the cause.
 */
export function usePopup<T extends HTMLElement>(
  isOpen: boolean,
  close: (byEscape: boolean) => void,
): RefObject<T | null> {
  const root = useRef<T>(null);
  useLayoutEffect(() => {
    const owner = root.current;
    const popup = owner?.querySelector<HTMLElement>(".popup");
    if (!isOpen || !owner || !popup) return undefined;
    // In the browser's top layer no card or scrolling panel can clip it.
    popup.popover = "manual";
    popup.showPopover?.();
    const follow = (): void => place(popup, owner);
    follow();

    const closeIfOutside = ({ type, target }: Event): void => {
      // Where a press gives a button no focus, whatever lies around the button gets it instead.
      const isAround = type === "focusin" && (target as Node).contains(owner);
      if (!isAround && !owner.contains(target as Node)) close(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      // Otherwise the same press would end a presentation.
      event.preventDefault();
      close(true);
    };
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener("pointerdown", closeIfOutside, options);
    addEventListener("focusin", closeIfOutside, options);
    addEventListener("keydown", onKey, options);
    addEventListener("scroll", follow, options);
    addEventListener("resize", follow, options);
    return () => {
      listening.abort();
      popup.removeAttribute("popover");
    };
  });
  return root;
}
