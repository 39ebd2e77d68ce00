// Marks that cover a part of the plot: regions, cuts, staircases and boxes.
import type { GridView, Member, WhySites } from "#wasm";
import { cutLine, cutsOf } from "../marks/grid";
import { bands, outline } from "../marks/rectangles";
import type { Role } from "../palette";
import type { Bounds, Projection } from "../projection";
import type { Area, Paint, Shape } from "../scene";
import type { Mark, Positions } from "./mark";
import { ringed } from "./points";

const TINT = 0.11;
/** A region between adjacent points has no room, and must still be seen. */
const THINNEST = 6;
/** Blocks are padded as if neighbouring points were at least so many pixels apart. */
const ROOM_FOR_BLOCKS = 10;

/** The pixels of `bounds`, exactly, as far as they are in the plot. */
function clipped({ left, right, bottom, top }: Bounds, projection: Projection): Area {
  const { area } = projection;
  const within = (at: number, low: number): number => Math.max(low, Math.min(at, low + area.width));
  const [x, y] = [within(projection.x(left), area.x), within(projection.y(top), area.y)];
  const [farX, farY] = [within(projection.x(right), area.x), within(projection.y(bottom), area.y)];
  return { x, y, width: farX - x, height: farY - y };
}

/** Whole pixels, so that rectangles side by side show no seam. */
function tiles(
  all: readonly Bounds[],
  role: Role,
  projection: Projection,
  fillOpacity = TINT,
): Shape[] {
  return all.flatMap((bounds): Shape[] => {
    const box = clipped(bounds, projection);
    const [x, y] = [Math.round(box.x), Math.round(box.y)];
    const [width, height] = [Math.round(box.x + box.width) - x, Math.round(box.y + box.height) - y];
    return width > 0 && height > 0
      ? [{ kind: "rect", x, y, width, height, fill: role, fillOpacity }]
      : [];
  });
}

/** A site lies between two neighbouring points, and an outermost one reaches the plot's edge. */
export function boundsOfSites({ left, right, bottom, top }: WhySites, length: number): Bounds {
  const before = (site: number): number => (site === 0 ? -Infinity : site - 1);
  const after = (site: number): number => (site === length ? Infinity : site);
  return { left: before(left), right: after(right), bottom: before(bottom), top: after(top) };
}

export function tinted(all: readonly Bounds[], role: Role, label: string): Mark {
  return {
    key: { swatch: "area", role, label },
    under: (_, projection) => tiles(all, role, projection, 0.2),
  };
}

/** Regions with an edge. `name` is written beside each, where it hides nothing of it. */
export function regions(all: readonly Bounds[], role: Role, label: string, name?: string): Mark {
  const areasIn = (projection: Projection): Area[] =>
    all
      .map((bounds) => clipped(bounds, projection))
      .filter(({ width, height }) => width > 0 && height > 0)
      .map(({ x, y, width, height }) => {
        const wide = Math.max(width, THINNEST * projection.scale);
        const tall = Math.max(height, THINNEST * projection.scale);
        const corner = { x: x - (wide - width) / 2, y: y - (tall - height) / 2 };
        return { ...corner, width: wide, height: tall };
      });
  return {
    key: { swatch: "box", role, label },
    under(_, projection) {
      const paint = { fill: role, fillOpacity: TINT, stroke: role, weight: 1.4 * projection.scale };
      return areasIn(projection).map((area): Shape => ({ kind: "rect", ...area, ...paint }));
    },
    names: (_, projection) => (name ? areasIn(projection).map((of) => ({ text: name, of })) : []),
  };
}

/** Dashed lines across the plot at these positions (axis 0) or values (axis 1), which may be halves. */
export function rules(axis: number, at: Positions, role: Role, label: string): Mark {
  return {
    key: { swatch: "dashes", role, label },
    under(_, projection) {
      const { scale, viewport } = projection;
      const paint = { stroke: role, weight: 1.4 * scale, dash: [5 * scale, 4 * scale] } as const;
      const low = axis === 0 ? viewport.left : viewport.bottom;
      const seen = Array.from(at).filter((place) => place >= low && place <= low + viewport.span);
      return seen.slice(0, 100).map((place) => cutLine(axis, place + 0.5, projection, paint));
    },
  };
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
    key: { swatch: "area", role, label },
    under(_, projection) {
      const paint = { stroke: role, weight: 1.6 * projection.scale };
      const { left, bottom, span: side } = projection.viewport;
      const lines = edges
        .filter((edge) => edge.right >= left && edge.left <= left + side)
        .filter((edge) => edge.top >= bottom && edge.bottom <= bottom + side)
        .map((edge) => clipped(edge, projection))
        .filter(({ width, height }) => width + height > 0.5)
        .map(({ x, y, width, height }): Shape => {
          return { kind: "line", x1: x, y1: y, x2: x + width, y2: y + height, ...paint };
        });
      return [...tiles(strips, role, projection), ...lines];
    },
  };
}

