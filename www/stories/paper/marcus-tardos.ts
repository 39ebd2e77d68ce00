// Theorem 4.2: the count by blocks, and FindGrid. The pictures have r = 2.

import type { Round } from "#wasm";
import { counted, number } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import {
  gridIn,
  matrixPicture,
  outlinedBlocks,
  pointsPicture,
  squares,
  tintedBlocks,
} from "../../picture/marks/matrix";
import { linesOf, onAxis } from "../prose";
import {
  alikeStep,
  blocksStep,
  inBlocks,
  liftedStep,
  PRESS,
  pigeonholeStep,
  placesOf,
  reducedStep,
  shaped,
  shapeStep,
} from "./appendix";
import type { Given } from "./given";
import { matrixIn, type Pressable, puzzleIn } from "./matrices";
import type { Result, Step } from "./result";

/** For r = 2: 2r²(r + 1), up to which p + q is a base case, and f(r). */
const BASE = 24;
const F = 96;
/** The most points that the puzzle's matrix holds without a grid. A test tries all others. */
const PUZZLE = { size: [5, 4] as [number, number], record: 8 };

function claim(of: Pressable): Step[] {
  const { matrix, any, bound } = of;
  const [[p, q], { length }] = [matrix.size, matrix.points];
  return [
    {
      label: "a grid",
      picture: pointsPicture(matrix, "ink", "a point of M", any),
      words: `This is the theorem of Marcus and Tardos. An [grid:$r × r$ grid] in $M$ is a way to cut the columns into $r$ stretches, and the rows
        too, so that each of the $r²$ parts has a point of $M$.`,
      breach: p + q <= 2 && "This matrix is a single cell, and the theorem asks for $p + q > 2$.",
      here: `The pictures have $r = 2$, so $f(r) = ${F}$. This $M$ has ${number(length)} points,
        ${length > bound ? "over" : "not over"} ${number(bound)}, so ${length > bound ? "a" : "no"} grid is promised. But each step of the
        proof can be seen. It has ${any ? "a" : "no"} grid.`,
    },
    {
      label: "the plan",
      picture: pointsPicture(matrix, "ink", "a point of M"),
      words: `For $r = 1$ any point is a grid, so let $r ≥ 2$. Suppose that $M$ has no grid. We show by induction on
        $p + q$ that $$|M| ≤ f · (p + q − 2).$ The step is for $p + q > 2r²(r + 1)$, and the base comes last.`,
      here: `From here on $f$ is short for $f(r)$, and $C$ for the binomial coefficient $C(r², r)$, so $f = r⁴C$.
        ${any ? "The $M$ in the pictures does have a grid: watch where the proof runs into it." : ""}`,
    },
  ];
}

