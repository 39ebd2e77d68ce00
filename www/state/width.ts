import { computed, signal } from "@preact/signals";
import type { GridView, ReportWidth, WidthBounds, WidthRange } from "#wasm";
import { compute } from "../worker/pool";
import type { Decomposition } from "./decomposition";
import type { Inputs } from "./inputs";
import { pause, resource, type TaskWatch } from "./resource";

/** The bounds are shown after each round of so many seconds: at once, soon, and at last. */
const ROUND_SECONDS = Float64Array.of(0.2, 3, 20);
/** On a longer text the picture comes first, and the width waits for it. */
const QUICK_LENGTH = 1000;
/** Long enough that fast typing starts no search. */
const PAUSE_MS = 30;

export interface Bounds extends Omit<ReportWidth, "positions"> {
  text: Uint32Array;
  /** The positions of the points that `reason` speaks of. */
  witness: Uint32Array | undefined;
  /** The grid that it speaks of. */
  grid: GridView | undefined;
  /** A decomposition of width `upper`. */
  merges: Uint32Array;
}

/** The width of π, or bounds on it, refined in the background. */
export class WidthOfPi {
  private readonly best = signal<Bounds | undefined>(undefined);

  /** The best bounds on the present π. */
  readonly bounds = computed(() =>
    this.best.value?.text === this.inputs.pi.values.value ? this.best.value : undefined,
  );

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
    private readonly inputs: Inputs,
    private readonly decomposition: Decomposition,
  ) {}

  start(): () => void {
    return this.refinement.start();
  }

  private async refine(text: Uint32Array, watch: TaskWatch): Promise<true> {
    const show = ({ report, ...evidence }: WidthBounds): void => {
      // A worker goes on for a moment after it is aborted.
      if (watch.signal.aborted) return;
      this.best.value = { ...report, ...evidence, text };
    };
    await pause(PAUSE_MS, watch);
    const onInterim = (interim: unknown): void => show(interim as WidthBounds);
    show(await compute("widthBounds", [text, ROUND_SECONDS], { ...watch, onInterim }));
    return true;
  }
}
