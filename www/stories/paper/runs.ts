// Section 7: t monotone runs give width at most 6t − 5, and any text has few runs.

import type { Neighbours, Pins } from "#wasm";
import { counted } from "../../picture/format";
import type { Picture } from "../../picture/mark";
import { band, ghosts, subjectBox, VIEWS } from "../../picture/marks/boxes";
import { dots, threaded } from "../../picture/marks/points";
import type { Bounds } from "../../picture/projection";
import type { Dial } from "../../story/story";
import { linesOf, onAxis, tag, viewsInWords } from "../prose";
import type { Example, Given } from "./given";
import type { Merged } from "./merged";
import type { Result, Step } from "./result";
import { MOST_POINTS, mergeDial, random } from "./shared";

/** Merges along the runs, up to a step, and one pair of neighbours there. */
interface AlongRuns extends Pins {
  merged: Merged;
  t: number;
  step: number;
  axis: number;
  pair: Neighbours;
  dials: Record<"step" | "pair" | "axis", Dial>;
}

export const interleaved = (length: number, runs: number): Example => ({
  recipe: (seed) => ({ kind: "monotone", length, runs, seed }),
});

export async function onRuns(given: Given, example: Example): Promise<Merged> {
  return given.record(await given.text(example), { strategy: "monotone" });
}

export const runCount = ({ run }: Merged): number => Math.max(...(run.runOfPoint ?? [0])) + 1;

async function alongRuns(given: Given): Promise<AlongRuns> {
  const merged = await onRuns(given, interleaved(27, 3));
  const t = runCount(merged);
  const lastWithPair = merged.text.length - t - 1;
  const step = mergeDial(given, lastWithPair, Math.floor(lastWithPair * 0.55), 0);
  const axis = given.dial("Axis", "axis", { max: 1, otherwise: 0, names: ["columns", "rows"] });
  const pins = await merged.run.ask("pins", [step.value]);
  // The pair to begin with is one that both pins and overhangs, if any does.
  const fullness = pins.pairs.map(({ pinned, overhanging }) =>
    [pinned, overhanging].reduce((sum, all) => sum + Math.sqrt(all[axis.value]?.length ?? 0), 0),
  );
  const otherwise = fullness.indexOf(Math.max(...fullness)) + 1;
  const dial = given.dial("Pair", "choice", { min: 1, max: pins.pairs.length, otherwise });
  const pair = pins.pairs[dial.value - 1];
  if (!pair) throw new Error("no run of π has two points");
  return {
    ...pins,
    merged,
    t,
    step: step.value,
    axis: axis.value,
    pair,
    dials: { step, pair: dial, axis },
  };
}

/** The family on its runs, a pair's box with its band, and some of what it views there. */
function pairPicture(
  { merged, step, axis }: AlongRuns,
  pair: Neighbours,
  labels: readonly number[],
  label: string,
): Picture {
  return merged.onRunsAt(
    step,
    band(pair.made, axis),
    subjectBox(pair.made, { role: "ink", label: "the pair's box", isDashed: true }),
    merged.outlined(labels, { role: VIEWS[axis]?.role ?? "xView", label }),
  );
}

function pinStep(of: AlongRuns): Step {
  const { axis, pair, dials } = of;
  const pinned = pair.pinned[axis] ?? [];
  return {
    label: "pins",
    picture: pairPicture(of, pair, pinned, "pinned"),
    words: `Take a **pair**: two neighbours on one run. On an axis it ${onAxis(axis, "pins")} each other
      rectangle that lies wholly within its box's ${linesOf(axis)}. It pins none of its own run.`,
    here: `This pair pins ${counted(pinned.length, "rectangle")}.`,
    dials: [dials.step, dials.pair, dials.axis],
  };
}

