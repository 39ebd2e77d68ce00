import { computed, effect, signal } from "@preact/signals";
import type { GridView, ReportWidth, WidthBounds, WidthRange } from "#wasm";
import { compute } from "../worker/pool";
import { decomposition } from "./decomposition";
import { pi } from "./inputs";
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
class WidthOfPi {
  private readonly best = signal<Bounds | undefined>(undefined);

  /** The best bounds on the present π. */
  readonly bounds = computed(() =>
    this.best.value?.text === pi.values.value ? this.best.value : undefined,
  );

  /** The last text whose decomposition was recorded. */
  private readonly decomposed = signal<Uint32Array | undefined>(undefined);

  readonly refinement = resource((watch) => {
    const text = pi.values.value;
    if (!text || (text.length > QUICK_LENGTH && this.decomposed.value !== text)) return undefined;
    return this.refine(text, watch);
  });

  /** The least width seen for π, the decomposition in the picture included. */
  readonly upperBound = computed((): number | undefined => {
    const shown = decomposition.run.value;
    const own = shown?.complete && shown.text === pi.values.value ? shown.width : undefined;
    return this.bounds.value ? Math.min(this.bounds.value.upper, own ?? Infinity) : own;
  });

  /** Both bounds, as the core takes them. */
  readonly range = computed(
    (): WidthRange => ({ lower: this.bounds.value?.lower ?? 1, upper: this.upperBound.value }),
  );

  start(): void {
    effect(() => {
      const done = decomposition.recording.fresh.value;
      if (done) this.decomposed.value = done.text;
    });
    this.refinement.start();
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

export const widthOfPi = new WidthOfPi();
