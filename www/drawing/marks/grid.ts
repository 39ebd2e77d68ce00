// A grid: its cuts, and one point in each cell.
import type { GridView } from "#wasm";
import type { Figure } from "../figure";
import type { Projection } from "../projection";
import type { Line, Paint, Shape } from "../scene";
import { rings, roomForRing } from "./points";
import { subjectsOf } from "./subjects";

/** A line across the plot, just before the position (axis 0) or value (axis 1) `cut`. */
export function cutLine(axis: number, cut: number, projection: Projection, paint: Paint): Line {
  const { area } = projection;
  const [x, y] = [projection.x(cut - 0.5), projection.y(cut - 0.5)];
  return axis === 0
    ? { kind: "line", x1: x, x2: x, y1: area.y, y2: area.y + area.height, ...paint }
    : { kind: "line", x1: area.x, x2: area.x + area.width, y1: y, y2: y, ...paint };
}

export function cutsOf(grid: GridView, projection: Projection): Shape[] {
  const paint = { stroke: "grid", weight: (grid.r > 12 ? 1 : 2.4) * projection.scale } as const;
  return grid.cuts.flatMap((cuts, axis) =>
    Array.from(cuts, (cut) => cutLine(axis, cut, projection, paint)),
  );
}

/** A run that ends in a grid shows it at its last step. */
export function showsGrid(figure: Figure): boolean {
  return subjectsOf(figure).grid !== undefined;
}

export function gridCuts(figure: Figure, projection: Projection): Shape[] {
  const { grid } = figure.run;
  return grid && showsGrid(figure) ? cutsOf(grid, projection) : [];
}

export function gridPoints(figure: Figure, projection: Projection): Shape[] {
  const { grid, text } = figure.run;
  if (!grid || !showsGrid(figure)) return [];
  const roomAt = (position: number): number => roomForRing(figure, position, projection);
  return rings(text, grid.positions, projection, "grid", { roomAt });
}