function averageSteps(of: AlongRuns): Step[] {
  const { merged, step, axis, pairs, totals, t, dials } = of;
  const pinning = (label: number, run: number): Neighbours[] =>
    pairs.filter((pair) => pair.run === run && pair.pinned[axis]?.includes(label));
  const all = merged
    .labels(step)
    .flatMap((label) => pairs.map(({ run }) => ({ label, by: pinning(label, run) })));
  const boxesOf = (some: Neighbours[]): Bounds[] => some.map(({ made }) => made);
  const [most] = all.sort((a, b) => b.by.length - a.by.length);
  const { runOfPoint } = merged.run;
  const boxes = merged.boxes(
    merged.labels(step).filter((label) => (runOfPoint?.[merged.points(label)[0] ?? 0] ?? 0) < 2),
  );
  const first = boxes.toSorted((a, b) => (axis === 0 ? a.left - b.left : a.bottom - b.bottom))[0];
  const last = boxes.toSorted((a, b) => (axis === 0 ? b.right - a.right : b.top - a.top))[0];
  const outermost = [...new Set([first, last].flatMap((box) => box?.label ?? []))];
  return [
    {
      label: "at most two",
      picture: merged.onRunsAt(
        step,
        most && [
          band(merged.box(most.label), axis),
          merged.outlined([most.label], { role: "ink", label: "pinned", isNamed: true }),
          ghosts(boxesOf(most.by), "a pair that pins it"),
        ],
      ),
      words: `Along one run, the boxes of two pairs share ${linesOf(axis)} only if the pairs share a rectangle.
        So a rectangle is pinned by at most two pairs of each other run.`,
      here: `Here ${tag(most?.label ?? 0)} is pinned by ${counted(most?.by.length ?? 0, "pair")} of one run.`,
    },
    {
      label: "two runs",
      picture: merged.onRunsAt(
        step,
        merged.outlined(outermost, { role: "ink", label: "outermost of two runs" }),
      ),
      words: `Take two runs, with $a$ and $b$ rectangles. Neither pins the one that begins first, nor the one
        that ends last. So they pin each other at most $2(a + b − 2)$ times: twice for each of their pairs.`,
      here: "If one rectangle both begins first and ends last, it is its whole run, and there are no such pins.",
    },
    {
      label: "average",
      picture: merged.onRunsAt(
        step,
        ghosts(
          boxesOf(pairs.filter(({ run }) => run === of.pair.run)),
          "the pairs of one run",
          true,
        ),
      ),
      words: `Add that up over any two runs. Each run goes with $t − 1$ others, so on each axis there are at
        most $2(t − 1)$ pins for each pair.`,
      here: `Here ${counted(pairs.length, "pair")} ${pairs.length === 1 ? "has" : "have"}
        ${counted(totals[axis] ?? 0, "pin")} in all. The bound is ${2 * (t - 1) * pairs.length}.`,
    },
  ].map((each) => ({ ...each, dials: [dials.step, dials.axis] }));
}

function viewSteps(of: AlongRuns): Step[] {
  const { axis, pair, pairs, best = 0, t, dials } = of;
  const fewest = pairs[best] ?? pair;
  const overhanging = pair.overhanging[axis] ?? [];
  return [
    {
      label: "best pair",
      picture: pairPicture(of, fewest, fewest.pinned[axis] ?? [], "pinned"),
      words: `On both axes together, a pair has at most $4(t − 1)$ pins on average. So some pair has no more
        than that on either axis. Merge that one.`,
      here: `Here it pins ${viewsInWords(fewest.pinned, "rectangle")}, and $4(t − 1) = ${4 * (t - 1)}$.`,
      dials: [dials.step, dials.axis],
    },
    {
      label: "overhang",
      picture: pairPicture(of, pair, overhanging, "viewed, not pinned"),
      words: `Whatever else a pair's box views ${onAxis(axis, "sticks out")} at one of its two ends. Each other
        run has at most one rectangle at each end. So the merged box views at most
        $4(t − 1) + 2(t − 1) = 6(t − 1)$.`,
      here: `Here ${counted(overhanging.length, "rectangle")} ${overhanging.length === 1 ? "sticks" : "stick"} out.`,
      dials: [dials.step, dials.pair, dials.axis],
    },
  ];
}

