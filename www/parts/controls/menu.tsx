import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

/** A button that opens a list. Pressing a `MenuItem`, Escape or anything outside closes it. */
export function Menu({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  // Not useEffect: it waits a frame, and a quick key would find the list open but deaf.
  useLayoutEffect(() => {
    const menu = root.current;
    if (!open || !menu) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = (): void => {
      setOpen(false);
      menu.querySelector("button")?.focus();
    };
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.contains(target as Node)) setOpen(false);
    };
    const onClick = ({ target }: Event): void => {
      if ((target as Element).closest(".menu-item")) leave();
    };
    const onKey = (event: KeyboardEvent): void => {
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const items = [...menu.querySelectorAll<HTMLElement>(".menu-item")];
      const at = items.indexOf(document.activeElement as HTMLElement);
      if (event.key === "Escape") leave();
      else if (move) items.at((at + move) % items.length)?.focus();
      else return;
      event.preventDefault();
    };
    document.addEventListener("pointerdown", closeIfOutside, { signal });
    document.addEventListener("focusin", closeIfOutside, { signal });
    menu.addEventListener("click", onClick, { signal });
    menu.addEventListener("keydown", onKey, { signal });
    return () => listening.abort();
  }, [open]);
  return (
    <div class="menu" ref={root}>
      <button type="button" class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <Icon name="down" />
      </button>
      {open && <div class="menu-list">{children}</div>}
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
      {props.hint && <small> {props.hint}</small>}
    </button>
  );
}
