// The plot's frame and its ticks.
import type { Viewport } from "#wasm";
import { centred } from "../area";
import type { Label } from "../labels";
import { type Mark, type Marks, type Pen, type Picture, present } from "../mark";
import { textWidth } from "../typeface";

/** The least of 1, 2, 5, 10, 20, … that is at least `wanted`. */
function roundStride(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, wanted)));
  return power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
}

/** A label below the plot at a position (axis 0), or left of it at a value. `isFar` is opposite. */
export function inMargin(pen: Pen, axis: number, at: number, text: string, isFar = false): Label {
  const { area, scale } = pen;
  const gap = 13 * scale;
  const x = isFar ? area.x + area.width + gap : area.x - gap;
  const y = isFar ? area.y - gap : area.y + area.height + gap;
  const of = centred(axis === 0 ? [pen.x(at), y] : [x, pen.y(at)], 0);
  const isVertical = axis === 1 && text.length > 2;
  return { text, of, role: "muted", look: "bare", isFixed: true, isVertical };
}

/** They count from 1. */
function ticks(pen: Pen): Label[] {
  const { text, viewport, unit, scale } = pen;
  const name = (tick: number): string => tick.toLocaleString("en-US");
  const room = textWidth(name(text.length), 12 * scale) + (text.length < 20 ? 3 : 26) * scale;
  const stride = roundStride(Math.max(room, 16 * scale) / unit);
  return [viewport.left, viewport.bottom].flatMap((low, axis) => {
    const first = Math.max(1, Math.ceil((low + 1) / stride));
    const last = Math.floor(Math.min(text.length, low + 1 + viewport.span) / stride);
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => {
      const tick = (first + index) * stride;
      const label = inMargin(pen, axis, tick - 1, name(tick));
      return { ...label, isVertical: axis === 1 && text.length >= 100 };
    });
  });
}

export const FRAME: Mark = {
  depth: "margin",
  draw: ({ area, scale }) => [
    { kind: "rect", ...area, radius: 6 * scale, stroke: "rule", weight: scale },
  ],
};

const AXES: Mark = { ...FRAME, labels: ticks };

/** These marks on the points of `text`, with its axes. */
export function plotOf(text: Uint32Array, viewport: Viewport, ...marks: Marks): Picture {
  return { text, viewport, marks: present([AXES, marks]) };
}
