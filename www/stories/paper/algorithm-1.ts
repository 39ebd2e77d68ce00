// Theorem 4.1: Algorithm 1, its five invariants, and the two ways in which it ends.

import type { Invariants } from "#wasm";
import { counted } from "../../picture/format";
import { subjectBox, viewed } from "../../picture/marks/boxes";
import { cells } from "../../picture/marks/gridding";
import { pointsPicture } from "../../picture/marks/matrix";
import { dots } from "../../picture/marks/points";
import { cuts, gridCuts } from "../../picture/marks/regions";
import type { Dial } from "../../story/story";
import { compute } from "../../worker/pool";
import { linesOf, onAxis, tag } from "../prose";
import type { Given } from "./given";
import { Gridded, type Stretch } from "./gridded";
import { keysOfMatrix } from "./matrices";
import type { Merged } from "./merged";
import type { Result, Step } from "./result";
import { MOST_POINTS, mergeDial, pressedMember, startingWith } from "./shared";

/** With the default d, its run joins both columns and rows, and stalls on cells that have a grid. */
const EXAMPLE = startingWith(
  "33 34 30 2 27 3 12 18 36 5 13 11 26 16 20 28 22 6 15 19 23 1 8 32 4 17 35 14 10 31 7 25 24 9 29 21",
);
const TINT = 0.18;

/** One run under one d. */
interface Watched extends Invariants {
  given: Given;
  merged: Merged;
  d: number;
  /** The step of its stall, or of its last merge. */
  last: number;
  /** The gridding straight after a step's merge, or once any join is made too. */
  at(step: number, isSettled?: boolean): Gridded;
}

async function watch(given: Given, text: Uint32Array, d: number): Promise<Watched> {
  const merged = await given.record(text, { strategy: "gridding", d });
  const facts = await merged.run.ask("invariants", []);
  // Many values of d may be tried, and each would hold a worker.
  merged.run.close();
  const at = (step: number, isSettled = true): Gridded => {
    const checked = facts.steps[step]?.[isSettled ? 1 : 0];
    if (!checked) throw new Error("the run has no such step");
    return new Gridded(merged, step, checked);
  };
  return { ...facts, given, merged, d, last: facts.steps.length - 1, at };
}

function opening({ merged, d, last, at }: Watched): Step[] {
  const first = Math.min(1, last);
  const cell = at(first, false).cellOf(merged.box(merged.made(first)));
  return [
    {
      label: "gridding",
      picture: at(0).picture(),
      words: `Let $d = 4f(r)$, with $f$ from Theorem 4.2. Algorithm 1 starts from the points, and a
        [gridding:gridding]: a line after every $d$ positions and every $d$ values. In this proof, **columns**, **rows** and
        **cells** are those of the gridding.`,
      here: `The paper's $d$ is 384 even for $r = 2$, and would put this π in one cell. So the pictures
        use $d = ${d}$. The numbers count each column's and each row's rectangles.`,
    },
    {
      label: "the loop",
      picture: at(first, false).picture([
        first > 0 && cells([cell], "their cell", TINT),
        merged.justMerged(first, false),
      ]),
      words: `While some cell holds two rectangles, it **merges** them. If their column and a neighbour now hold at
        most $d$ together, it **joins** the two by removing the line; likewise for their row. It **stalls** if several
        rectangles are left, but no two in a cell.`,
      here: `We show that five invariants hold at the start, and after each merge with its joins.`,
    },
  ];
}

