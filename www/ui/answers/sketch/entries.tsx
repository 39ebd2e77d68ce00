// The board's entries, which stand where the lines between its cells cross.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ARROWS } from "../../controls/arrows";
import { sketch } from "./sketch";

/** An entry that is being dragged, and the position and value under the pointer, not rounded. */
interface Held {
  from: number;
  x: number;
  y: number;
}

export function Entries({ values }: { values: Uint32Array }): JSX.Element {
  const { length } = values;
  const layer = useRef<HTMLDivElement>(null);
  const [held, setHeld] = useState<Held | undefined>(undefined);
  const within = (rank: number): number => Math.max(0, Math.min(rank, length - 1));
  const placed = (x: number, y: number): { left: string; bottom: string } => {
    const along = (rank: number): string => `${(100 * (rank + 1)) / (length + 1)}%`;
    return { left: along(x), bottom: along(y) };
  };
  const focus = (position: number): void =>
    layer.current?.querySelectorAll("button")[position]?.focus();

  function heldAt(from: number, { clientX, clientY }: PointerEvent): Held {
    const { left = 0, bottom = 0, width = 1 } = layer.current?.getBoundingClientRect() ?? {};
    const rank = (pixels: number): number => within((pixels / width) * (length + 1) - 1);
    return { from, x: rank(clientX - left), y: rank(bottom - clientY) };
  }

  function drop({ from, x, y }: Held): void {
    const position = Math.round(x);
    const rise = Math.round(y) - (values[from] ?? 0);
    setHeld(undefined);
    if (position !== from || rise !== 0) sketch.move(from, position, rise);
    focus(position);
  }

  function remove(position: number): void {
    sketch.remove(position);
    focus(Math.min(position, length - 2));
  }

  function onKey(event: KeyboardEvent, position: number): void {
    const [right, up] = ARROWS[event.key] ?? [];
    if (event.key === "Delete" || event.key === "Backspace") remove(position);
    if (right === undefined || up === undefined) return;
    event.preventDefault();
    sketch.move(position, position + right, up);
    focus(position + right);
  }

  const removes = sketch.tool.value === "remove";
  return (
    <div class="entries" ref={layer}>
      {held && <span class="landing" style={placed(Math.round(held.x), Math.round(held.y))} />}
      {Array.from(values, (value, position) => (
        <button
          key={position}
          type="button"
          class="entry"
          style={held?.from === position ? placed(held.x, held.y) : placed(position, value)}
          aria-label={`Entry ${value + 1}, at position ${position + 1}`}
          onKeyDown={(event) => onKey(event, position)}
          onClick={() => removes && remove(position)}
          onPointerDown={(event) => {
            if (removes || event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            setHeld({ from: position, x: position, y: value });
          }}
          onPointerMove={(event) => held && setHeld(heldAt(held.from, event))}
          onPointerUp={(event) => held && drop(heldAt(held.from, event))}
          onPointerCancel={() => setHeld(undefined)}
        >
          {value + 1}
        </button>
      ))}
    </div>
  );
}
