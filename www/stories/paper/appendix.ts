// Lemmas A.1 to A.3, whose steps Theorem 4.2 goes through as well. The pictures have r = 2.

import type { Block } from "#wasm";
import { counted } from "../../picture/format";
import type { Marks, Picture } from "../../picture/mark";
import {
  BLOCK,
  type Cell,
  gridIn,
  matrixPicture,
  outlinedBlocks,
  pointsPicture,
  squares,
  stripes,
  tintedBlocks,
} from "../../picture/marks/matrix";
import { linesOf, onAxis } from "../prose";
import type { Given } from "./given";
import { keysOfMatrix, matrixIn, type Pressable } from "./matrices";
import type { Result, Step } from "./result";

export const PRESS = "Press any cell to add or remove a point.";
const SHAPES = ["wide", "tall"];
/** The six ways to choose two of a block's four lines. */
const TWO_OF_FOUR = [0, 1, 2].flatMap((a) => [1, 2, 3].flatMap((b) => (a < b ? [[a, b]] : [])));

export const placesOf = (blocks: readonly Block[]): Cell[] => blocks.map(({ place }) => place);

/** M in its blocks. Only the points in the `subjects` get ink. */
export function inBlocks(
  { matrix }: Pressable,
  subjects: readonly Cell[],
  ...marks: Marks
): Picture {
  const isSubject = ([x, y]: Cell): boolean =>
    subjects.some(
      (place) => place[0] === Math.floor(x / BLOCK) && place[1] === Math.floor(y / BLOCK),
    );
  return matrixPicture(matrix, true, [
    squares(
      matrix.points.filter((cell) => !isSubject(cell)),
      "faint",
      "a point of M",
    ),
    squares(matrix.points.filter(isSubject), "ink", "a point of M"),
    marks,
  ]);
}

/** Wide (axis 0) or tall blocks, each with its two marked columns or rows. */
export function shaped({ matrix }: Pressable, blocks: readonly Block[], axis: number): Marks {
  const own = blocks.flatMap(({ place, lines }) => lines[axis]?.map((at) => ({ at, place })) ?? []);
  return [
    stripes(matrix.size, axis, own, `its marked ${linesOf(axis)}`),
    outlinedBlocks(matrix.size, placesOf(blocks), axis, `${SHAPES[axis]} block`),
  ];
}

export function blocksStep(of: Pressable): Step {
  const [columns, rows] = of.reduced.size;
  return {
    label: "blocks",
    picture: matrixPicture(of.matrix, true, [squares(of.matrix.points, "ink", "a point of M")]),
    words: `Cut the matrix into **blocks** of $r²$ columns and $r²$ rows; the last may be smaller. That
      makes $p′$ columns of blocks and $q′$ rows of blocks: $p/r²$ and $q/r²$, rounded up.`,
    here: `Here $r = 2$, $p′ = ${columns}$ and $q′ = ${rows}$.`,
    invitation: PRESS,
  };
}

export function shapeStep(of: Pressable, axis: number): Step {
  const blocks = of.first.blocks.filter(({ lines }) => lines[axis]);
  return {
    label: SHAPES[axis] ?? "",
    picture: inBlocks(of, placesOf(blocks), shaped(of, blocks, axis)),
    words: `A block is ${onAxis(axis, SHAPES[axis] ?? "")} if it has points in at least $r$ of its
      ${linesOf(axis)}. In each ${SHAPES[axis]} block, **mark** the first $r$ such ${linesOf(axis)}.`,
    here: `Here ${counted(blocks.length, "block is", "blocks are")} ${SHAPES[axis]}.`,
    invitation: PRESS,
  };
}

/** The column (or row) of blocks with the most wide (or tall) ones. */
export function pigeonholeStep(of: Pressable, axis: number): Step {
  const all = of.first.blocks.filter(({ lines }) => lines[axis]);
  const groups = all.map(({ place }) => all.filter((other) => other.place[axis] === place[axis]));
  const [fullest = []] = groups.sort((a, b) => b.length - a.length);
  const [shape, lines] = [SHAPES[axis], linesOf(axis)];
  const different = new Set(fullest.map((block) => String(block.lines[axis]))).size;
  return {
    label: "pigeonhole",
    picture: inBlocks(of, placesOf(fullest), shaped(of, fullest, axis)),
    words: `The blocks of one ${lines.slice(0, -1)} of blocks share the same $r²$ ${lines}, of which $r$
      can be chosen in $C = C(r², r)$ ways. So among $rC$ ${onAxis(axis, `${shape} blocks`)} there, some
      $r$ have the same ${lines} marked.`,
    here: `For $r = 2$ there are 6 ways, so even 7 blocks force a repeat. Here
      ${counted(fullest.length, "block")} ${fullest.length === 1 ? "uses" : "use"}
      ${counted(different, "way")}.`,
  };
}

