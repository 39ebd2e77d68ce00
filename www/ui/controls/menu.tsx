import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { usePopup } from "./popup";

/** A button that opens a list. Pressing a `MenuItem`, Escape or anything outside closes it. */
export function Menu(props: { label: string; children: ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  const close = (refocus: boolean): void => {
    setOpen(false);
    if (refocus) root.current?.querySelector("button")?.focus();
  };
  const root = usePopup<HTMLDivElement>(open, close);
  useLayoutEffect(() => {
    const menu = root.current;
    if (!open || !menu) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const onClick = ({ target }: Event): void => {
      if ((target as Element).closest(".menu-item")) close(true);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
      event.preventDefault();
      const items = [...menu.querySelectorAll<HTMLElement>(".menu-item:enabled, input")];
      if (event.key === "ArrowUp") items.reverse();
      items[(items.indexOf(document.activeElement as HTMLElement) + 1) % items.length]?.focus();
    };
    menu.addEventListener("click", onClick, { signal });
    addEventListener("keydown", onKey, { signal, capture: true });
    return () => listening.abort();
  }, [open]);
  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class="button quiet"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {props.label}
      </button>
      {open && <div class="popup menu-list">{props.children}</div>}
    </div>
  );
}

export function MenuItem(props: {
  label: string;
  hint?: string;
  onClick: () => void;
}): JSX.Element {
  return (
    <button type="button" class="menu-item" onClick={props.onClick}>
      {props.label}
      {props.hint && <small class="hint"> {props.hint}</small>}
    </button>
  );
}
