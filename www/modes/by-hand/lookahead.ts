import { computed, signal } from "@preact/signals";
import type { Trial } from "#wasm";
import { pi } from "../../state/inputs";
import { resource, type TaskWatch } from "../../state/resource";
import { widthOfPi } from "../../state/width";
import type { Watch } from "../../worker/channel";
import { compute } from "../../worker/pool";
import { game, isOver, type Turn } from "./game";

/** The time given to each round of the search. Rounds end once nothing is left to prove. */
const ROUND_SECONDS = [0.2, 2, 10];
/** Up to this length, the first round is quick enough to wait for before saying anything. */
const QUICK_LENGTH = 100;
/** Past this length, the page looks ahead only when it is asked to. */
export const LOOKAHEAD_LENGTH = 20_000;

interface Finish {
  merges: Uint32Array;
  width: number;
}

export interface Outlook {
  turn: Turn;
  /** The merges so far. */
  merges: Uint32Array;
  /** Their width. */
  width: number;
  /** No finish from here is narrower. */
  lower: number;
  /** The narrowest finish known, the merges so far included. */
  finish: Finish | undefined;
  /** Rounds of the search done. A finish that an earlier search found counts as one. */
  rounds: number;
}

function continues({ merges }: Finish, start: Uint32Array): boolean {
  return start.every((label, index) => label === merges[index] || label === merges[index ^ 1]);
}

function narrowest(finishes: (Finish | undefined)[]): Finish | undefined {
  return finishes.filter((finish) => finish !== undefined).sort((a, b) => a.width - b.width)[0];
}

/** Whether it is proved that no finish is narrower than the one known. */
export function isSettled({ finish, lower }: Outlook): boolean {
  return (
    finish !== undefined && finish.width <= Math.max(lower, widthOfPi.bounds.value?.lower ?? 1)
  );
}

/** The width so far, the best way on from there, and how both compare with the optimum. */
class Lookahead {
  private readonly latest = signal<Outlook | undefined>(undefined);

  /** May belong to the turn before, for a moment. */
  readonly outlook = computed(() =>
    this.latest.value?.turn.run.text === pi.values.value ? this.latest.value : undefined,
  );

  /** The turn at which help was asked for, which starts the search whatever the length. */
  readonly askedAt = signal<Turn | undefined>(undefined);
  private readonly searches = computed(() => {
    const at = game.turn.value;
    return at && (at.run.text.length <= LOOKAHEAD_LENGTH || this.askedAt.value === at);
  });

  readonly search = resource((watch) => {
    const [at, searching] = [game.turn.value, this.searches.value];
    return at && this.searchFrom(at, searching === true, watch);
  });

  /** Proved bounds on the width of π. */
  readonly optimum = computed((): { lower: number; upper: number } | undefined => {
    const now = this.outlook.value;
    const upper = Math.min(widthOfPi.upperBound.value ?? Infinity, now?.finish?.width ?? Infinity);
    const lower = Math.max(
      widthOfPi.bounds.value?.lower ?? 1,
      now?.turn.made === 0 ? now.lower : 1,
    );
    return upper < Infinity && (widthOfPi.bounds.value || lower === upper)
      ? { lower, upper }
      : undefined;
  });

  /** Whether an optimal decomposition begins with the merges so far. Both answers are proved. */
  readonly reach = computed((): "within" | "lost" | "open" => {
    const [now, best] = [this.outlook.value, this.optimum.value];
    if (!now || !best) return "open";
    if (now.lower > best.upper) return "lost";
    return now.finish && now.finish.width <= best.lower ? "within" : "open";
  });

  /** Whether a merge would widen the run to more than π is known to allow. */
  isCostly({ before, after }: Trial): boolean {
    return after > before && after > (this.optimum.value?.upper ?? Infinity);
  }

  /** What is known without a search. Keeping an earlier finish keeps the hints on one course. */
  private async recall(at: Turn, watch: Watch): Promise<Outlook> {
    const { run, made } = at;
    const merges = await run.ask("mergesUpTo", [made], watch);
    const width = await run.ask("widthUpTo", [made], watch);
    const own = run.complete
      ? { merges: await run.ask("mergesUpTo", [run.merges], watch), width: run.width }
      : undefined;
    const [best, earlier] = [widthOfPi.bounds.peek(), this.outlook.peek()];
    const known = [earlier?.finish, own, best && { merges: best.merges, width: best.upper }];
    const finish = narrowest(known.filter((finish) => finish && continues(finish, merges)));
    const rounds = finish && finish === earlier?.finish ? Math.min(1, earlier.rounds) : 0;
    return { turn: at, merges, width, lower: width, finish, rounds };
  }

  private async searchFrom(at: Turn, searching: boolean, watch: TaskWatch): Promise<true> {
    const { text } = at.run;
    let now = await this.recall(at, watch);
    watch.signal.throwIfAborted();
    if (text.length > QUICK_LENGTH || isSettled(now)) this.latest.value = now;
    for (const seconds of searching ? ROUND_SECONDS : []) {
      if (isOver(at) || isSettled(now)) break;
      const found = await compute("bestCompletion", [text, now.merges, seconds], watch);
      const finish = narrowest([now.finish, { merges: found.merges, width: found.upper }]);
      now = { ...now, finish, lower: Math.max(now.lower, found.lower), rounds: now.rounds + 1 };
      this.latest.value = now;
    }
    this.latest.value = now;
    return true;
  }
}

export const lookahead = new Lookahead();
