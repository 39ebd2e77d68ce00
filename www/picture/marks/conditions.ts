// What an occurrence must heed besides its order: shaded regions, and equal values.
import type { Pattern, Viewport } from "#wasm";
import type { Area } from "../area";
import type { Mark, Positions } from "../mark";
import { type Bounds, PLANE, spanning } from "../projection";
import type { Line, Shape } from "../scene";
import { areasOf, tinted } from "./regions";

/** Past this many, regions are only tinted, and bands of ties would hide the points. */
const MOST_DETAILED = 150;
const MOST_REGIONS = 5000;
/** Pixels between the lines of a hatching, along an axis. */
const HATCH = 9;
/** Adjacent points of a long text leave no room to hatch, so the region becomes a line this thick. */
const THINNEST = 2;

/**
 * The shaded regions, given the coordinates of the entries in increasing order on each axis, and
 * those of the plot's two edges. Cells above each other make one region.
 */
export function shadedRegions(
  { columns, rows, cells }: Pattern,
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  [low, high]: readonly [number, number],
): Bounds[] {
  const last = xs.length;
  const between = (x0: number, x1: number, y0: number, y1: number): Bounds => ({
    left: xs[x0 - 1] ?? low,
    right: xs[x1] ?? high,
    bottom: ys[y0 - 1] ?? low,
    top: ys[y1] ?? high,
  });
  const regions = [
    ...Array.from(columns, (x) => between(x, x, 0, last)),
    ...Array.from(rows, (y) => between(0, last, y, y)),
  ];
  for (let at = 0; at < cells.length; at += 2) {
    const [x = 0, lowest = 0] = [cells[at], cells[at + 1]];
    let highest = lowest;
    for (; cells[at + 2] === x && cells[at + 3] === highest + 1; at += 2) highest++;
    regions.push(between(x, x, lowest, highest));
  }
  return regions;
}

/** Rising lines x + y = c. All areas share the values of c, so that their hatchings join up. */
function hatching({ x, y, width, height }: Area, scale: number): Line[] {
  const gap = HATCH * scale;
  const lines = [] as Line[];
  const paint = { stroke: "embedding", strokeOpacity: 0.4, weight: scale } as const;
  for (let c = gap * Math.ceil((x + y) / gap); c < x + y + width + height; c += gap) {
    const [x1, x2] = [Math.max(x, c - y - height), Math.min(x + width, c - y)];
    lines.push({ kind: "line", x1, y1: c - x1, x2, y2: c - x2, ...paint });
  }
  return lines;
}

function shade(area: Area, scale: number, isDetailed: boolean): Shape[] {
  const tint = { kind: "rect", ...area, fill: "embedding", fillOpacity: 0.08 } as const;
  if (Math.min(area.width, area.height) < 2 * THINNEST * scale)
    return [{ ...tint, fillOpacity: 0.7 }];
  return isDetailed ? [tint, ...hatching(area, scale)] : [{ ...tint, fillOpacity: 0.25 }];
}

/** The regions that a pattern shades around an occurrence of its order. */
export function shading(
  pattern: Pattern,
  text: Uint32Array,
  positions: Positions,
): Mark | undefined {
  if (pattern.kind === "classical") return undefined;
  const values = Uint32Array.from(positions, (position) => text[position] ?? 0).sort();
  const regions = shadedRegions(pattern, positions, values, [-Infinity, Infinity]);
  return {
    depth: "ground",
    key: { swatch: "area", role: "embedding", label: "shaded in σ" },
    draw(pen) {
      const areas = areasOf(pen, regions, THINNEST * pen.scale).slice(0, MOST_REGIONS);
      return areas.flatMap((area) => shade(area, pen.scale, areas.length <= MOST_DETAILED));
    },
  };
}

/**
 * Equal values are plotted one above the other, so a band holds each group together. `ties` has the
 * lowest and the highest value of each group in turn. Of very many in view, none is drawn.
 */
export function tieBands(ties: Uint32Array, { bottom, span }: Viewport): Mark | undefined {
  const groups: Bounds[] = [];
  for (let at = 0; at < ties.length && groups.length <= MOST_DETAILED; at += 2) {
    const [lowest = 0, highest = 0] = [ties[at], ties[at + 1]];
    if (highest >= bottom && lowest <= bottom + span)
      groups.push(spanning(PLANE, 1, lowest - 0.3, highest + 0.3));
  }
  return groups.length > MOST_DETAILED ? undefined : tinted(groups, "muted", "equal values");
}
