// An exercise as the student has it: the work so far, and why it is right or wrong.

import type { Judged } from "#wasm";
import { counted, oneLine, spelled } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { cells } from "../../picture/marks/gridding";
import { embedding, numbered, rings, thread } from "../../picture/marks/points";
import { cuts, gridCuts } from "../../picture/marks/regions";
import { wholeView } from "../../picture/projection";
import type { Showing, Still } from "../../story/story";
import { recordBriefly } from "../../worker/pool";
import { firstChosen, previewed } from "../by-hand/choice";
import { RULES } from "../by-hand/story";
import { Merged } from "../paper/merged";
import { type Prose, wordsOf } from "../prose";

export function taskInWords({
  task,
  goal,
  pattern = [],
}: Pick<Judged, "task" | "goal"> & { pattern?: ArrayLike<number> | undefined }): string {
  if (task === "merge") return `Merge π within width ${goal}`;
  return task === "grid"
    ? `Find a ${goal} × ${goal} grid`
    : `Find ${oneLine(pattern)}, or say that π avoids it`;
}

/** The solution, once that may be seen, and else the student's own work. */
export async function mergedOf({ text, work, solution }: Judged): Promise<Merged> {
  const merges = Uint32Array.from((solution ?? work).merges.flat());
  return Merged.of(await recordBriefly(text, { strategy: "auto", merges }));
}

const showing = (marks: Marks, words: Prose, note: Prose = ""): Showing => ({
  marks,
  words: wordsOf(words),
  note: wordsOf(note),
});

async function showMerging(
  { goal, standing, solution }: Judged,
  merged: Merged,
  step: number,
  picked: readonly number[],
): Promise<Showing> {
  const [first, second] = picked;
  if (first !== undefined) {
    const frame = await merged.run.ask("frame", [step, wholeView(merged.text.length), 400]);
    if (second === undefined) return { ...firstChosen(merged.run, frame, first), note: RULES };
    const trial = await merged.run.ask("tryMerge", [step, first, second, frame.viewport]);
    const { marks, words } = previewed(frame, trial);
    const refusal = `[error:That is too wide.] Width ${goal} allows at most ${counted(goal - 1, "view")} on each axis.`;
    return { marks, words, note: wordsOf(refusal) };
  }
  if (standing.kind === "givenUp" && !solution)
    return showing(
      merged.ground(step),
      `No merges within width ${goal} were found, so this may have no solution.`,
    );
  const start = solution
    ? "Here is one way. Play it, or step through it."
    : "Press two rectangles to merge them. A point counts as one.";
  if (step === 0) return { ...showing(merged.ground(0), start), note: solution ? [] : RULES };
  const marks = [merged.ground(step), merged.views(step)];
  if (standing.kind === "solved" && step === merged.last)
    return showing(marks, "One rectangle is left, and no box ever viewed too many.");
  const isTooWide = standing.kind === "tooWide" && standing.step === step;
  const onward =
    standing.kind === "unfinished" ? "Press the next two. If every merge is too wide, undo." : "";
  return showing(
    marks,
    `${merged.viewsSaid(step)}.`,
    isTooWide ? `[error:That is too many for width ${goal}.]` : onward,
  );
}

function showFinding(
  { pattern = new Uint32Array(), work, standing, solution }: Judged,
  merged: Merged,
): Showing {
  const { points, saysAvoided } = solution ?? work;
  const [ground, sigma] = [merged.ground(0), oneLine(pattern)];
  if (saysAvoided)
    return showing(ground, `No ${counted(pattern.length, "point")} of π form ${sigma}.`);
  if (standing.kind === "unfinished")
    return showing(
      [ground, rings(points, "ink", "chosen")],
      `Press ${counted(pattern.length, "point")} that lie as σ's entries do.`,
      chosenSoFar(points),
    );
  if (standing.kind !== "wrongOrder")
    return showing(
      [ground, embedding(points, pattern, "numbered as in σ", { isJoined: true })],
      `${standing.kind === "occurs" ? "π does contain it. " : ""}[embedding:These points] form ${sigma}.`,
    );
  const [left = 0, right = 0] = standing.entries.map((entry) => (pattern[entry] ?? 0) + 1);
  const wrong = standing.entries.map((entry) => points[entry] ?? 0);
  const others = points.filter((point) => !wrong.includes(point));
  return showing(
    [
      ground,
      { depth: "boxes", draw: (pen) => thread(pen, wrong, "error") },
      rings(others, "ink", "chosen"),
      rings(wrong, "error", "the wrong way round"),
      numbered(points, pattern, "ink"),
    ],
    `In σ the ${left} is ${left < right ? "below" : "above"} the ${right}, but [error:your points] for them lie the other way round.`,
    "From left to right, your points play σ's entries in turn. Press one to drop it.",
  );
}

function showGrid(
  { text, goal, work, standing, solution, cuts: found }: Judged,
  merged: Merged,
): Showing {
  const { points } = solution ?? work;
  const ground = merged.ground(0);
  if (found)
    return showing(
      [ground, gridCuts(found), rings(points, "grid", "a point of each cell")],
      "[grid:These cuts] leave a point in every cell.",
    );
  if (standing.kind === "givenUp") return showing(ground, `π has no $${goal} × ${goal}$ grid.`);
  const chosen = rings(points, "ink", "chosen", "ink");
  if (standing.kind !== "emptyCells")
    return showing(
      [ground, chosen],
      `Press ${counted(goal * goal, "point")}, so that cuts can make ${counted(goal, "column")} and ${counted(goal, "row")} with one of them in each cell.`,
      chosenSoFar(points),
    );
  const [columns = [], rows = []] = standing.cuts.map((at) => [0, ...at, text.length]);
  const empty = standing.cells.map(([x, y]) => ({
    left: columns[x] ?? 0,
    right: (columns[x + 1] ?? 0) - 1,
    bottom: rows[y] ?? 0,
    top: (rows[y + 1] ?? 0) - 1,
  }));
  return showing(
    [
      merged.ground(0, "faint"),
      cells(empty, "has none of them", 0.14, "error"),
      cuts(standing.cuts, "grid", "the cuts"),
      chosen,
    ],
    `Each column and each row must get ${spelled(goal)} of your points, as with [grid:these cuts]. But then [error:${counted(empty.length, "cell")}] ${empty.length > 1 ? "get" : "gets"} none.`,
    "Press a point to drop it.",
  );
}

/** `picked` are the members held for a merge. A second is held only if their box is too wide. */
export async function exerciseStill(
  judged: Judged,
  merged: Merged,
  step: number,
  picked: readonly number[] = [],
): Promise<Still> {
  const { task, pattern, text } = judged;
  const { marks, ...said } =
    task === "merge"
      ? await showMerging(judged, merged, step, picked)
      : task === "find"
        ? showFinding(judged, merged)
        : showGrid(judged, merged);
  const progress = task === "merge" ? ` · ${step} of ${text.length - 1} merges` : "";
  return {
    ...said,
    picture: merged.picture(marks),
    heading: `${judged.solution ? "A solution" : "Exercise"}${progress}`,
    label: String(step),
    inset: pattern && { values: pattern, roleOf: () => "ink" },
  };
}

function chosenSoFar(points: readonly number[]): string {
  if (points.length === 0) return "None is chosen yet.";
  return `You have chosen ${counted(points.length, "point")}. Press a chosen point again to drop it.`;
}
