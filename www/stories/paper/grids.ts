// Section 3.3 and Corollary 4.3: grids are wide, and nothing else is.

import { range } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import { viewedOn } from "../../picture/marks/boxes";
import { dots, rings } from "../../picture/marks/points";
import { evenCuts, grid, gridCuts, tinted } from "../../picture/marks/regions";
import { PLANE, spanning } from "../../picture/projection";
import { compute } from "../../worker/pool";
import { valuesOf } from "../lessons/lesson";
import { onAxis, tag } from "../prose";
import { type Given, NEW_INSTANCE } from "./given";
import type { Result, Step } from "./result";
import { betweenInWords, chosenPoints, MOST_POINTS, mergeDial, pairInBox, random } from "./shared";

const SECONDS = 3;

/** The cuts of a grid permutation. They are quiet unless they are the subject. */
function cutsOf(side: number, isSubject = false): Mark {
  const at = evenCuts(side, side * side);
  return gridCuts([at, at], isSubject ? "grid" : "rule");
}

async function tellGridWidth(given: Given): Promise<Step[]> {
  const dial = given.dial("r", "side", { min: 1, max: 3, otherwise: 2 });
  const [r, side] = [dial.value, 2 * dial.value + 4];
  const text = await given.generate({ kind: "randomGrid", side, seed: given.seed });
  const merged = await given.record(text, { strategy: "greedy" });
  const { step, axis, crossed, points, holders } = await merged.run.ask("crossing", [side]);
  const made = merged.made(step);
  const [line, across] = axis === 0 ? ["column", "rows"] : ["row", "columns"];
  const [low, high] = [crossed * side - 0.5, (crossed + 1) * side - 0.5];
  const between = tinted([spanning(PLANE, axis, low, high)], "grid", `the ${line} in between`);
  const box = merged.outlined([made], { role: "ink", label: "the first to cross", isNamed: true });
  const left = holders.filter((label) => !merged.parts(step).includes(label));
  return [
    {
      label: "grid",
      picture: merged.at(0, cutsOf(side, true)),
      words: `In an $s × s$ **grid permutation**, [grid:cuts] make $s$ columns and $s$ rows with
        exactly one point in each cell. Let $s = 2r + 4$, and take any decomposition.`,
      here: `Here $s = ${side}$.`,
    },
    {
      label: "crossing",
      picture: merged.faintAt(step, cutsOf(side), between, box),
      words: `Stop at the first rectangle with points in two rows that are not neighbours, or in two
        such columns. Suppose they are ${line}s: then it reaches right across [grid:a ${line} in between].`,
      here: `The last rectangle has such points, so there is a first that does. Here it is ${tag(made)}, made by merge
        ${step}.`,
    },
    {
      label: "holders",
      picture: merged.faintAt(
        step - 1,
        cutsOf(side),
        between,
        merged.outlined(holders, { role: "grid", label: "holds some of them" }),
        dots(points, "ink", `the ${line}'s points`),
      ),
      words: `That ${line} has $2r + 4$ points, all in different ${across}. One merge earlier, each
        rectangle kept to two neighbouring ${across}, so it held at most two of them. They lay in
        [grid:at least $r + 2$ rectangles].`,
      here: `Here ${points.length} points lie in ${holders.length} rectangles.`,
    },
    {
      label: "viewed",
      picture: merged.faintAt(step, cutsOf(side), between, box, viewedOn(axis, merged.boxes(left))),
      words: `The merge uses up at most two of those. The new rectangle reaches across the ${line}, so it
        views ${onAxis(axis, "the other $r$ or more")}. The decomposition is not $r$-wide.`,
      here: `Here ${left.length} are left, and $r = ${r}$. So this proof gives $w(π) > r$, a little more
        than the paper states.`,
    },
  ].map((each) => ({ ...each, dials: [dial] }));
}