/** C1 to C5, each at whichever step and rectangle the viewer asks for. */
function invariants({ given, merged, d, last, steps, at }: Watched): Step[] {
  const firstJoin = steps.findIndex(([{ holds }]) => holds.includes(false));
  const dial = mergeDial(given, last, firstJoin > 0 ? firstJoin - 1 : last >> 1, 0);
  const [step, gridded] = [dial.value, at(dial.value)];
  const { member, press } = pressedMember(given, merged, step);
  const box = merged.box(member);
  const own = [gridded.around(box, 0), gridded.around(box, 1)];
  const subject = subjectBox(box, { role: "ink", isNamed: true });
  const invitation = "Press any rectangle, or change the merges made.";
  const checked = (index: number): string =>
    `Checked: C${index + 1} ${gridded.checked.holds[index] ? "holds" : "fails"} after
      ${counted(step, "merge")} and any joins.`;
  const neighbours = own.map(({ axis, first }): Step => {
    const { length } = gridded.lines(axis).counts;
    const label = `two neighbouring ${linesOf(axis)}`;
    const pair = { axis, first: Math.max(0, Math.min(first, length - 2)), length: 2, label };
    const counts = length > 1 ? `Here $${gridded.sum(pair)} > ${d}$.` : "Only one is left here.";
    return {
      label: `C${3 + axis}`,
      picture: gridded.picture([subject], [pair]),
      words: `**C${3 + axis}.** Any ${onAxis(axis, label)} hold more than $d$
        rectangles together.`,
      here: `${counts} C${3 + axis} holds at the start, when all but the last have $d$ points.
        ${checked(2 + axis)}`,
    };
  });
  const seen = merged.viewed(step, member);
  const seenBoxes = seen.map((labels) => merged.boxes(labels));
  return [
    {
      label: "C1",
      picture: gridded.picture([subject, cells([gridded.cellOf(box)], "its cell", TINT)]),
      words: "**C1.** Every rectangle lies within [gridding:one cell].",
      here: `C1 holds at the start, when every rectangle is a point. ${checked(0)}`,
    },
    {
      label: "C2",
      picture: gridded.picture([subject], own),
      words: `**C2.** Every ${onAxis(0, "column")} and every ${onAxis(1, "row")} holds at most $d$
        rectangles.`,
      here: `The column and the row of ${tag(member)} hold ${own.map((line) => gridded.sum(line)).join(" and ")}, and
        $d = ${d}$. C2 holds at the start, when each has at most $d$ points. ${checked(1)}`,
    },
    ...neighbours,
    {
      label: "C5",
      picture: gridded.picture(
        [subject, viewed(seenBoxes, ["shares a position", "shares a value"])],
        own,
      ),
      words: `**C5.** Every rectangle views fewer than $d$ others on each axis. Two that view each other share a position or a
        value, so by C1 they lie in one column or one row. By C2, that column or row holds fewer than $d$ others.`,
      here: `Here ${tag(member)} shares a position with ${onAxis(0, counted(seen[0].length, "other"))}, and a value with
        ${onAxis(1, counted(seen[1].length, "other"))}. ${checked(4)}`,
    },
  ].map((each) => ({ ...each, dials: [dial], press, invitation }));
}

/** Why a merge, and the join that follows it, keep the invariants. */
function upkeep({ given, merged, d, last, steps, at }: Watched): Step[] {
  const joins = steps.flatMap(([{ holds }], step) =>
    [0, 1].filter((axis) => !holds[2 + axis]).map((axis) => ({ step, axis })),
  );
  const dial = given.dial("Which join", "join", {
    min: 1,
    max: Math.max(1, joins.length),
    otherwise: 1,
  });
  const { step, axis } = joins[dial.value - 1] ?? { step: last, axis: 0 };
  const [before, after] = [at(step, false), at(step)];
  const [made, lines] = [merged.made(step), linesOf(axis)];
  const line = lines.slice(0, -1);
  const subject = merged.justMerged(step, false);
  const cell = before.cellOf(merged.box(made));
  const { sparsest: first = 0, edges } = before.lines(axis);
  const isJoined = joins.length > 0;
  const pair: Stretch[] = isJoined
    ? [{ axis, first, length: 2, label: `${lines} that break C${3 + axis}` }]
    : [];
  const joined: Stretch[] = isJoined
    ? [{ axis, first, length: 1, label: `the joined ${line}` }]
    : [];
  const removed = [0, 1].map((each) => (each === axis ? edges.slice(first + 1, first + 2) : []));
  const none = `With $d = ${d}$ this run makes no join. Raise $d$ to see one.`;
  const dials = [dial];
  return [
    {
      label: "a merge",
      picture: before.picture([subject, step > 0 && cells([cell], "its cell", TINT)]),
      words: `A merge keeps C1: a [gridding:cell] that holds two rectangles holds their box. It keeps C2, the limit of $d$:
        it lowers the counts of that column and that row by one, and changes no other. It never empties them.`,
    },
    {
      label: "breaks",
      picture: before.picture(subject, pair),
      words: `But it can break C3 or C4. Its ${line} and a neighbour held more than $d$. With one
        fewer, ${onAxis(axis, "they may now hold exactly $d$")}.`,
      here: pair[0] ? `Here, after merge ${step}, $${before.sum(pair[0])} = ${d}$.` : none,
    },
    {
      label: "a join",
      picture: after.picture(
        [subject, isJoined && cuts(removed, "error", "removed line", true)],
        joined,
      ),
      words: `Then the two are joined. Cells only grow, so C1 stays. ${onAxis(axis, `The new ${line}`)} holds exactly $d$, so
        C2 stays. No ${line} is empty, so with either neighbour it holds more than $d$ again.`,
      here: `So one join on an axis is enough, even if both neighbours had fallen short. ${isJoined ? "" : none}`,
    },
  ].map((each) => ({ ...each, dials }));
}

