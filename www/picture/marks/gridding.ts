// Algorithm 1's gridding: its lines, how full each column and row is, and what a beat is about.

import type { Frame, GriddingFrame } from "#wasm";
import type { Label } from "../labels";
import type { Mark, Marks, Pen, Positions } from "../mark";
import type { Role } from "../palette";
import { type Bounds, spanning } from "../projection";
import { textWidth } from "../typeface";
import { inMargin } from "./axes";
import { cutLine, cuts } from "./regions";

/** A number beside the plot, for the column or row between two coordinates. */
export interface Count {
  low: number;
  high: number;
  text: string;
}

/** The count that the sentence speaks of on this axis, if it does. */
function namedCounts({ cell, axes }: GriddingFrame, axis: number): Count[] {
  const join = axes[axis]?.join;
  if (join) return [{ low: join.span[0], high: join.span[1], text: join.counts.join(" + ") }];
  if (!cell) return [];
  const { left, right, bottom, top } = cell.bounds;
  const [low, high] = axis === 0 ? [left, right] : [bottom, top];
  return [{ low, high, text: String(cell.counts[axis]) }];
}

/** The columns, or the rows. */
interface Bands {
  starts: Positions;
  end: number;
  counts: Positions;
}

/** Counts with no room are left out, but never the named ones, which stand out on tags. */
function countLabels(pen: Pen, axes: readonly Bands[], named: readonly Count[][]): Label[] {
  return axes.flatMap(({ starts, end, counts }, axis) => {
    const near = axis === 0 ? pen.viewport.left : pen.viewport.bottom;
    const labelOf = ({ low, high, text }: Count, look: Label["look"]): Label[] => {
      const [from, to] = [
        Math.max(low - 0.5, near),
        Math.min(high + 0.5, near + pen.viewport.span),
      ];
      const needed = look === "bare" ? textWidth(`${text}  `, 12 * pen.scale) : 0;
      if ((to - from) * pen.unit <= needed) return [];
      return [{ ...inMargin(pen, axis, (from + to) / 2, text, true), role: "gridding", look }];
    };
    const own = named[axis] ?? [];
    return [
      ...own.flatMap((count) => labelOf(count, "solid")),
      ...Array.from(counts).flatMap((count, index) => {
        const [low, high] = [starts[index] ?? 0, (starts[index + 1] ?? end) - 1];
        const isNamed = own.some((other) => other.low <= low && high <= other.high);
        return isNamed ? [] : labelOf({ low, high, text: String(count) }, "bare");
      }),
    ];
  });
}

/** The lines, with the count of each column and row beside the plot. */
export function griddingLines(axes: readonly Bands[], named: readonly Count[][] = []): Mark {
  return {
    depth: "ground",
    key: { swatch: "line", role: "gridding", label: "the gridding" },
    draw: (pen) =>
      axes.flatMap(({ starts }, axis) => {
        const spacing = pen.area.width / starts.length / pen.scale;
        const strokeOpacity = Math.min(0.6, spacing / 40);
        const paint = { stroke: "gridding", weight: 1.1 * pen.scale, strokeOpacity } as const;
        const inner = Array.from(starts).filter((start) => start > 0);
        return inner.map((start) => cutLine(pen, axis, start, paint));
      }),
    labels: (pen) => countLabels(pen, axes, named),
  };
}

/** Tints whole cells, columns or rows. With an empty `label` they have no key. */
export function cells(
  all: readonly Bounds[],
  label: string,
  fillOpacity: number,
  fill: Role = "gridding",
): Mark | undefined {
  if (all.length === 0) return undefined;
  return {
    depth: "ground",
    key: label ? { swatch: "area", role: fill, label } : undefined,
    draw: (pen) =>
      all.map((box) => ({ kind: "rect", ...pen.box(box, pen.unit / 2), fill, fillOpacity })),
  };
}

/** The lines, and the merge's cell, the columns and rows just joined, or a stall's non-empty cells. */
export function griddingMarks({ viewport }: Frame, gridding: GriddingFrame, length: number): Marks {
  const { cell, occupied, occupiedRaster, axes } = gridding;
  const whole = { left: 0, bottom: 0, right: length - 1, top: length - 1 };
  const joined = axes.flatMap(({ join }, axis) =>
    join ? spanning(whole, axis, ...join.span) : [],
  );
  const removed = axes.map((axis) => axis.removed);
  return [
    griddingLines(
      axes,
      [0, 1].map((axis) => namedCounts(gridding, axis)),
    ),
    cells(cell ? [cell.bounds] : [], "its cell", 0.14),
    cells(joined, "just joined", 0.12),
    cells(occupied, "non-empty cell", 0.2),
    occupiedRaster && {
      depth: "ground",
      key: { swatch: "area", role: "gridding", label: "non-empty cell" },
      draw: (pen) => [
        { kind: "raster", ...pen.place(viewport), ...occupiedRaster, fill: "gridding" },
      ],
    },
    removed.some(({ length }) => length > 0) && cuts(removed, "error", "removed line", true),
  ];
}
