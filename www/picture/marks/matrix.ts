// Theorem 4.2's matrices: their cells, their points and their blocks.
import type { Matrix, ScaledGrid } from "#wasm";
import { type Area, centred, clamp, grown } from "../area";
import { plural } from "../format";
import { type Mark, type Marks, type Pen, type Picture, present } from "../mark";
import type { Role } from "../palette";
import type { Paint, Shape } from "../scene";
import { inMargin } from "./axes";

/** A column and a row, from 0. */
export type Cell = readonly [number, number];
type Size = Matrix["size"];

/** The side of a block: r², for r = 2. */
export const BLOCK = 4;
const MOST_NUMBERED = 16;

function areaOf(pen: Pen, [x, y]: Cell, [p, q]: Size, side = 1): Area {
  const [right, top] = [Math.min((x + 1) * side, p) - 1, Math.min((y + 1) * side, q) - 1];
  return pen.box({ left: x * side, bottom: y * side, right, top }, pen.unit / 2);
}

/** The line just before a column (axis 0) or a row. */
function line(pen: Pen, size: Size, axis: number, at: number, paint: Paint): Shape {
  const [from, to] = [-0.5, (size[1 - axis] ?? 0) - 0.5];
  const [x1, y1, x2, y2] =
    axis === 0 ? [at - 0.5, from, at - 0.5, to] : [from, at - 0.5, to, at - 0.5];
  return { kind: "line", x1: pen.x(x1), y1: pen.y(y1), x2: pen.x(x2), y2: pen.y(y2), ...paint };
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
          return line(pen, size, axis, at, { ...paint, strokeOpacity: 0.75 });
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
        const area = centred([pen.x(cell[0]), pen.y(cell[1])], side);
        const paint: Paint = isHollow
          ? { fill: "paper", stroke: role, weight: 1.6 * pen.scale }
          : { fill: role };
        return { kind: "rect", ...area, radius: side / 5, ...paint };
      }),
  };
}

/** Blocks, outlined or merely tinted. */
export function blocksAt(
  size: Size,
  places: readonly Cell[],
  {
    role,
    label,
    isTint,
    isDashed,
  }: { role: Role; label: string; isTint?: boolean; isDashed?: boolean },
): Mark | undefined {
  if (places.length === 0) return undefined;
  return {
    depth: isTint ? "ground" : "boxes",
    key: { swatch: isTint ? "area" : isDashed ? "dashedBox" : "box", role, label },
    draw: (pen) =>
      places.map((place): Shape => {
        const dash = isDashed ? ([6 * pen.scale, 4 * pen.scale] as const) : undefined;
        const paint: Paint = isTint
          ? { fill: role, fillOpacity: 0.2 }
          : { stroke: role, weight: 2.2 * pen.scale, dash };
        const area = grown(areaOf(pen, place, size, BLOCK), isTint ? 0 : -1.1 * pen.scale);
        return { kind: "rect", ...area, radius: isTint ? 0 : 3 * pen.scale, ...paint };
      }),
  };
}

/** Columns (axis 0) or rows, each within one block, or all the way if it has no `place`. */
export function stripes(
  size: Size,
  axis: number,
  all: readonly { at: number; place?: Cell }[],
  role: Role,
): Mark {
  return {
    depth: "ground",
    draw: (pen) =>
      all.map(({ at, place }): Shape => {
        const around = place
          ? areaOf(pen, place, size, BLOCK)
          : areaOf(pen, [0, 0], size, Math.max(...size));
        const { x, y, width, height } = areaOf(pen, [at, at], [Infinity, Infinity]);
        const own = axis === 0 ? { x, width } : { y, height };
        return { kind: "rect", ...around, ...own, fill: role, fillOpacity: 0.14 };
      }),
  };
}

/** A grid's two cuts, and a point in each part. */
export function gridIn(size: Size, { cuts, points }: ScaledGrid): Marks {
  return [
    {
      depth: "boxes",
      key: { swatch: "line", role: "grid", label: "the grid's cuts" },
      draw: (pen) =>
        cuts.map((at, axis) =>
          line(pen, size, axis, at, { stroke: "grid", weight: 3 * pen.scale }),
        ),
    },
    squares(points, "grid", "a point in each part"),
  ];
}
