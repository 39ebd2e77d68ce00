// Why π has its width: the evidence for both bounds, and the pair that the viewer tries.
import type { WhyTriedBox } from "#wasm";
import { number, range } from "../../picture/format";
import type { Pointed } from "../../picture/mark";
import { rings } from "../../picture/marks/points";
import { download } from "../../state/deliver";
import { notices } from "../../state/notices";
import type { Store } from "../../state/store";
import { AT_START, NEW_QUESTION, readNumbers, writeNumbers } from "../../state/view";
import type { Bounds } from "../../state/width";
import type { Watch } from "../../worker/channel";
import { compute, type RecordedRun, record } from "../../worker/pool";
import { stemOf } from "../names";
import type { Beat } from "./beat";
import { type Explanation, PROOF_SECONDS } from "./explanation";
import { argueByGroups } from "./groups";
import { argueByPoints, gridBeat, type LowerArgument } from "./lower-bound";
import { sampleOf, upperBoundBeats } from "./upper-bound";

/** The box of `pair`, or without one the boxes that are most worth showing. */
function boxesOf({ text, below }: Bounds, pair: number[], watch: Watch): Promise<WhyTriedBox[]> {
  const groups = below.groups ?? below.positions.map((_, index) => index);
  return compute(
    "triedBoxes",
    [text, below.positions, groups, Uint32Array.from(pair).sort()],
    watch,
  );
}

/** A step of the lower bound, with the one or two points that the key `pair` names. */
async function tryPair(
  store: Store,
  bounds: Bounds,
  argument: LowerArgument,
  usual: Beat,
  watch: Watch,
): Promise<Beat> {
  const among = bounds.below.positions;
  const named = new Set(readNumbers(store.key("pair")));
  const pressed = [...named].filter((position) => among.includes(position)).slice(0, 2);
  const press = ({ point = -1 }: Pointed): void => {
    const before = pressed.length === 1 ? pressed : [];
    const isNew = among.includes(point) && !before.includes(point);
    store.set({ pair: isNew ? writeNumbers([...before, point]) : "" });
  };
  const invited = { press, invitation: argument.invitation };
  if (pressed.length < 2) {
    const marks = typeof usual.marks === "function" ? [] : usual.marks;
    return { ...usual, ...invited, marks: [marks, rings(pressed, "pointed", "now press another")] };
  }
  const [box] = await boxesOf(bounds, pressed, watch);
  return { ...(box ? argument.boxBeat(box, "You chose points") : usual), ...invited };
}

function saveProof({ text, merges, below, byGroups }: Bounds): Promise<void> {
  return notices.attempt("No proof was written, though the bounds stand", async () => {
    const proof = await compute("widthProof", [text, merges, below, byGroups, PROOF_SECONDS]);
    download(proof.stored, `${stemOf(text)}-width-proof.json`);
    if (proof.lower < below.lower)
      notices.note(
        `The lower bound of ${number(below.lower)} cannot be written as groups or a short search, so the proof has ${number(proof.lower)}.`,
      );
  });
}

/** `shown` is the run in the picture, which serves for the upper bound if none is narrower. */
export async function explainWidth(
  store: Store,
  bounds: Bounds,
  shown: RecordedRun,
  keepsTies: boolean,
  watch: Watch,
): Promise<Explanation> {
  const { text, lower, grid } = bounds;
  const isNarrowest = shown.complete && shown.width <= bounds.upper;
  const merges = isNarrowest ? await shown.ask("mergesUpTo", [shown.merges], watch) : bounds.merges;
  const argument = argueByGroups(bounds) ?? argueByPoints(bounds);
  const byPairs = lower > 1 && !grid ? argument.beats(await boxesOf(bounds, [], watch)) : [];
  const run = isNarrowest ? shown : await record(text, { strategy: "auto", merges }, watch);
  const sample = await sampleOf(run, watch).finally(() => isNarrowest || run.close());
  const play = (): void =>
    store.update({ ...AT_START, ...(isNarrowest ? {} : { merges }) }, { ...NEW_QUESTION, why: "" });
  return {
    title: `Why the width is ${range(lower, sample.width)}${keepsTies ? ", with ties broken" : ""}`,
    beats: [...(grid ? [gridBeat(bounds, grid)] : byPairs), ...upperBoundBeats(sample, lower)],
    offers: [
      { label: "See every merge", take: play },
      { label: "Save a proof", take: () => saveProof({ ...bounds, merges }) },
    ],
    chosen: (beat, watch) =>
      byPairs.includes(beat) ? tryPair(store, bounds, argument, beat, watch) : undefined,
  };
}
