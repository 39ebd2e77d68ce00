// Why π has its width: the evidence for both bounds, and the pair that the viewer tries.
import { range } from "../../picture/format";
import type { Pointed } from "../../picture/mark";
import { rings } from "../../picture/marks/points";
import { say } from "../../picture/words";
import type { Store } from "../../state/store";
import { AT_START, NEW_QUESTION, readNumbers, writeNumbers } from "../../state/view";
import type { Bounds } from "../../state/width";
import type { Watch } from "../../worker/channel";
import { compute, type RecordedRun, record } from "../../worker/pool";
import type { Beat } from "./beat";
import type { Explanation } from "./explanation";
import { boxBeat, lowerBoundBeats } from "./lower-bound";
import { sampleOf, upperBoundBeats } from "./upper-bound";

/** A step of the lower bound, with the one or two points that the key `pair` names. */
async function tryPair(
  store: Store,
  bounds: Bounds,
  among: Uint32Array,
  usual: Beat,
  watch: Watch,
): Promise<Beat> {
  const named = new Set(readNumbers(store.key("pair")));
  const pressed = [...named].filter((position) => among.includes(position)).slice(0, 2);
  const press = ({ point = -1 }: Pointed): void => {
    const before = pressed.length === 1 ? pressed : [];
    const isNew = among.includes(point) && !before.includes(point);
    store.set({ pair: isNew ? writeNumbers([...before, point]) : "" });
  };
  const invited = {
    press,
    exhibits: [{ caption: say`Press any two points to try their box.`, groups: [] }],
  };
  if (pressed.length < 2) {
    const marks = typeof usual.marks === "function" ? [] : usual.marks;
    return { ...usual, ...invited, marks: [marks, rings(pressed, "pointed", "now press another")] };
  }
  const [box] = await compute(
    "triedBoxes",
    [bounds.text, among, Uint32Array.from(pressed).sort()],
    watch,
  );
  return { ...(box ? boxBeat(bounds, among, box, "You chose points") : usual), ...invited };
}

/** `shown` is the run in the picture, which serves for the upper bound if none is narrower. */
export async function explainWidth(
  store: Store,
  bounds: Bounds,
  shown: RecordedRun,
  keepsTies: boolean,
  watch: Watch,
): Promise<Explanation> {
  const { text, witness, merges, lower } = bounds;
  const isNarrowest = shown.complete && shown.width <= bounds.upper;
  const tried = witness
    ? await compute("triedBoxes", [text, witness, new Uint32Array()], watch)
    : [];
  const run = isNarrowest ? shown : await record(text, { strategy: "auto", merges }, watch);
  const sample = await sampleOf(run, watch).finally(() => isNarrowest || run.close());
  const below = lowerBoundBeats(bounds, tried);
  const take = (): void =>
    store.update({ ...AT_START, ...(isNarrowest ? {} : { merges }) }, { ...NEW_QUESTION, why: "" });
  return {
    title: `Why the width is ${range(lower, sample.width)}${keepsTies ? ", with ties broken" : ""}`,
    beats: [...below, ...upperBoundBeats(sample, lower === sample.width)],
    offer: { label: "See every merge", take },
    chosen: (beat, watch) =>
      witness && below.includes(beat) ? tryPair(store, bounds, witness, beat, watch) : undefined,
  };
}