/** The stall: its cells are many, and so they have a grid. */
async function stall(watched: Watched): Promise<Step[]> {
  const { given, merged, d, last, stalls, cells: matrix, at } = watched;
  const step = stalls ? last : 0;
  const gridded = at(step);
  const [[p, q], size] = [matrix.size, matrix.points.length];
  const { rounds, any, bound } = await compute("findGrid", [matrix], given.watch);
  const grid = rounds[0]?.grid ?? any;
  const cellAt = ([x, y]: readonly [number, number]) =>
    gridded.bounds({ axis: 0, first: x, length: 1 }, { axis: 1, first: y, length: 1 });
  const paired = [p, q].map((lines, axis): Step => {
    const pair = { axis, length: 2, label: `a pair of ${linesOf(axis)}` };
    const pairs = Array.from({ length: lines >> 1 }, (_, at) => ({ ...pair, first: 2 * at }));
    return {
      label: linesOf(axis),
      picture: gridded.picture([], pairs),
      words:
        axis === 0
          ? `Say there are $p$ columns. Take them ${onAxis(0, "in pairs")}: that gives at least
            $(p − 1)/2$ pairs. By C3 each pair holds more than $d$ rectangles, so $|M| > d(p − 1)/2$.`
          : `With $q$ rows ${onAxis(1, "in pairs")}, C4 gives $|M| > d(q − 1)/2$. The mean of the two
            bounds is $|M| > d(p + q − 2)/4 = f(r)(p + q − 2)$.`,
      here: stalls
        ? axis === 0
          ? `Here $p = ${p}$, and $${size} > ${(d * (p - 1)) / 2}$.`
          : `Here $q = ${q}$, and $${size} > ${(d * (p + q - 2)) / 4}$. Only the last equality needs the
            paper's $d$.`
        : "",
    };
  });
  const pointIn = (cell: readonly [number, number]): number => {
    const { left, bottom } = cellAt(cell);
    const isIt = (label: number): boolean => {
      const around = gridded.cellOf(merged.box(label));
      return around.left === left && around.bottom === bottom;
    };
    return merged.points(merged.labels(step).find(isIt) ?? 0)[0] ?? 0;
  };
  const inText = grid && [
    gridCuts(grid.cuts.map((cut, axis) => gridded.lines(axis).edges.slice(cut, cut + 1))),
    cells(grid.points.map(cellAt), "non-empty cell", 0.09),
    dots(grid.points.map(pointIn), "grid", "a point in each part"),
  ];
  const onward = { result: "4.2", still: "", ...keysOfMatrix(matrix) };
  const breach =
    !stalls && `With $d = ${d}$ this run never stalls, so this is its start. Lower $d$.`;
  return [
    {
      label: "a stall",
      picture: gridded.picture([cells(matrix.points.map(cellAt), "non-empty cell", TINT)]),
      words: `Suppose that it stalls. Let $M$ be the set of [gridding:non-empty cells]. By C1, and since
        no cell holds two, $M$ has exactly one cell for each rectangle.`,
      here: stalls ? `Here it stalls after ${counted(last, "merge")}, with $|M| = ${size}$.` : "",
    },
    ...paired,
    {
      label: "Theorem 4.2",
      picture: pointsPicture(matrix, "gridding", "a non-empty cell", grid),
      words: `Read $M$ as points of a $p × q$ matrix. It has two or more, so $p + q > 2$. That is the
        hypothesis of Theorem 4.2, which finds [grid:an $r × r$ grid] in $M$.`,
      here: `With our small $d$, no grid is promised: for $r = 2$ the theorem asks for over ${bound} cells, and there
        are ${size}. ${grid ? "These have a grid all the same." : "These have no grid."}`,
      offers: [{ label: "Take these cells to Theorem 4.2", take: () => given.set(onward) }],
    },
    {
      label: "back to π",
      picture: gridded.picture(inText, [], "faint"),
      words: `The grid's [grid:cuts] are lines of the gridding. Each of the $r²$ parts has a non-empty cell, which
        holds a rectangle, and so a point of π. That is an $r × r$ grid in π, and the algorithm returns it.`,
      here: grid ? "" : "These cells have no grid, which cannot happen with the paper's $d$.",
    },
  ].map((each) => ({ ...each, breach }));
}