function count(of: Pressable): Step[] {
  const { matrix, first, reduced } = of;
  const [wide = [], tall = []] = [0, 1].map((axis) =>
    first.blocks.filter(({ lines }) => lines[axis]),
  );
  const others = first.blocks.filter(({ lines }) => !lines[0] && !lines[1]);
  const rest = tintedBlocks(matrix.size, placesOf(others), "neither wide nor tall", "run2");
  const onlyTall = tall.filter((block) => !wide.includes(block));
  const kinds: Marks = [
    outlinedBlocks(matrix.size, placesOf(wide), 0, "wide block"),
    outlinedBlocks(matrix.size, placesOf(onlyTall), 1, "tall, not wide"),
    rest,
  ];
  const all = inBlocks(of, reduced.points, kinds);
  const [p, q] = matrix.size;
  const smaller = pointsPicture(reduced, "gridding", "a point of M′");
  return [
    {
      label: "tall",
      picture: inBlocks(of, placesOf(tall), shaped(of, tall, 1)),
      words: `Likewise a block is [yView:tall] if it has points in at least $r$ of its rows. By the same
        argument in a mirror, each row of blocks has fewer than $rC$ tall blocks.`,
      here: `Those are Lemmas A.2 and A.3. Here there ${tall.length === 1 ? "is" : "are"}
        ${counted(tall.length, "tall block")}.`,
    },
    {
      label: "the others",
      picture: inBlocks(of, placesOf(others), rest),
      words: `A non-empty block that is [run2:neither wide nor tall] has its points in at most $r − 1$ columns and
        $r − 1$ rows. So it holds at most $(r − 1)²$ points.`,
      here: `For $r = 2$ that is one point. It remains to count the non-empty blocks.`,
      invitation: PRESS,
    },
    reducedStep(of),
    liftedStep(of),
    {
      label: "induction",
      picture: smaller,
      words: `If $M$ has no grid, $M′$ has none, and its matrix is smaller. So by induction there are at most $f · s$
        [gridding:non-empty blocks], where $s = p′ + q′ − 2$. Rounding up added less than 1 to each of $p′$ and $q′$, so
        $s ≤ (p + q)/r²$.`,
      here: `The induction applies since $2 < p′ + q′ < p + q$. Here $s = ${reduced.size[0] + reduced.size[1] - 2}$.`,
    },
    {
      label: "the count",
      picture: all,
      words: `At most $rC · p′$ blocks are [xView:wide] and $rC · q′$ [yView:tall], with up to $r⁴$ points each.
        At most $f · s$ are non-empty and [run2:neither], with up to $(r − 1)²$ each. As $r⁴C = f$,
        $$|M| ≤ rf · (p′ + q′) + (r − 1)² · f · s$ $$= rf · (s + 2) + (r − 1)² · f · s$ $$= f · ((r² − r + 1)s + 2r).$`,
      here: `Here ${wide.length} are wide, ${onlyTall.length} more are tall, and ${others.length} are neither. Recall that $s = p′ + q′ − 2$.`,
    },
    {
      label: "the sum",
      picture: all,
      words: `Now use $r² − r + 1 ≤ r² − 1$, then $s ≤ (p + q)/r²$, and last $(p + q)/r² > 2r + 2$:
        $$|M| ≤ f · ((r² − 1)s + 2r)$ $$≤ f · (p + q − (p + q)/r² + 2r)$ $$≤ f · (p + q − 2).$`,
      here: `The last inequality needs $p + q > 2r²(r + 1)$, which is ${BASE} for $r = 2$. Here $p + q = ${p + q}$.`,
    },
  ].map((step): Step => ({ ...step, press: step.picture === smaller ? undefined : of.press }));
}

function base({ rounds, first }: Pressable): Step {
  const { matrix } = rounds.find(({ matrix: { size } }) => size[0] + size[1] <= BASE) ?? first;
  const [p, q] = matrix.size;
  const every = Array.from({ length: p * q }, (_, at): [number, number] => [
    at % p,
    Math.floor(at / p),
  ]);
  return {
    label: "the base",
    picture: pointsPicture({ ...matrix, points: every }, "faint", "even if every cell is a point"),
    words: `In the base case, $2 < p + q ≤ 2r²(r + 1)$. The shorter side is at most $r²(r + 1) ≤ r⁴ ≤ f/2$. The
      longer is at most $p + q − 1 ≤ 2(p + q − 2)$, as $p + q > 2$. So even $pq ≤ f · (p + q − 2)$. That ends the
      induction.`,
    here: `A full $${p} × ${q}$ matrix has ${number(p * q)} points, and the bound is ${number(F * (p + q - 2))}.`,
  };
}

