// Which part of the plot is in view, as the link's key `zoom` writes it.
import type { Viewport } from "#wasm";
import { clamp } from "../picture/area";
import { wholeView } from "../picture/projection";

/** The closest zoom shows this many positions. */
export const LEAST_SPAN = 4;

/** In place of a viewport: each still of a run looks at its merge. */
export const FOLLOW = "follow";

/** The nearest viewport that lies within the plot of so many points. */
export function withinPlot(wanted: Viewport, length: number): Viewport {
  const whole = wholeView(length);
  const span = Math.min(whole.span, Math.max(LEAST_SPAN, wanted.span));
  const keepingCentre = (wanted.span - span) / 2;
  // The plot is square, so its limits are the same on both axes.
  const within = (low: number): number =>
    clamp(low + keepingCentre, whole.left, whole.left + whole.span - span);
  return { left: within(wanted.left), bottom: within(wanted.bottom), span };
}

/** The position and value of the lower left corner, from 1, and the length of a side. */
export function writeZoom({ left, bottom, span }: Viewport): string {
  return [left + 1, bottom + 1, span].map((number) => Number(number.toFixed(3))).join(",");
}

export function readZoom(value: string, length: number | undefined): Viewport | undefined {
  const numbers = value.split(",").map(Number);
  if (!length || numbers.length !== 3 || !numbers.every(Number.isFinite)) return undefined;
  const [x = 0, y = 0, span = 0] = numbers;
  return withinPlot({ left: x - 1, bottom: y - 1, span }, length);
}