/** The run under the least d, from the viewer's on, that does not stall. */
async function finishing(watched: Watched): Promise<Watched> {
  const { given, merged, d, stalls } = watched;
  return stalls ? finishing(await watch(given, merged.text, d + 1)) : watched;
}

async function ending(watched: Watched): Promise<Step[]> {
  const { d, last, at } = watched;
  const linesAt = (step: number): number[][] =>
    at(step).checked.lines.map(({ edges }) => edges.slice(1, -1));
  const gone = linesAt(0).map((lines, axis) =>
    lines.filter((line) => !linesAt(last)[axis]?.includes(line)),
  );
  const removed = gone.flat().length > 0 && cuts(gone, "error", "removed in the run", true);
  const whole = await finishing(watched);
  const shown = Math.max(0, whole.last - whole.d - 1);
  return [
    {
      label: "no stall",
      picture: whole.at(shown).picture(),
      words: `If it never stalls, the merges go on until one rectangle is left. By C5 they are $d$-wide, and
        $d = 4r⁴ · C(r², r) ≤ 4r^2r + 4^ = 2^O(r log r)^$.`,
      here: `${whole.d > d ? `With $d = ${whole.d}$ this` : "This"} π does not stall. Here it is shortly before the end. Its
        merges are ${whole.merged.width}-wide.`,
    },
    {
      label: "time",
      picture: at(0).picture([removed], [], "faint"),
      words: `Each column and row keeps its count, and a sorted list of its non-empty cells. One more list has the cells
        with two or more rectangles. So a merge takes $O(1)$. A join zips two lists of at most $d$ cells in $O(d)$, and there
        are under $2n/d$ lines to remove.`,
      here: `One pass over π sets the lists up, and Theorem 4.2 adds $O(|M|)$. So all takes $O(n)$, whatever $r$ is. Here
        ${gone.flat().length} of ${linesAt(0).flat().length} lines go.`,
    },
  ];
}

async function tell(given: Given): Promise<Step[]> {
  const text = await given.text(EXAMPLE);
  const otherwise = Math.ceil(Math.sqrt(text.length));
  const limit: Dial = given.dial("d", "limit", {
    min: 2,
    max: 16,
    otherwise,
    clears: { merge: "", join: "" },
  });
  const watched = await watch(given, text, limit.value);
  const steps: Step[] = [
    ...opening(watched),
    ...invariants(watched),
    ...upkeep(watched),
    ...(await stall(watched)),
  ];
  const withLimit = steps.map((step) => ({ ...step, dials: [limit, ...(step.dials ?? [])] }));
  return [...withLimit, ...(await ending(watched))];
}

export const DECOMPOSITION: Result = {
  id: "4.1",
  kind: "Theorem",
  title: "a grid, or a decomposition",
  statement: `Given π with $n$ points and any $r$, Algorithm 1 finds in $O(n)$ time either an $r × r$ grid
    in π, or a decomposition that is $4f(r)$-wide, which is $2^O(r log r)^$.`,
  uses: ["3.1", "4.2"],
  misprints: [
    `Line 11 of Algorithm 1 adds a row's count to a column's. Both are rows, as the prose before it
      says.`,
  ],
  mostPoints: MOST_POINTS,
  tell,
};
