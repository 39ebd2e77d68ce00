// The board's cells, and the handles that stand for whole columns and rows.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Pattern } from "#wasm";
import { ARROWS } from "../../controls/arrows";
import { type Cell, cellsAt, isShaded, sketch } from "./sketch";

function nameOf([x, y]: Cell): string {
  return x < 0 ? `Row ${y}` : y < 0 ? `Column ${x}` : `Cell (${x}, ${y})`;
}

/** One stop for Tab: the arrows go from cell to cell. A drag shades, or clears, all it crosses. */
export function Cells({ pattern }: { pattern: Pattern }): JSX.Element {
  const last = pattern.values.length;
  const [cursor, setCursor] = useState<Cell>([0, 0]);
  const painting = useRef<boolean | undefined>(undefined);
  const lines = Array.from({ length: last + 2 }, (_, index) => index - 1);
  const places = lines.flatMap((y) => lines.map((x): Cell => [x, y])).slice(1);

  function cell(place: Cell): JSX.Element {
    const [x, y] = place;
    const isHandle = x < 0 || y < 0;
    const shaded = cellsAt(pattern, place).every((at) => isShaded(pattern, at));
    const adds = sketch.tool.value === "add" && !isHandle;
    const onKeyDown = (event: KeyboardEvent): void => {
      const [right, up] = ARROWS[event.key] ?? [];
      if (event.key === "+" && !isHandle) sketch.add(place);
      if (right === undefined || up === undefined) return;
      event.preventDefault();
      const board = (event.currentTarget as HTMLElement).parentElement;
      board?.querySelector<HTMLElement>(`[data-at="${x + right} ${y + up}"]`)?.focus();
    };
    const onPointerDown = (event: PointerEvent): void => {
      painting.current = adds || event.button !== 0 ? undefined : !shaded;
      if (painting.current === undefined) return;
      // A finger is captured by the cell that it lands on, and would enter no other.
      (event.currentTarget as HTMLElement).releasePointerCapture(event.pointerId);
      const lifted = new AbortController();
      const end = (): void => {
        painting.current = undefined;
        lifted.abort();
      };
      for (const type of ["pointerup", "pointercancel"])
        addEventListener(type, end, { signal: lifted.signal });
      sketch.shade(place);
    };
    return (
      <button
        key={place.join()}
        type="button"
        class={isHandle ? "handle" : "cell"}
        style={{ gridColumn: x + 2, gridRow: last - y + 1 }}
        data-at={place.join(" ")}
        aria-label={nameOf(place)}
        aria-pressed={shaded}
        title={isHandle ? `Shade all of ${nameOf(place).toLowerCase()}` : undefined}
        tabIndex={x === Math.min(cursor[0], last) && y === Math.min(cursor[1], last) ? 0 : -1}
        onFocus={() => setCursor(place)}
        onKeyDown={onKeyDown}
        onPointerDown={onPointerDown}
        onPointerEnter={() => {
          if (painting.current === !shaded && !isHandle) sketch.shade(place, !shaded, true);
        }}
        // A pointer has shaded already. A click without one comes from a key or a screen reader.
        onClick={({ detail }) => (adds ? sketch.add(place) : detail === 0 && sketch.shade(place))}
      >
        {isHandle && Math.max(x, y)}
      </button>
    );
  }

  return <>{places.map(cell)}</>;
}
