// From the plane of the permutation (0-based, y upward) to pixels.
import type { Viewport } from "#wasm";
import type { Area, Pixel } from "./area";
import { lineWithin } from "./crop";
import { type Line, line } from "./scene";

/** A rectangle in the permutation's plane, both ends included. */
export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** `bounds`, but from `low` to `high` in its positions (axis 0) or in its values. */
export function spanning(bounds: Bounds, axis: number, low: number, high: number): Bounds {
  return axis === 0 ? { ...bounds, left: low, right: high } : { ...bounds, bottom: low, top: high };
}

export const PLANE: Bounds = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity };

export function wholeView(length: number): Viewport {
  const margin = 0.5 + length * 0.012;
  return { left: -margin, bottom: -margin, span: length - 1 + 2 * margin };
}

/** The smallest rectangle around the points at `positions`. */
export function boundsOfPoints(text: Uint32Array, positions: Iterable<number>): Bounds {
  const box = { left: Infinity, right: 0, bottom: Infinity, top: 0 };
  for (const x of positions) {
    const y = text[x] ?? 0;
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.bottom, box.top] = [Math.min(box.bottom, y), Math.max(box.top, y)];
  }
  return box;
}

/** The square around `bounds`, so many times its size. */
export function around({ left, right, bottom, top }: Bounds, factor: number): Viewport {
  const span = Math.max(24, factor * Math.max(right - left, top - bottom));
  return { left: (left + right - span) / 2, bottom: (bottom + top - span) / 2, span };
}

/** A position and a value, which need not be whole numbers. */
type Place = readonly [number, number];

export class Projection {
  /** Pixels between neighbouring positions. */
  readonly unit: number;
  /** The radius of a point. */
  readonly dot: number;
  /** How far a rectangle is drawn beyond its points: under half a unit, so overlaps are true. */
  readonly pad: number;

  constructor(
    readonly viewport: Viewport,
    /** The square that the viewport fills. */
    readonly area: Area,
    /** Multiplies every stroke and type size. */
    readonly scale: number,
  ) {
    this.unit = area.width / viewport.span;
    const crowded = 0.55 + 1.05 * Math.sqrt(this.unit / scale);
    this.dot = Math.min(this.unit * 0.17 + 1.5 * scale, Math.min(crowded, 7) * scale);
    this.pad = Math.min(this.unit * 0.42, this.unit * 0.2 + 4 * scale, 19 * scale);
  }

  x(position: number): number {
    return this.area.x + (position - this.viewport.left) * this.unit;
  }

  y(value: number): number {
    return this.area.y + this.area.height - (value - this.viewport.bottom) * this.unit;
  }

  pixel(position: number, value: number): Pixel {
    return [this.x(position), this.y(value)];
  }

  /** The position and value, not rounded, under a pixel. */
  invert(x: number, y: number): [number, number] {
    const { area, viewport, unit } = this;
    return [
      viewport.left + (x - area.x) / unit,
      viewport.bottom + (area.y + area.height - y) / unit,
    ];
  }

  /** Cut off a little outside the plot, since back ends are slow at huge dashed shapes. */
  box({ left, right, bottom, top }: Bounds, pad: number = this.pad): Area {
    const { area } = this;
    const near = (at: number, low: number): number =>
      Math.max(low - 40, Math.min(at, low + area.width + 40));
    const [x, y] = [near(this.x(left) - pad, area.x), near(this.y(top) - pad, area.y)];
    const [farX, farY] = [near(this.x(right) + pad, area.x), near(this.y(bottom) + pad, area.y)];
    return { x, y, width: farX - x, height: farY - y };
  }

  /** The part of the line between two places that is in the plot, if any. */
  segment(from: Place, to: Place): Line | undefined {
    return lineWithin(line(this.pixel(...from), this.pixel(...to)), this.area);
  }

  /** Where another viewport lies in this one. */
  place({ left, bottom, span }: Viewport): Area {
    const side = span * this.unit;
    return { x: this.x(left), y: this.y(bottom + span), width: side, height: side };
  }
}