function findGrid(given: Given, of: Pressable): Step[] {
  const { rounds, first } = of;
  const dial = given.dial("Round", "round", {
    min: 1,
    max: rounds.length,
    otherwise: rounds.length,
  });
  const { matrix, alike }: Round = rounds[dial.value - 1] ?? first;
  // As FindGrid does, look at tall blocks first.
  const axis = [1, 0].find((each) => alike[each]?.lacking.length === 0);
  const found = axis === undefined ? undefined : alike[axis];
  const wide = first.blocks.filter(({ lines }) => lines[0]);
  const sizes = rounds.map((round) => round.matrix.points.length).join(", then ");
  return [
    {
      label: "FindGrid",
      picture: matrixPicture(matrix, true, [
        squares(matrix.points, found ? "faint" : "ink", "a point of this round"),
        outlinedBlocks(matrix.size, found?.places ?? [], axis ?? 0, "the same marks"),
        found && gridIn(matrix.size, found.grid),
      ]),
      words: `**FindGrid** is given an $M$ over the bound. It looks for $r$ wide blocks with the same columns marked, or
        tall ones with the same rows. If there are none, the count forces $|M′| > f · s$. So $M′$ is over its own bound,
        and the next round is on $M′$.`,
      here: `No base case is over the bound, so some round succeeds. In round ${dial.value} here,
        ${axis === undefined ? "no two blocks have the same marks" : onAxis(axis, `two blocks have the same ${linesOf(axis)}`)}.`,
      dials: rounds.length > 1 ? [dial] : [],
    },
    {
      label: "scaled back",
      picture: inBlocks(of, [], first.grid && gridIn(first.matrix.size, first.grid)),
      words: `It scales [grid:the cuts] back, by a factor of $r²$ for each round before. As in Lemma A.1, that
        is a grid of $M$.`,
      breach: !first.grid && "FindGrid finds no grid here, as may happen with too few points.",
      invitation: PRESS,
      press: of.press,
    },
    {
      label: "one round",
      picture: inBlocks(of, placesOf(wide), shaped(of, wide, 0)),
      words: `A round takes $O(|M|)$ time. Sort the list of points into columns by counting, as $p, q = O(|M|)$. Sweep
        from the left, keeping the latest block of each row of blocks: that finds all blocks and
        [xView:their marks]. A trie then groups equal marks.`,
      here: "The same is done in a mirror, for tall blocks. This page has a hash table in place of the trie.",
      press: of.press,
    },
    {
      label: "all rounds",
      picture: pointsPicture(of.reduced, "gridding", "a point of M′"),
      words: `The next round needs only $f · s + 1$ points of [gridding:$M′$], so drop the rest. As $s ≤ (p + q)/r²$, that is
        about $|M|/r²$, and under half of $|M|$. So all rounds together take $O(|M|)$.`,
      here: `Here the rounds have ${sizes} points. No points are dropped from a set that is under the bound.`,
    },
  ];
}

async function puzzle(given: Given): Promise<Step> {
  const { matrix, any, bound, press } = await puzzleIn(given, PUZZLE.size);
  const { length } = matrix.points;
  const placed = `You have ${counted(length, "point")} and no grid.`;
  return {
    label: "a puzzle",
    picture: pointsPicture(matrix, "ink", "your points", any),
    words: `A puzzle, to see how generous $f$ is. How many points fit in this matrix without a $2 × 2$
      grid? The theorem allows ${bound}.`,
    breach: any && "These points have a grid.",
    here: any
      ? "Press one to take it away."
      : length < PUZZLE.record
        ? `${placed} There is room for more: press a cell.`
        : `${placed} That is the most, $p + q − 1$: every larger set has been tried, and has a grid.`,
    press,
  };
}

async function tell(given: Given): Promise<Step[]> {
  const of = await matrixIn(given, "twoRounds");
  const opening = [
    ...claim(of),
    blocksStep(of),
    shapeStep(of, 0),
    pigeonholeStep(of, 0),
    alikeStep(given, of, 0),
  ];
  return [
    ...opening.map((step) => ({ ...step, press: of.press })),
    ...count(of),
    base(of),
    ...findGrid(given, of),
    await puzzle(given),
  ];
}

export const MARCUS_TARDOS: Result = {
  id: "4.2",
  kind: "Theorem",
  title: "dense point sets have grids",
  statement: `Let $f(r) = r⁴ · C(r², r)$. Any set $M$ of more than $f(r)(p + q − 2)$ points in $p$ columns and $q$ rows,
    with $p + q > 2$, has an $r × r$ grid. One is found in $O(|M|)$ time.`,
  uses: ["A.1", "A.2", "A.3"],
  tell,
};