/** Every box is padded alike, so that one rectangle has one outline whichever mark draws it. */
function padOf({ pad, scale }: Projection): number {
  return Math.max(pad, 2 * scale);
}

/** Rectangles around points. */
export function boxes(
  all: readonly Member[],
  role: Role,
  label: string,
  padFor = (_: Member, projection: Projection): number => padOf(projection),
): Mark {
  return {
    key: { swatch: "box", role, label },
    under(_, projection) {
      const paint = { fill: role, fillOpacity: 0.07, stroke: role, weight: 1.3 * projection.scale };
      return all.map((box) => outline(box, projection, paint, padFor(box, projection)));
    },
  };
}

/**
 * Some of `all` the blocks, each labelled with its depth. Nested blocks share edges, so the deeper
 * ones are drawn tighter, but never so tight that their points hide them.
 */
export function nestedBlocks(
  shown: readonly Member[],
  all: readonly Member[],
  role: Role,
  label: string,
): Mark {
  const deepest = Math.max(1, ...all.map((block) => block.label));
  return boxes(shown, role, label, (block, { unit, scale }) => {
    const share = 0.48 - (0.25 * block.label) / deepest;
    return share * Math.max(unit, ROOM_FOR_BLOCKS * scale);
  });
}

/** A grid's cuts, and a square on a point of each cell. */
export function gridMarks(grid: GridView): Mark[] {
  const points = ringed(grid.positions, "grid", "a point of each cell");
  return [
    {
      key: { swatch: "line", role: "grid", label: "the grid's cuts" },
      under: (_, projection) => cutsOf(grid, projection),
    },
    { ...points, key: { ...points.key, swatch: "box" } },
  ];
}

/** The one box that a sentence is about. */
export function heavyBox(bounds: Bounds, label: string, name?: string): Mark {
  const paint = { fill: "rectangle", fillOpacity: 0.14, stroke: "ink" } as const;
  return {
    key: { swatch: "box", role: "ink", label },
    under: (_, projection) => [
      outline(bounds, projection, { ...paint, weight: 2.8 * projection.scale }, padOf(projection)),
    ],
    names: (_, projection) =>
      name ? [{ text: name, of: projection.box(bounds, padOf(projection)) }] : [],
  };
}

/** How views are drawn and spoken of, along one axis. */
export const VIEWS = [
  { role: "xView", lines: "columns", swatch: "box" },
  { role: "yView", lines: "rows", swatch: "dashedBox" },
] as const;

export type View = (typeof VIEWS)[number];

/** The columns or the rows that a box spans. */
export function band(bounds: Bounds, { role, lines }: View): Mark {
  const isOwn = (shape: Shape): boolean =>
    ("fill" in shape && shape.fill === role) || ("stroke" in shape && shape.stroke === role);
  return {
    key: { swatch: "area", role, label: `its ${lines}` },
    under: (_, projection) => bands(bounds, projection).filter(isOwn),
  };
}

/** The rectangles that a box views along one axis. Those `outlined` already get a wider outline. */
export function viewedBoxes(
  all: readonly Member[],
  { role, lines, swatch }: View,
  outlined: ReadonlySet<number>,
): Mark {
  return {
    key: { swatch, role, label: `viewed in ${lines}` },
    under(_, projection) {
      const { scale, dot } = projection;
      const paint: Paint = { fill: role, fillOpacity: 0.05, stroke: role, weight: 1.5 * scale };
      if (swatch === "dashedBox") paint.dash = [5 * scale, 3 * scale];
      return all.map((box) => {
        // A single point would fill a box that is padded as the others are.
        const least = box.left === box.right ? dot + 2.5 * scale : 0;
        const more = outlined.has(box.label) ? 2.5 * scale : 0;
        return outline(box, projection, paint, Math.max(padOf(projection), least) + more);
      });
    },
  };
}
