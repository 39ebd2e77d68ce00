// The arguments that need no search: a few monotone runs, and nested blocks.
import type { Member, WhyAvoidance } from "#wasm";
import { counted, number, spelled } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { blocks } from "../../picture/marks/boxes";
import { dots, rings, threaded } from "../../picture/marks/points";
import { runRole } from "../../picture/palette";
import { hued, say, strong } from "../../picture/words";
import type { Beat } from "./beat";
import { pictureOf, type Subject } from "./subject";

/** More runs than this share one entry of the key. */
const OWN_KEYS = 4;

type Runs = Extract<WhyAvoidance["argument"], { kind: "runs" }>;

/** "two rising runs", or "one rising and one falling run". */
export function kindsOf(rising: boolean[]): string {
  const up = rising.filter(Boolean).length;
  const down = rising.length - up;
  if (up > 0 && down > 0) return `${spelled(up)} rising and ${counted(down, "falling run")}`;
  return counted(rising.length, up > 0 ? "rising run" : "falling run");
}

export function runMarks({ rising, runs }: Runs): Marks {
  const labelOf = (run: number): string => {
    if (runs.length > OWN_KEYS) return "each line joins one run";
    return `${rising[run] ? "rising" : "falling"} run${runs.length > 1 ? ` ${run + 1}` : ""}`;
  };
  return runs.map((run, index) => threaded(dots(run, runRole(index), labelOf(index))));
}

export function runBeats(subject: Subject, argument: Runs): Beat[] {
  const { name, values, conclusion } = subject;
  const { rising, runs, across } = argument;
  const kinds = kindsOf(rising);
  const shared = { marks: runMarks(argument), inset: pictureOf(subject) };
  const split: Beat = {
    ...shared,
    label: "runs",
    words: say`All the points of π lie in ${strong(kinds)}.`,
    note: say`A run goes one way from left to right, and may skip points.`,
  };
  if (across.length === 0) {
    const words = say`The entries of ${name} cannot be shared among such runs. ${conclusion}`;
    const note = say`Any points picked from π lie in ${kinds} too: those of one colour form one run.`;
    return [split, { ...shared, label: "no fit", words, note }];
  }
  const [own, opposite] = rising[0] ? ["rising", "fall"] : ["falling", "rise"];
  const longest: Beat = {
    ...shared,
    label: "one of each",
    words: say`Points that ${opposite} take at most one from each ${own} run, so at most
      ${spelled(runs.length)}. But ${name} needs ${spelled(values.length)}. ${conclusion}`,
    marks: [shared.marks, threaded(rings(across, "ink", `the most that ${opposite}`))],
  };
  return [split, longest];
}

/** `all` are the outer blocks that are not single points, each labelled with its depth. */
export function nestedMarks(all: readonly Member[]): Marks {
  return [
    blocks(
      all.filter(({ label }) => label > 0),
      "run0",
      "blocks, from the outside in",
    ),
  ];
}

export function blockBeats(subject: Subject, longest: number | undefined, all: Member[]): Beat[] {
  const { name, conclusion } = subject;
  const atDepth = (depth: number): Member[] => all.filter(({ label }) => label === depth);
  const outer = blocks(atDepth(1), "run0", "a block, as is each point outside these");
  const inner = blocks(atDepth(2), "run1", "a block within it");
  const lie = `lie along a diagonal${longest ? `, or there are at most ${number(longest)} of them` : ""}`;
  const shared = { inset: pictureOf(subject), isOfAll: true };
  return [
    {
      ...shared,
      label: "blocks",
      words: say`π falls into ${hued("run0", "blocks")}: squares that share no row or column with a
        point outside.`,
      note: say`${name} has no block but itself and its single entries.`,
      marks: [outer],
    },
    {
      ...shared,
      label: "inside one",
      words: say`An occurrence must lie inside one block, and that falls into
        ${inner ? hued("run1", "smaller blocks") : "single points"}.`,
      note: say`An occurrence that spans several blocks has at most one point in each. But the blocks ${lie},
        so such points cannot form ${name}.`,
      marks: [outer, inner],
    },
    {
      ...shared,
      label: "all the way",
      words: say`The same holds at every depth, down to single points, which are too small to hold it. ${conclusion}`,
      marks: nestedMarks(all),
    },
  ];
}
