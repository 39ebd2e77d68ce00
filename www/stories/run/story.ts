// The answer, and then the merges of the view's run, one by one.

import type { Frame } from "#wasm";
import { number } from "../../picture/format";
import { plotOf } from "../../picture/marks/axes";
import { shading, tieBands } from "../../picture/marks/conditions";
import { around } from "../../picture/projection";
import { say, term, type Words } from "../../picture/words";
import type { Findings } from "../../state/findings";
import type { Store } from "../../state/store";
import { NEW_STEP } from "../../state/view";
import { FOLLOW, withinPlot } from "../../state/zoom";
import type { Shot, Still, Story } from "../../story/story";
import { lastBeat, type Moment, trackOf } from "../../story/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { Layers } from "../layers";
import { nameOfText, stemOf } from "../names";
import type { Teller } from "../teller";
import { answerStill, occurrenceRings } from "../why/answer";
import { frameOf, graphOf, isMerge, motionOf, stepMarks } from "./step";
import { stepHeading, stepWords } from "./words";

/** So many times a merge's own size is shown around it, to have room for what it views. */
const ROOM_AROUND_MERGE = 4;

/**
 * How a story moves along a run. `lead` is 1 if the answer has a still of its own before the run
 * starts. The view calls that still beat −1 of step 0.
 */
function alongRun(
  store: Store,
  run: RecordedRun,
  lead = 0,
): Pick<Story, "length" | "track" | "moment" | "goTo"> {
  const beats = run.beats.slice();
  beats[0] = (beats[0] ?? 1) + lead;
  const track = { ...trackOf(run), beats };
  return {
    length: run.text.length,
    track,
    moment(): Moment {
      const [step, beat] = [store.field("step"), store.field("beat")];
      return {
        step,
        beat: beat === undefined ? beat : Math.max(0, beat + (step === 0 ? lead : 0)),
      };
    },
    goTo({ step, beat = lastBeat(track, step) }): void {
      const first = run.hasGridding ? beat - lead : -1;
      const later = beat === lastBeat(track, step) ? undefined : beat;
      store.update({ step, beat: step === 0 ? first : later }, NEW_STEP);
    },
  };
}

/** Each idea is explained once, at the first still that needs it. */
function lesson(
  { complete, hasGridding }: RecordedRun,
  frame: Frame,
  firstView: number,
): Words | undefined {
  if (complete && frame.size === 1 && frame.last)
    return say`Small ${term("width")} makes σ quick to find: the search only has to combine rectangles
      that view each other, and each views few.`;
  if (hasGridding) return undefined;
  const parts = [
    frame.step === 1 &&
      "A merge replaces two rectangles, or points, with the smallest box around both.",
    frame.step === firstView && "Two rectangles view each other if they share a column or a row.",
  ].filter(Boolean);
  return parts.length > 0 ? say`${parts.join(" ")}` : undefined;
}

async function frameAtMerge(
  run: RecordedRun,
  moment: Moment,
  shot: Shot,
  watch: Watch,
): Promise<Frame> {
  const { last, next } = await frameOf(run, moment, { zoom: undefined, cells: 1 }, watch);
  const box = (last ?? next)?.made;
  const zoom = box && withinPlot(around(box, ROOM_AROUND_MERGE), run.text.length);
  return frameOf(run, moment, { ...shot, zoom }, watch);
}

function labelOf(frame: Frame): string {
  if (!isMerge(frame) && frame.gridding?.kind === "grid") return "grid";
  if (frame.step === 0) return "start";
  return frame.step < 100 ? `merge ${frame.step}` : number(frame.step);
}

async function stepStill(
  findings: Findings,
  run: RecordedRun,
  moment: Moment,
  shot: Shot,
  watch: Watch,
): Promise<Still> {
  const { store, answer, inputs } = findings;
  const layers = new Layers(store);
  const isAtGrid = run.grid !== undefined && moment.step === run.steps;
  const occurrence = occurrenceRings(findings, run, isAtGrid);
  const positions = occurrence && answer.occurrenceFor(isAtGrid);
  const pattern = answer.question.value?.pattern;
  const isChosen = store.key("occurrence") !== "";
  const isPicked = positions !== undefined && positions === answer.fromGrid.fresh.value;
  const text = inputs.pi.text.value;
  const ties = text?.values === run.text && text.ties.length > 0 ? text.ties : undefined;
  // The two diagrams name every rectangle, so the plot does too while one is open.
  const hasDiagram = ["graph", "tree"].includes(store.key("panel"));
  layers.isOn("labels", "Every rectangle's name", hasDiagram);
  const follows = !shot.zoom && store.key("zoom") === FOLLOW;

  const frame = await (follows ? frameAtMerge : frameOf)(run, moment, shot, watch);
  const graph = await graphOf(run, moment.step, layers, watch);
  const shaded = pattern && positions && shading(pattern, run.text, positions);
  const picture = plotOf(
    run.text,
    frame.viewport,
    stepMarks(run, frame, layers, { occurrence, isChosen, graph }),
    shaded && layers.isOn("shading", "What σ shades") && shaded,
    ties && layers.isOn("ties", "Equal values") && tieBands(ties, frame.viewport),
  );
  const isGrid = frame.gridding?.kind === "grid";
  return {
    picture: { ...picture, isInset: run.hasGridding },
    heading: stepHeading(run, frame),
    label: labelOf(frame),
    words: stepWords(run, frame, layers),
    note:
      isGrid && isPicked
        ? say`σ is picked out of the grid: in each column, the point of the row that σ names.`
        : lesson(run, frame, firstViewOf(run)),
    motion: motionOf(frame),
    layers: layers.offered,
  };
}

const firstViews = new WeakMap<RecordedRun, number>();

/** The first step at which one rectangle views another. */
function firstViewOf(run: RecordedRun): number {
  const step = firstViews.get(run) ?? run.widths.findIndex((width) => width > 1);
  firstViews.set(run, step);
  return step;
}

export const tellRun: Teller = (findings) => {
  const { store, decomposition, inputs } = findings;
  const run = decomposition.run.value;
  if (!run) return undefined;
  // Algorithm 1 has a start of its own to show, so there the answer is a beat before it.
  const lead = run.hasGridding && inputs.sigma.patterns.value ? 1 : 0;
  return {
    ...alongRun(store, run, lead),
    title: `Merging ${nameOfText(run.text, inputs.pi.keepsTies.value)}`,
    name: stemOf(run.text),
    follows: true,
    still({ step, beat }, shot, watch): Promise<Still> {
      const isFirst = step === 0 && (run.hasGridding ? lead === 1 && beat === 0 : true);
      const own = step === 0 && beat !== undefined ? Math.max(0, beat - lead) : beat;
      const answer = isFirst ? answerStill(findings, run, shot, watch) : undefined;
      return answer ?? stepStill(findings, run, { step, beat: own }, shot, watch);
    },
  };
};