async function tellBound(given: Given): Promise<Step[]> {
  const of = await alongRuns(given);
  const { merged, t, step, dials } = of;
  return [
    {
      label: "runs",
      picture: merged.onRunsAt(0),
      words: "Let π be split into $t$ **monotone runs**: subsequences that each rise or fall.",
      here: `Here $t = ${t}$.`,
    },
    {
      label: "along runs",
      picture: merged.onRunsAt(step),
      words: `Merge only neighbours on one run. Then each run stays a rising or falling chain of rectangles,
        no two of which view each other. We need a pair whose box views few of the others.`,
      dials: [dials.step],
    },
    pinStep(of),
    ...averageSteps(of),
    ...viewSteps(of),
    {
      label: "the end",
      picture: merged.onRunsAt(merged.text.length - t),
      words: `An older rectangle gains a view only if it lies between the two parts, and then views no more
        than their box. So every family is $(6t − 5)$-wide. Once each run is one rectangle, merge those $t$
        in any order.`,
      here: `Here the merges are ${merged.width}-wide, and $6t − 5 = ${6 * t - 5}$.`,
    },
  ];
}

export const MONOTONE_WIDTH: readonly Result[] = [
  {
    id: "7.1",
    kind: "Proposition",
    title: "few runs give small width",
    statement: "If π splits into $t$ monotone runs, then $w(π) ≤ 6t − 5$.",
    uses: ["7.2", "7.3"],
    mostPoints: MOST_POINTS,
    tell: tellBound,
  },
  {
    id: "7.2",
    kind: "Claim",
    title: "neighbours pin few on average",
    statement:
      "On each axis, two neighbours on one of $t$ runs pin at most $2(t − 1)$ rectangles on average.",
    uses: [],
    mostPoints: MOST_POINTS,
    tell: (given) => alongRuns(given).then((of) => [pinStep(of), ...averageSteps(of)]),
  },
  {
    id: "7.3",
    kind: "Claim",
    title: "the best pair views few",
    statement:
      "The box of the neighbours with the fewest pins views at most $6(t − 1)$ others on each axis.",
    uses: ["7.2"],
    mostPoints: MOST_POINTS,
    tell: (given) => alongRuns(given).then((of) => [pinStep(of), ...viewSteps(of)]),
  },
];

async function tellFewRuns(given: Given): Promise<Step[]> {
  const merged = await given.merged(random(36));
  const runs = await merged.run.ask("longestRuns", []);
  const dial = given.dial("Run", "choice", { min: 1, max: runs.length, otherwise: 1 });
  const [run = [], left] = [runs[dial.value - 1], runs.slice(dial.value - 1).flat()];
  const runOf = merged.text.map((_, point) => runs.findIndex((own) => own.includes(point)));
  return [
    {
      label: "a long run",
      picture: merged.faintAt(
        0,
        dots(left, "muted", "not yet taken"),
        threaded(dots(run, "run0", "a longest run of those")),
      ),
      words: `By Erdős and Szekeres, any $m$ points have [run0:a monotone run] of at least $√m$. Take it out,
        and repeat. Each time, the square root of what is left falls by $1/2$ or more.`,
      here: `Here ${run.length} of ${left.length} are taken.`,
      dials: [dial],
    },
    {
      label: "few runs",
      picture: merged.picture(merged.ground(0, runOf)),
      words: `So any π splits into $t ≤ 2√n$ runs. With that $t$, Theorem 7.6 takes $(2√n)^ℓ^ ℓ² n²$ time, and
        polynomial space.`,
      here: `Here $t = ${runs.length}$ and $n = ${merged.text.length}$.`,
    },
  ];
}

export const POLYNOMIAL_SPACE: Result = {
  id: "7.7",
  kind: "Theorem",
  title: "polynomial space suffices",
  statement: "For any π, matching takes $n^ℓ/2 + o(ℓ)^$ time and polynomial space.",
  uses: ["7.6"],
  mostPoints: MOST_POINTS,
  tell: tellFewRuns,
};