async function tellCanonical(given: Given): Promise<Step[]> {
  const side = given.dial("r", "side", { min: 2, max: 8, otherwise: 5, clears: NEW_INSTANCE });
  const r = side.value;
  const { text, merges } = await compute(
    "generate",
    [{ kind: "canonicalGrid", side: r }],
    given.watch,
  );
  const merged = await given.record(Uint32Array.from(valuesOf(text)), { strategy: "auto", merges });
  const { chosen, press } = chosenPoints(given, merged, [r, r + 1], 2);
  const { picture, between } = await pairInBox(merged, chosen);
  const dial = mergeDial(given, merged.last, r + Math.ceil(r / 2));
  return [
    {
      label: "grid",
      picture: merged.at(0, cutsOf(r, true)),
      words: `The **canonical** $r × r$ grid has one point in each cell, set so that each column of
        cells falls and each row of cells rises.`,
      dials: [side],
    },
    {
      label: "at least r",
      picture,
      words: `Any two of its points have at least $r − 1$ others between them on some axis. So no pair
        is $(r − 1)$-close, and by Proposition 3.3 the width is at least $r$.`,
      here: between ? `These have ${betweenInWords(between)}.` : "",
      invitation: between ? "Press two others." : "Press two points.",
      dials: [side],
      press,
    },
    {
      label: "at most r",
      picture: merged.at(dial.value, merged.views(dial.value)),
      words: `Grow one rectangle up each column of cells, a row at a time. Each new one views only the
        other $r − 1$, in its rows. Once just those $r$ are left, any order will do.`,
      here: `Here ${merged.viewsSaid(dial.value)}.`,
      dials: [side, dial],
    },
  ];
}

async function tellMeasures(given: Given): Promise<Step[]> {
  const merged = await given.merged(random(20));
  const { ranges, largestGrid } = await compute("measures", [merged.text, SECONDS], given.watch);
  const [g, d] = [range(...ranges.grid), range(...ranges.closePairs)];
  const { busiest } = merged.facts;
  const dial = given.dial("r", "side", { min: 1, max: 2, otherwise: 2 });
  const side = 5 * dial.value;
  const text = await given.generate({ kind: "randomGrid", side, seed: given.seed });
  const gridded = await given.record(text, { strategy: "greedy" });
  const knights = await gridded.run.ask("knightPoints", [side]);
  return [
    {
      label: "g",
      picture: merged.faintAt(0, grid(largestGrid)),
      words: `Let $g$ be the side of [grid:the largest grid] in π. A large $g$ forces a large width, by
        Proposition 3.6 and Lemma 3.2.`,
      here: `Here $g$ is ${g}.`,
    },
    {
      label: "w",
      picture: merged.at(busiest, merged.views(busiest, merged.made(busiest), "views the most")),
      words: `Conversely π has no grid of side $g + 1$, so Theorem 4.1 must give merges: $w ≤ 4f(g + 1)$.`,
      here: `Here the merges are ${merged.width}-wide.`,
    },
    {
      label: "d ≤ w",
      picture: (await pairInBox(merged, merged.parts(1))).picture,
      words: `Let $d$ be the least number such that every sub-pattern of two or more points has a $d$-close pair.
        By Proposition 3.8 each has a $w$-close one, so $d ≤ w$.`,
      here: `Here $d$ is ${d}. This is the first pair that the merges join.`,
    },
    {
      label: "g < 5d",
      picture: gridded.faintAt(
        0,
        cutsOf(side),
        rings(knights, "embedding", "a knight's move apart", "ink"),
      ),
      words: `In a grid of side $5r$, keep [embedding:the cells $(x, y)$ with $y = 2x$ modulo\u00a05]. Any two
        have a whole column or row of cells between them, with $r$ kept points. So none are $r$-close,
        and $g < 5d$.`,
      here: `This is a grid of side ${side}, of which ${knights.length} points are kept.`,
      dials: [dial],
    },
  ];
}

export const GRID_WIDTH: Result = {
  id: "3.6",
  kind: "Proposition",
  title: "a large grid is wide",
  statement: "A grid permutation of side $2r + 4$ has width at least $r$.",
  uses: ["3.1"],
  tell: tellGridWidth,
};

export const CANONICAL_GRID: Result = {
  id: "3.7",
  kind: "Proposition",
  title: "the canonical grid's width",
  statement: "The canonical $r × r$ grid has width exactly $r$.",
  uses: ["3.3"],
  hasOneExample: true,
  tell: tellCanonical,
};

export const MEASURES: Result = {
  id: "4.3",
  kind: "Corollary",
  title: "three measures bound each other",
  statement: `The largest grid $g$, the closeness $d$ that all sub-patterns reach, and the width $w$
    are each bounded by a function of any other.`,
  uses: ["3.2", "3.6", "3.8", "4.1"],
  mostPoints: MOST_POINTS,
  tell: tellMeasures,
};
