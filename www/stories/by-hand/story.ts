// The merges made so far, and the one that the viewer is choosing.

import type { Frame } from "#wasm";
import { number } from "../../picture/format";
import { plotOf } from "../../picture/marks/axes";
import { say, term, type Words } from "../../picture/words";
import type { Findings } from "../../state/findings";
import { pointed } from "../../state/pointed";
import { readNumbers } from "../../state/view";
import type { Shot, Showing, Still } from "../../story/story";
import { trackOf } from "../../story/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { Layers } from "../layers";
import { nameOfText, stemOf } from "../names";
import { alongMerges, frameOf, motionOf, stepMarks } from "../run/step";
import { stepWords } from "../run/words";
import type { Teller } from "../teller";
import { firstChosen, membersAmong, previewed } from "./choice";

/** A still of this story brings the family that it shows, for the mode to pick from. */
export interface Board extends Still {
  run: RecordedRun;
  frame: Frame;
}

function invitation(run: RecordedRun, { picture, step }: Frame): Words {
  if (picture.pointRasters.length > 0)
    return say`The points are too dense to pick at this scale. Zoom in, or ask for a hint.`;
  if (step === 0) return say`Pick two rectangles to ${term("merge")}. A point counts as one.`;
  const takeover =
    step < run.merges && ` Your merge replaces the rest of this run, after step ${number(step)}.`;
  return say`Pick two rectangles for the next merge.${takeover}`;
}

export const RULES = say`A box ${term("view", "views")} the rectangles that share its columns or its rows.
  The ${term("width")} is one more than the most that any box has viewed on one axis.`;

function nothingChosen(run: RecordedRun, frame: Frame, layers: Layers): Showing {
  const marks = stepMarks(run, frame, layers);
  if (frame.size === 1) return { marks, words: stepWords(run, frame, layers) };
  if (frame.last)
    return { marks, words: stepWords(run, frame, layers), note: invitation(run, frame) };
  return { marks, words: invitation(run, frame), note: RULES };
}

async function boardAt(
  { store, width, decomposition }: Findings,
  run: RecordedRun,
  step: number,
  shot: Shot,
  watch: Watch,
): Promise<Board> {
  const layers = new Layers(store);
  const isViewed = step === Math.min(store.field("step"), run.merges);
  const wanted = isViewed ? readNumbers(store.key("pick")) : [];
  // Until a second rectangle is held, the preview follows the pointer.
  const partner = wanted.length === 1 ? (pointed.value.label ?? []) : [];
  const narrowest = wanted.length > 0 ? width.upperBound.value : undefined;
  const failure = decomposition.recording.error.value;

  // Only the merges of Algorithm 1 can be taken over, so its gridding is left out.
  const frame = { ...(await frameOf(run, { step, beat: 0 }, shot, watch)), gridding: undefined };
  const [first, second] = await membersAmong(wanted.concat(partner), run, step, watch);
  let told: Showing;
  if (first === undefined) told = nothingChosen(run, frame, layers);
  else if (second === undefined) told = firstChosen(run, frame, first);
  else {
    const trial = await run.ask("tryMerge", [step, first, second, frame.viewport], watch);
    told = previewed(frame, trial, narrowest);
  }

  const progress = `${number(step)} of ${number(run.text.length - 1)} merges`;
  return {
    run,
    frame,
    picture: plotOf(run.text, frame.viewport, told.marks),
    heading: progress,
    label: step === 0 ? "start" : number(step),
    words: told.words,
    note: failure ? say`That run cannot be shown: ${failure}. Start from the points.` : told.note,
    motion: first === undefined ? motionOf(frame) : undefined,
    layers: layers.offered,
  };
}

export const tellByHand: Teller = (findings) => {
  const { store, decomposition, inputs } = findings;
  const run = decomposition.run.value;
  if (!run) return undefined;
  // A run that ends on a grid has one more step, which is no merge.
  const widths = run.widths.subarray(0, run.merges + 1);
  return {
    title: `Merging ${nameOfText(run.text, inputs.pi.keepsTies.value)} by hand`,
    name: `${stemOf(run.text)}-by-hand`,
    length: run.text.length,
    track: trackOf({ ...run, steps: run.merges, widths, beats: new Uint8Array() }),
    ...alongMerges(store),
    still: ({ step }, shot, watch) => boardAt(findings, run, step, shot, watch),
  };
};
