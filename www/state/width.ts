import { computed, effect, signal } from "@preact/signals";
import type { GridView, ReportWidth } from "#wasm";
import { compute } from "../worker/pool";
import { decomposition } from "./decomposition";
import { pi } from "./inputs";
import { pause, resource } from "./resource";
import { zeroBased } from "./verdicts";

/** The time given to each round. Rounds end when the bounds meet. */
const ROUND_SECONDS = [0.2, 3, 20];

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
    // On a long text the picture comes first.
    if (!text || (text.length > 1000 && this.decomposed.value !== text)) return undefined;
    return (async (): Promise<true> => {
      await pause(30, watch);
      let lastTook = 0;
      for (const seconds of ROUND_SECONDS) {
        // Each round begins with the same fixed work, which on a long text outlasts a short round.
        if (seconds < lastTook) continue;
        const began = performance.now();
        const { report, ...built } = await compute("widthBounds", [text, seconds], watch);
        lastTook = (performance.now() - began) / 1000;
        const found = { ...report, witness: zeroBased(report.positions), ...built };
        const known = this.bounds.peek() ?? found;
        const { lower, evidence, reason, witness, grid } =
          found.lower >= known.lower ? found : known;
        const { upper, merges } = found.upper <= known.upper ? found : known;
        this.best.value = { text, lower, evidence, reason, witness, grid, upper, merges };
        if (lower === upper) break;
      }
      return true;
    })();
  });

  /** The least width seen for π, the decomposition in the picture included. */
  readonly upperBound = computed((): number | undefined => {
    const shown = decomposition.run.value;
    const own = shown?.complete && shown.text === pi.values.value ? shown.width : undefined;
    return this.bounds.value ? Math.min(this.bounds.value.upper, own ?? Infinity) : own;
  });

  start(): void {
    effect(() => {
      const done = decomposition.recording.fresh.value;
      if (done) this.decomposed.value = done.text;
    });
    this.refinement.start();
  }
}

export const widthOfPi = new WidthOfPi();
