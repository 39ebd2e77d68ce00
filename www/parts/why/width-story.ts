import { computed, type ReadonlySignal } from "@preact/signals";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import type { PlotPointer } from "../../state/plot-layer";
import { endTogether, resource } from "../../state/resource";
import { store } from "../../state/store";
import { type Bounds, widthOfPi } from "../../state/width";
import { compute, record } from "../../worker/pool";
import { number } from "../controls/format";
import type { Telling } from "./beat";
import { lowerBoundBeats } from "./lower-bound";
import { nearestPoint } from "./pointing";
import { sampleOf, upperBoundBeats } from "./upper-bound";

/** Gathers the evidence for both bounds on the width, and keeps the pair that the user tries. */
export class WidthStory {
  /** One position or two, from 1, in the link. */
  readonly pair = store.setting("pair", "");

  /** The run in the picture, if none is narrower. */
  private readonly narrowRun = computed(() => {
    const run = decomposition.run.value;
    const bounds = widthOfPi.bounds.value;
    return run?.complete && run.text === bounds?.text && run.width <= bounds.upper
      ? run
      : undefined;
  });

  readonly evidence = resource((watch) => {
    const bounds = widthOfPi.bounds.value;
    const narrow = this.narrowRun.value;
    if (!bounds) return undefined;
    const { text, witness, merges } = bounds;
    return (async () => {
      const tried = witness
        ? await compute("triedBoxes", [text, witness, new Uint32Array()], watch)
        : [];
      const run = narrow ?? (await record(text, { strategy: "auto", merges }, watch));
      const sample = await sampleOf(run, watch).finally(() => narrow ?? run.close());
      return { bounds, tried, sample, isInPicture: narrow !== undefined };
    })();
  });

  /** The positions in `pair` that are among the lower bound's points. */
  private readonly pressed = computed(() => {
    const among = widthOfPi.bounds.value?.witness;
    const positions = new Set(this.pair.value.split(",").map((position) => Number(position) - 1));
    return [...positions].filter((position) => among?.includes(position)).slice(0, 2);
  });

  private readonly ownBox = resource((watch) => {
    const bounds = widthOfPi.bounds.value;
    const pair = Uint32Array.from(this.pressed.value).sort();
    if (!bounds?.witness || pair.length < 2) return undefined;
    return compute("triedBoxes", [bounds.text, bounds.witness, pair], watch);
  });

  private readonly trial = computed(() => {
    const [first, second] = this.pressed.value;
    if (first === undefined) return { step: -1, held: undefined, box: undefined };
    const held = second === undefined ? first : undefined;
    return { step: Number(this.step.value), held, box: this.ownBox.fresh.value?.[0] };
  });

  readonly telling = computed((): Telling | undefined => {
    const found = this.evidence.last.value;
    if (!found || found.bounds.text !== pi.values.value) return undefined;
    const { bounds, tried, sample, isInPicture } = found;
    const isExact = bounds.lower === sample.width;
    const range = isExact
      ? number(bounds.lower)
      : `${number(bounds.lower)} to ${number(sample.width)}`;
    const take = (): void => {
      store.update({ step: 0, ...(isInPicture ? {} : { merges: bounds.merges }) });
      this.close();
    };
    return {
      text: bounds.text,
      title: `Why the width is ${range}${pi.keepsTies.value ? ", with ties broken" : ""}`,
      beats: [
        ...lowerBoundBeats(bounds, tried, this.trial.value, (event) => this.press(event, bounds)),
        ...upperBoundBeats(sample, isExact),
      ],
      offer: { label: "See every merge", take },
    };
  });

  constructor(
    private readonly step: Pick<ReadonlySignal<string>, "value">,
    private readonly close: () => void,
  ) {}

  /** Returns the function that ends it. */
  start(): () => void {
    return endTogether(this.evidence.start(), this.ownBox.start());
  }

  private press(event: PlotPointer, { witness = new Uint32Array() }: Bounds): void {
    const position = witness[nearestPoint(event, witness) ?? -1];
    const before = this.pressed.peek().length === 1 ? this.pressed.peek() : [];
    const pair = position === undefined || before.includes(position) ? [] : [...before, position];
    this.pair.value = pair.map((at) => at + 1).join(",");
  }
}
