import { computed } from "@preact/signals";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import { store } from "../../state/store";
import { undoHistory } from "../../state/undo";
import type { RecordedRun } from "../../worker/pool";

/** A family in the picture, waiting for its next merge. */
export interface Turn {
  run: RecordedRun;
  /** How many merges led to it. */
  made: number;
}

export function isOver({ run, made }: Turn): boolean {
  return made === run.text.length - 1;
}

/** The family that is being merged by hand, and the changes made to the run. */
class Game {
  private readonly runInPicture = computed(() => {
    const shown = plot.framed.last.value;
    const settled = pi.settled.value && !decomposition.recording.pending.value;
    const current =
      shown?.run === decomposition.run.value && shown?.frame.step === player.step.value;
    return settled && current && shown?.run.text === pi.values.value ? shown?.run : undefined;
  });

  /** Undefined while the picture lags behind the state, when its labels cannot be trusted. */
  readonly turn = computed((): Turn | undefined => {
    const shown = this.runInPicture.value;
    return shown && { run: shown, made: Math.min(player.step.value, shown.merges) };
  });

  /** Merges that came from a link or a strategy are undone one by one. */
  readonly history = undoHistory(["pi", "strategy", "merges", "step"], () =>
    player.step.value > 0 ? { step: player.step.value - 1 } : undefined,
  );

  private readonly madeHere = new WeakSet<Uint32Array>();
  private readonly givenMerges = store.field("merges");

  /** Whether the run is still that of a strategy, an example or a link. */
  readonly isInherited = computed(
    () => !this.givenMerges.value || !this.madeHere.has(this.givenMerges.value),
  );

  /** Makes these merges the run, and shows its last step. */
  adopt(merges: Uint32Array): void {
    this.madeHere.add(merges);
    this.history.change({ merges, step: merges.length / 2 });
  }

  startOver(): void {
    this.adopt(new Uint32Array());
  }

  /** Makes a merge, in place of whatever the run went on to do. Says whether it was still in time. */
  async merge(at: Turn, first: number, second: number): Promise<boolean> {
    const before = await at.run.ask("mergesUpTo", [at.made]);
    if (this.turn.peek() !== at) return false;
    const merges = new Uint32Array(before.length + 2);
    merges.set(before);
    merges.set([Math.min(first, second), Math.max(first, second)], before.length);
    this.adopt(merges);
    return true;
  }
}

export const game = new Game();
