import { computed, signal } from "@preact/signals";
import type { LowerBound, WidthBounds, WidthRange } from "#wasm";
import { compute } from "../worker/pool";
import type { Decomposition } from "./decomposition";
import type { Inputs } from "./inputs";
import { endTogether, pause, resource, type TaskWatch } from "./resource";
import type { Store } from "./store";

/** The bounds are shown after each round of so many seconds. Each round is longer than the last. */
const ROUND_SECONDS = Float64Array.of(0.2, 0.6, 1.5, 3, 6, 12);
/** On a longer text the picture comes first, and the width waits for it. */
const QUICK_LENGTH = 1000;
/** Long enough that fast typing starts no search. */
const PAUSE_MS = 30;

export interface Bounds extends Omit<WidthBounds, "report"> {
  text: Uint32Array;
  lower: number;
  /** The width of `merges`. */
  upper: number;
}

const figuresOf = ({ lower, upper, below }: Bounds): string =>
  [lower, upper, below.positions.length, Boolean(below.groups)].join();

/** The width of π, or bounds on it, refined in the background. */
export class WidthOfPi {
  private readonly found = signal<Bounds | undefined>(undefined);

  /** The lower bound that the link brings, as an opened proof does, once it has been checked. */
  readonly claim = resource((watch): Promise<LowerBound> | undefined => {
    const { store, inputs } = this;
    const text = inputs.pi.values.value;
    const keys = [store.key("lower"), store.key("groups"), store.key("search")] as const;
    if (!text || !keys[0] || !inputs.pi.settled.value) return undefined;
    return compute("claimedBound", [text, ...keys], watch);
  });

  /** The best bounds on the present π. */
  readonly bounds = computed((): Bounds | undefined => {
    const [found, claim] = [this.found.value, this.claim.fresh.value];
    if (!found || found.text !== this.inputs.pi.values.value) return undefined;
    if (!claim || claim.lower <= found.lower) return found;
    const byGroups = found.byGroups ?? found.below;
    return { ...found, lower: claim.lower, below: claim, grid: undefined, byGroups };
  });

  /** The bounds that an opened proof gives, by its own evidence, even if the page has found better. */
  readonly ofProof = computed((): Bounds | undefined => {
    const [below, run] = [this.claim.fresh.value, this.decomposition.recording.fresh.value];
    const merges = this.store.field("merges");
    if (!below || !merges || !run?.complete) return undefined;
    const { text, width: upper } = run;
    return { text, lower: below.lower, below, grid: undefined, byGroups: undefined, upper, merges };
  });

  private readonly isDue = computed(() => {
    const length = this.inputs.pi.values.value?.length ?? 0;
    return length <= QUICK_LENGTH || !this.decomposition.isAwaited.value;
  });

  readonly refinement = resource((watch) => {
    const text = this.inputs.pi.values.value;
    return text && this.isDue.value ? this.refine(text, watch) : undefined;
  });

  /** The least width seen for π, the decomposition in the picture included. */
  readonly upperBound = computed((): number | undefined => {
    const shown = this.decomposition.run.value;
    const own =
      shown?.complete && shown.text === this.inputs.pi.values.value ? shown.width : undefined;
    return this.bounds.value ? Math.min(this.bounds.value.upper, own ?? Infinity) : own;
  });

  /** Both bounds, as the core takes them. */
  readonly range = computed(
    (): WidthRange => ({ lower: this.bounds.value?.lower ?? 1, upper: this.upperBound.value }),
  );

  constructor(
    private readonly store: Store,
    private readonly inputs: Inputs,
    private readonly decomposition: Decomposition,
  ) {}

  start(): () => void {
    return endTogether(this.claim.start(), this.refinement.start());
  }

  private async refine(text: Uint32Array, watch: TaskWatch): Promise<true> {
    const show = ({ report: { lower, upper }, ...evidence }: WidthBounds): void => {
      // A worker goes on for a moment after it is aborted.
      if (watch.signal.aborted) return;
      const [old, now] = [this.found.peek(), { ...evidence, text, lower, upper }];
      // Evidence that is no better must not change under a viewer who is trying pairs on it.
      if (old?.text !== text || figuresOf(old) !== figuresOf(now)) this.found.value = now;
    };
    await pause(PAUSE_MS, watch);
    const onInterim = (interim: unknown): void => show(interim as WidthBounds);
    show(await compute("widthBounds", [text, ROUND_SECONDS], { ...watch, onInterim }));
    return true;
  }
}
