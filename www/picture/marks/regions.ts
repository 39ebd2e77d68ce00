// Marks that cover a part of the plot: regions, cuts and staircases.
import type { GridView, WhySites } from "#wasm";
import { type Area, centred, centreOf, clamp } from "../area";
import type { Mark, Marks, Pen, Positions } from "../mark";
import type { Role } from "../palette";
import type { Bounds } from "../projection";
import { type Line, line, type Paint, type Shape } from "../scene";
import { dots } from "./points";

const TINT = 0.11;

/** The pixels of `bounds`, exactly, as far as they are in the plot. */
function clipped(pen: Pen, { left, right, bottom, top }: Bounds): Area {
  const { area } = pen;
  const [x = 0, farX = 0] = [left, right].map((at) =>
    clamp(pen.x(at), area.x, area.x + area.width),
  );
  const [y = 0, farY = 0] = [top, bottom].map((at) =>
    clamp(pen.y(at), area.y, area.y + area.height),
  );
  return { x, y, width: farX - x, height: farY - y };
}

/** Those that are in the plot. A region between adjacent points is widened to `least` pixels. */
export function areasOf(pen: Pen, all: readonly Bounds[], least = 0): Area[] {
  return all
    .map((bounds) => clipped(pen, bounds))
    .filter(({ width, height }) => width > 0 && height > 0)
    .map((area) =>
      centred(centreOf(area), Math.max(area.width, least), Math.max(area.height, least)),
    );
}

/** Whole pixels, so that rectangles side by side show no seam. */
function tiles(pen: Pen, all: readonly Bounds[], fill: Role, fillOpacity: number): Shape[] {
  return areasOf(pen, all).flatMap((area): Shape[] => {
    const [x, y] = [Math.round(area.x), Math.round(area.y)];
    const [width, height] = [
      Math.round(area.x + area.width) - x,
      Math.round(area.y + area.height) - y,
    ];
    return width > 0 && height > 0
      ? [{ kind: "rect", x, y, width, height, fill, fillOpacity }]
      : [];
  });
}

/**
 * A site is a gap between neighbouring positions or values, where a new point could go. The first
 * and the last reach to the plot's edge.
 */
export function boundsOfSites({ left, right, bottom, top }: WhySites, length: number): Bounds {
  const before = (site: number): number => (site === 0 ? -Infinity : site - 1);
  const after = (site: number): number => (site === length ? Infinity : site);
  return { left: before(left), right: after(right), bottom: before(bottom), top: after(top) };
}

export function tinted(all: readonly Bounds[], role: Role, label: string): Mark | undefined {
  if (all.length === 0) return undefined;
  return {
    depth: "ground",
    key: { swatch: "area", role, label },
    draw: (pen) => tiles(pen, all, role, 0.18),
  };
}

/** A region with an edge, and perhaps a name beside it. */
export function region(bounds: Bounds, role: Role, label: string, name?: string): Mark {
  const areas = (pen: Pen): Area[] => areasOf(pen, [bounds], 6 * pen.scale);
  return {
    depth: "boxes",
    key: { swatch: "box", role, label },
    draw(pen) {
      const paint = { fill: role, fillOpacity: TINT, stroke: role, weight: 1.4 * pen.scale };
      return areas(pen).map((area) => ({ kind: "rect", ...area, ...paint }));
    },
    labels: (pen) => (name ? areas(pen).map((of) => ({ text: name, of, role, look: "bare" })) : []),
  };
}

/** A line across the plot, just before the position (axis 0) or value (axis 1) `cut`. */
export function cutLine(pen: Pen, axis: number, cut: number, paint: Paint): Line {
  const { area } = pen;
  const [x, y] = [pen.x(cut - 0.5), pen.y(cut - 0.5)];
  return axis === 0
    ? line([x, area.y], [x, area.y + area.height], paint)
    : line([area.x, y], [area.x + area.width, y], paint);
}

/** Lines across the plot, just before these positions and these values. */
export function cuts(at: readonly Positions[], role: Role, label: string, isDashed = false): Mark {
  return {
    depth: "boxes",
    key: { swatch: isDashed ? "dashes" : "line", role, label },
    draw(pen) {
      const { scale, viewport } = pen;
      return at.flatMap((places, axis) => {
        const low = axis === 0 ? viewport.left : viewport.bottom;
        const seen = Array.from(places).filter((cut) => cut > low && cut < low + viewport.span + 1);
        const weight = (isDashed ? 1.4 : seen.length > 12 ? 1 : 2.2) * scale;
        const dash = isDashed ? pen.dashes(5, 4) : undefined;
        return seen
          .slice(0, 400)
          .map((cut) => cutLine(pen, axis, cut, { stroke: role, weight, dash }));
      });
    },
  };
}

/** The cuts of a grid, on each axis. */
export const gridCuts = (at: readonly Positions[], role: Role = "grid"): Mark =>
  cuts(at, role, "the grid's cuts");

/** Where to cut `length` points into parts of `size`. */
export function evenCuts(size: number, length: number): number[] {
  return Array.from({ length: Math.ceil(length / size) - 1 }, (_, at) => (at + 1) * size);
}

/** A grid's cuts, and a point of each cell. */
export function grid(of: GridView): Marks {
  return [gridCuts(of.cuts), dots(of.positions, "grid", "a point of each cell")];
}

/**
 * The places that have none of `corners` strictly in the direction `[across, up]`, each ±1. The
 * corners come in order from that side of the plot.
 */
export function staircase(
  corners: readonly (readonly [number, number])[],
  [across, up]: readonly [number, number],
  role: Role,
  label: string,
): Mark {
  // One strip beside each corner, and one from the last corner to the far edge.
  const xs = [across * Infinity, ...corners.map(([x]) => x), -across * Infinity];
  const ys = [-up * Infinity, ...corners.map(([, y]) => y)];
  const span = (x0 = 0, x1 = 0, y0 = 0, y1 = 0): Bounds => ({
    left: Math.min(x0, x1),
    right: Math.max(x0, x1),
    bottom: Math.min(y0, y1),
    top: Math.max(y0, y1),
  });
  const strips = ys.map((y, index) => span(xs[index], xs[index + 1], y, up * Infinity));
  const edges = corners.flatMap(([x, y], index) => [
    span(x, x, ys[index], y),
    span(x, xs[index + 2], y, y),
  ]);
  return {
    depth: "ground",
    key: { swatch: "area", role, label },
    draw(pen) {
      const paint = { stroke: role, weight: 1.6 * pen.scale };
      const { left, bottom, span: side } = pen.viewport;
      const lines = edges
        .filter((edge) => edge.right >= left && edge.left <= left + side)
        .filter((edge) => edge.top >= bottom && edge.bottom <= bottom + side)
        .map((edge) => clipped(pen, edge))
        .filter(({ width, height }) => width + height > 0.5)
        .map(({ x, y, width, height }) => line([x, y], [x + width, y + height], paint));
      return [...tiles(pen, strips, role, TINT), ...lines];
    },
  };
}
