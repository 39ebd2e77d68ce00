// What an occurrence must heed besides its order: shaded regions, and equal values.
import type { Pattern } from "#wasm";
import type { Figure } from "../figure";
import type { Bounds, Projection } from "../projection";
import { type Area, type Line, type Shape, textWidth } from "../scene";

/** Past this many, regions are only tinted, and bands of ties would hide the points. */
const MAX_DETAILED = 150;
const MAX_REGIONS = 5000;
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

function isThin({ width, height }: Area, scale: number): boolean {
  return Math.min(width, height) < 2 * THINNEST * scale;
}

function shade(area: Area, scale: number, isDetailed = true): Shape[] {
  const tint = { kind: "rect", ...area, fill: "embedding", fillOpacity: 0.09 } as const;
  if (isThin(area, scale)) return [{ ...tint, fillOpacity: 0.7 }];
  if (!isDetailed) return [{ ...tint, fillOpacity: 0.25 }];
  const edge = { stroke: "embedding", strokeOpacity: 0.55, weight: scale } as const;
  return [{ ...tint, ...edge }, ...hatching(area, scale)];
}

function band(area: Area): Shape {
  return { kind: "rect", ...area, fill: "muted", fillOpacity: 0.16 };
}

/** The part of `bounds` that is in the plot, in pixels, and at least `least` of them across. */
function inPlot(bounds: Bounds, projection: Projection, least: number): Area[] {
  const { area } = projection;
  const along = (from: number, to: number, start: number): [number, number] => {
    const more = Math.max(0, least - (to - from)) / 2;
    const near = Math.max(from - more, start);
    return [near, Math.min(to + more, start + area.width) - near];
  };
  const [x, width] = along(projection.x(bounds.left), projection.x(bounds.right), area.x);
  const [y, height] = along(projection.y(bounds.top), projection.y(bounds.bottom), area.y);
  return width > 0 && height > 0 ? [{ x, y, width, height }] : [];
}

function isShaded({ pattern, layers }: Figure): boolean {
  return layers.occurrence && pattern !== undefined && pattern.kind !== "classical";
}

function emptyAreas(figure: Figure, projection: Projection): Area[] {
  const { run, pattern, occurrence } = figure;
  if (!pattern || !occurrence || !isShaded(figure)) return [];
  const values = occurrence.map((position) => run.text[position] ?? 0).sort();
  return shadedRegions(pattern, occurrence, values, [-Infinity, Infinity])
    .flatMap((region) => inPlot(region, projection, THINNEST * projection.scale))
    .slice(0, MAX_REGIONS);
}

/** Equal values are plotted one above the other, so a band holds each group together. */
function tiedAreas({ ties = new Uint32Array() }: Figure, projection: Projection): Area[] {
  const { bottom, span } = projection.viewport;
  const areas: Area[] = [];
  for (let at = 0; at < ties.length && areas.length <= MAX_DETAILED; at += 2) {
    const [lowest = 0, highest = 0] = [ties[at], ties[at + 1]];
    if (highest < bottom || lowest > bottom + span) continue;
    const group = { left: -Infinity, right: Infinity, bottom: lowest - 0.3, top: highest + 0.3 };
    areas.push(...inPlot(group, projection, 0));
  }
  return areas.length > MAX_DETAILED ? [] : areas;
}

/** Whether to leave room for the key. It goes by the question, so that answers do not move the plot. */
export function needsKey(figure: Figure): boolean {
  return isShaded(figure) || Boolean(figure.ties?.length);
}

/** The marks, and their key for the top margin: within the scene, so that every export has it. */
export function conditions(figure: Figure, projection: Projection): [Shape[], Shape[]] {
  const { area, scale } = projection;
  const empty = emptyAreas(figure, projection);
  const tied = tiedAreas(figure, projection);
  const size = 11.5 * scale;
  const side = 13 * scale;
  const y = 13 * scale;
  const key: Shape[] = [];
  let x = area.x;
  const explain = (swatch: (area: Area) => Shape[], text: string): void => {
    const label = { kind: "text", text, size, fill: "muted", anchor: "start" } as const;
    key.push(...swatch({ x, y: y - side / 2, width: 1.5 * side, height: side }));
    key.push({ ...label, x: x + 2 * side, y });
    x += 2.5 * side + textWidth(text, size);
  };
  if (tied.length > 0) explain((swatch) => [band(swatch)], "equal values, ranked");
  // The key looks like what it explains.
  const thin = { y: y - (THINNEST * scale) / 2, height: THINNEST * scale };
  const form = empty.every((region) => isThin(region, scale)) && thin;
  if (empty.length > 0)
    explain((swatch) => shade({ ...swatch, ...form }, scale), "shaded in σ, so empty");
  const shaded = empty.flatMap((region) => shade(region, scale, empty.length <= MAX_DETAILED));
  return [[...tied.map(band), ...shaded], key];
}
