// Theorem 4.2's matrices: their cells, their points and their blocks.

import type { Matrix, ScaledGrid } from "#wasm";
import { type Area, centred, clamp, grown, type Pixel } from "../area";
import { plural } from "../format";
import { type Mark, type Marks, type Pen, type Picture, present } from "../mark";
import type { Role } from "../palette";
import { type Bounds, spanning } from "../projection";
import { line, type Paint, type Shape } from "../scene";
import { inMargin } from "./axes";
import { VIEWS } from "./boxes";
import { cells } from "./gridding";

/** A column and a row, from 0. */
export type Cell = readonly [number, number];
type Size = Matrix["size"];

/** The side of a block: r², for r = 2. */
export const BLOCK = 4;
const MOST_NUMBERED = 16;

/** The cells of a block with this side. The last block may be smaller. */
function boundsOf([x, y]: Cell, [p, q]: Size, side: number): Bounds {
  const [right, top] = [Math.min((x + 1) * side, p) - 1, Math.min((y + 1) * side, q) - 1];
  return { left: x * side, bottom: y * side, right, top };
}

function areaOf(pen: Pen, place: Cell, size: Size, side = 1): Area {
  return pen.box(boundsOf(place, size, side), pen.unit / 2);
}

/** The line just before a column (axis 0) or a row. */
function lineBefore(pen: Pen, size: Size, axis: number, at: number, paint: Paint): Shape {
  const end = (along: number): Pixel =>
    axis === 0 ? pen.pixel(at - 0.5, along - 0.5) : pen.pixel(along - 0.5, at - 0.5);
  return line(end(0), end(size[1 - axis] ?? 0), paint);
}

/** The lines between the cells, which are what a pointer or the keys point at. */
function lattice({ size, points }: Matrix, hasBlocks: boolean): Mark {
  const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, at) => at);
  const stride = Math.max(...size) > MOST_NUMBERED ? BLOCK * Math.ceil(Math.max(...size) / 40) : 1;
  const lines = (pen: Pen, areStrong: boolean): Shape[] =>
    size.flatMap((length, axis) =>
      upTo(length)
        .filter((at) => areStrong === (at % (hasBlocks ? BLOCK : length) === 0 || at === length))
        .map((at) => {
          const paint = { stroke: areStrong ? "rectangle" : "rule", weight: pen.scale } as const;
          return lineBefore(pen, size, axis, at, { ...paint, strokeOpacity: 0.75 });
        }),
    );
  return {
    depth: "ground",
    draw(pen) {
      const { cell } = pen.pointed;
      const lit: Shape[] =
        cell && cell[0] < size[0] && cell[1] < size[1]
          ? [{ kind: "rect", ...areaOf(pen, cell, size), fill: "pointed", fillOpacity: 0.45 }]
          : [];
      return [...lit, ...lines(pen, false), ...lines(pen, true)];
    },
    labels: (pen) =>
      size.flatMap((length, axis) =>
        upTo(length)
          .filter((at) => at > 0 && at % stride === 0)
          .map((at) => inMargin(pen, axis, at - 1, String(at))),
      ),
    hit(pen, at) {
      const [x = -1, y = -1] = pen.invert(...at).map(Math.round);
      return x >= 0 && y >= 0 && x < size[0] && y < size[1] ? { cell: [x, y] } : undefined;
    },
    moved: ({ cell }, right, up) => ({
      cell: cell
        ? [clamp(cell[0] + right, 0, size[0] - 1), clamp(cell[1] + up, 0, size[1] - 1)]
        : [0, 0],
    }),
    describe: () =>
      `It has ${plural(points.length, "point")}. Shift and the arrow keys move among its cells, and Enter presses one.`,
  };
}

export function matrixPicture(matrix: Matrix, hasBlocks: boolean, marks: Marks): Picture {
  const span = Math.max(...matrix.size);
  return {
    text: new Uint32Array(span),
    viewport: { left: -0.55, bottom: -0.55, span: span + 0.1 },
    marks: present([lattice(matrix, hasBlocks), marks]),
    subject: `a ${matrix.size.join("×")} matrix`,
  };
}

/** Points of a matrix. Hollow ones are not in it. */
export function squares(
  cells: readonly Cell[],
  role: Role,
  label?: string,
  isHollow = false,
): Mark | undefined {
  if (cells.length === 0) return undefined;
  return {
    depth: role === "faint" ? "points" : "top",
    key: label ? { swatch: isHollow ? "box" : "square", role, label } : undefined,
    draw: (pen) =>
      cells.map((cell): Shape => {
        const side = Math.min(0.64 * pen.unit, 34 * pen.scale);
        const area = centred(pen.pixel(...cell), side);
        const paint: Paint = isHollow
          ? { fill: "paper", stroke: role, weight: 1.6 * pen.scale }
          : { fill: role };
        return { kind: "rect", ...area, radius: side / 5, ...paint };
      }),
  };
}

/** Blocks outlined as wide ones (axis 0) or as tall ones. */
export function outlinedBlocks(
  size: Size,
  places: readonly Cell[],
  axis: number,
  label: string,
): Mark | undefined {
  if (places.length === 0) return undefined;
  const { role, swatch } = VIEWS[axis === 0 ? 0 : 1];
  return {
    depth: "boxes",
    key: { swatch, role, label },
    draw: (pen) =>
      places.map((place): Shape => {
        const area = grown(areaOf(pen, place, size, BLOCK), -1.1 * pen.scale);
        const paint = {
          stroke: role,
          weight: 2.2 * pen.scale,
          dash: axis === 1 ? pen.dashes(6, 4) : undefined,
        };
        return { kind: "rect", ...area, radius: 3 * pen.scale, ...paint };
      }),
  };
}

export function tintedBlocks(
  size: Size,
  places: readonly Cell[],
  label: string,
  role: Role = "gridding",
): Mark | undefined {
  return cells(
    places.map((place) => boundsOf(place, size, BLOCK)),
    label,
    0.2,
    role,
  );
}

/** Columns (axis 0) or rows, each within one block, or all the way if it has no `place`. */
export function stripes(
  size: Size,
  axis: number,
  all: readonly { at: number; place?: Cell }[],
  label = "",
): Mark | undefined {
  const whole = boundsOf([0, 0], size, Math.max(...size));
  const bounds = all.map(({ at, place }) =>
    spanning(place ? boundsOf(place, size, BLOCK) : whole, axis, at, at),
  );
  return cells(bounds, label, 0.14, VIEWS[axis]?.role);
}

/** A grid's two cuts, and a point in each part. */
export function gridIn(size: Size, { cuts, points }: ScaledGrid): Marks {
  return [
    {
      depth: "boxes",
      key: { swatch: "line", role: "grid", label: "the grid's cuts" },
      draw: (pen) =>
        cuts.map((at, axis) =>
          lineBefore(pen, size, axis, at, { stroke: "grid", weight: 3 * pen.scale }),
        ),
    },
    squares(points, "grid", "a point in each part"),
  ];
}

/** A matrix's points in this colour. If it is given a grid, that gets the ink and they are grey. */
export function pointsPicture(
  matrix: Matrix,
  role: Role,
  label: string,
  grid?: ScaledGrid,
): Picture {
  const points = squares(matrix.points, grid ? "faint" : role, label);
  return matrixPicture(matrix, false, [points, grid && gridIn(matrix.size, grid)]);
}