export function alikeStep(given: Given, of: Pressable, axis: number): Step {
  const { size, points } = of.matrix;
  const alike = of.first.alike[axis];
  const [shape, lines] = [SHAPES[axis], linesOf(axis)];
  const shared = `${lines} ${alike?.lines.map((at) => at + 1).join(" and ")}`;
  const here = !alike
    ? `Here there is no ${shape} block with room for a second.`
    : alike.lacking.length > 0
      ? `Here no two have the same marks. With the hollow ${alike.lacking.length > 1 ? "points" : "point"}, two
        would share ${shared}.`
      : `Here two share ${shared}.`;
  const marked = alike?.lines.map((at) => ({ at })) ?? [];
  const marks = alike && [
    stripes(size, axis, marked),
    outlinedBlocks(size, alike.places, axis, "same marks"),
    gridIn(size, alike.grid),
    squares(alike.lacking, "grid", "not in M", true),
  ];
  return {
    label: "a grid",
    picture: inBlocks(of, [], marks),
    words: `[grid:Cut] between those $r$ ${lines}, and between those $r$ blocks. Every part gets a point:
      a grid. So if $M$ has none, each ${lines.slice(0, -1)} of blocks has fewer than $rC$ ${shape}
      blocks.`,
    here: `${here}`,
    invitation: PRESS,
    offers: [
      alike &&
        alike.lacking.length > 0 && {
          label: "Fill them in",
          take: () => given.set(keysOfMatrix({ size, points: [...points, ...alike.lacking] })),
        },
    ],
  };
}

export function reducedStep(of: Pressable): Step {
  const { matrix, reduced } = of;
  const tint = tintedBlocks(matrix.size, reduced.points, "non-empty block: a point of M′");
  return {
    label: "M′",
    picture: inBlocks(of, reduced.points, tint),
    words: `The **reduced** set $M′$ has one point for each [gridding:non-empty block]. It lies in a
      $p′ × q′$ matrix, whose cells are the blocks.`,
    here: `Here $|M| = ${matrix.points.length}$ and $|M′| = ${reduced.points.length}$.`,
    invitation: PRESS,
  };
}

export function liftedStep(of: Pressable): Step {
  const { matrix, lifted } = of;
  const tint = tintedBlocks(matrix.size, lifted?.[0].points ?? [], "a point of M′");
  return {
    label: "scaled back",
    picture: inBlocks(of, [], tint, lifted && gridIn(matrix.size, lifted[1])),
    words: `A grid of $M′$ has its [grid:cuts] between blocks, and a [gridding:non-empty block] in each
      part. So the same cuts make a grid of $M$. If $M$ has no grid, neither has $M′$.`,
    here: `${lifted ? "Here $M′$ has a grid, and so $M$ has one too." : "Here $M′$ has no grid."}`,
    invitation: PRESS,
  };
}

async function tellReduction(given: Given): Promise<Step[]> {
  const of = await matrixIn(given, "wide");
  const { reduced, lifted, press } = of;
  const small: Step = {
    label: "its grid",
    picture: pointsPicture(reduced, "gridding", "a point of M′", lifted?.[0]),
    words: `This is $M′$ alone. Suppose that it has [grid:an $r × r$ grid]: cuts that leave a point of
      $M′$ in each of $r²$ parts.`,
    breach: !lifted && "This $M′$ has no grid. Add points in a step before.",
  };
  const pressed = (step: Step): Step => ({ ...step, press });
  return [pressed(blocksStep(of)), pressed(reducedStep(of)), small, pressed(liftedStep(of))];
}

/** Seven blocks in a line, of which six are wide (or tall) in six different ways. */
function sixWays(axis: number): Parameters<typeof keysOfMatrix>[0] {
  const points = TWO_OF_FOUR.flatMap((lines, block) =>
    lines.map((line): [number, number] => {
      const [along, across] = [3 * BLOCK + line, BLOCK * block + 1];
      return axis === 0 ? [along, across] : [across, along];
    }),
  );
  return { size: [7 * BLOCK, 7 * BLOCK], points };
}

async function tellAlike(given: Given, axis: number): Promise<Step[]> {
  const of = await matrixIn(given, axis === 0 ? "wide" : "tall");
  const take = (): void => given.set(keysOfMatrix(sixWays(axis)));
  const steps = [
    blocksStep(of),
    shapeStep(of, axis),
    { ...pigeonholeStep(of, axis), offers: [{ label: "Use up all six ways", take }] },
    alikeStep(given, of, axis),
  ];
  return steps.map((step) => ({ ...step, press: of.press }));
}

export const APPENDIX: readonly Result[] = [
  {
    id: "A.1",
    kind: "Lemma",
    title: "a grid of blocks is a grid of points",
    statement: "If $M$ has no $r × r$ grid, then neither has the set $M′$ of its non-empty blocks.",
    uses: [],
    tell: tellReduction,
  },
  {
    id: "A.2",
    kind: "Lemma",
    title: "many wide blocks make a grid",
    statement: `If $M$ has no $r × r$ grid, then each column of blocks has fewer than $r · C(r², r)$ wide
      blocks.`,
    uses: [],
    tell: (given) => tellAlike(given, 0),
  },
  {
    id: "A.3",
    kind: "Lemma",
    title: "so do many tall blocks",
    statement: `If $M$ has no $r × r$ grid, then each row of blocks has fewer than $r · C(r², r)$ tall
      blocks. This is Lemma A.2 in a mirror.`,
    uses: ["A.2"],
    tell: (given) => tellAlike(given, 1),
  },
];
