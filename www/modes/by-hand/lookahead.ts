import { computed, signal } from "@preact/signals";
import type { Finish, Judgement, Reach, WidthRange } from "#wasm";
import { endTogether, resource, type TaskWatch } from "../../state/resource";
import { Tied } from "../../state/tied";
import { inputs, width as widthOfPi } from "../../ui/page";
import type { Watch } from "../../worker/channel";
import { compute } from "../../worker/pool";
import { type Turn, turn } from "./game";

/** The time given to each round of the search. Rounds end once nothing is left to prove. */
const ROUND_SECONDS = [0.2, 2, 10];
/** Up to this length, the first round is quick enough to wait for before saying anything. */
const QUICK_LENGTH = 100;
/** Past this length, the page looks ahead only when it is asked to. */
export const LOOKAHEAD_LENGTH = 20_000;

/** How far the search from one turn has got. */
interface Search {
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

/** A search, and what the core makes of it. */
export interface Outlook extends Search, Judgement {
  /** The bounds on the width of π that it was judged against. */
  against: WidthRange;
}

function rangeOfFinishes({ lower, finish }: Search): WidthRange {
  return { lower, upper: finish?.width };
}

async function judged(search: Search, watch: Watch): Promise<Outlook> {
  const against = widthOfPi.range.peek();
  const finishes = rangeOfFinishes(search);
  const judgement = await compute("judgeFinishes", [search.turn.made, finishes, against], watch);
  return { ...search, ...judgement, against };
}

/** The width so far, the best way on from there, and how both compare with the optimum. */
class Lookahead {
  private readonly latest = signal<Outlook | undefined>(undefined);

  /** May belong to the turn before, for a moment. */
  readonly outlook = computed(() =>
    this.latest.value?.turn.run.text === inputs.pi.values.value ? this.latest.value : undefined,
  );

  /** Whether help was asked for in this turn, which starts the search whatever the length. */
  readonly isAsked = new Tied<boolean>(turn, false);

  readonly search = resource((watch) => {
    const at = turn.value;
    if (!at) return undefined;
    return this.searchFrom(at, at.run.text.length <= LOOKAHEAD_LENGTH || this.isAsked.value, watch);
  });

  /** Judges the outlook again when the bounds on the width of π have moved since. */
  private readonly revision = resource((watch) => {
    const now = this.outlook.value;
    if (!now || now.against === widthOfPi.range.value) return undefined;
    return judged(now, watch).then((revised) => {
      if (this.latest.peek() === now) this.latest.value = revised;
    });
  });

  /** Proved bounds on the width of π. Unless they meet, they wait for the width search's first result. */
  readonly optimum = computed((): { lower: number; upper: number } | undefined => {
    const { lower, upper } = this.outlook.value?.optimum ?? widthOfPi.range.value;
    const isReady = upper !== undefined && (widthOfPi.bounds.value || lower === upper);
    return isReady ? { lower, upper } : undefined;
  });

  /** Whether an optimal decomposition begins with the merges so far. Both answers are proved. */
  readonly reach = computed(
    (): Reach => (this.optimum.value && this.outlook.value?.reach) ?? "open",
  );

  /** Returns the function that ends it. */
  start(): () => void {
    return endTogether(this.search.start(), this.revision.start());
  }

  /** What is known without a search. Keeping an earlier finish keeps the hints on one course. */
  private async recall(at: Turn, watch: Watch): Promise<Search> {
    const { run, made } = at;
    const merges = await run.ask("mergesUpTo", [made], watch);
    const width = await run.ask("widthUpTo", [made], watch);
    const own = run.complete
      ? { merges: await run.ask("mergesUpTo", [run.merges], watch), width: run.width }
      : undefined;
    const best = widthOfPi.bounds.peek();
    const earlier = this.outlook.peek();
    const known = [earlier?.finish, own, best && { merges: best.merges, width: best.upper }].filter(
      (finish) => finish !== undefined,
    );
    const finish = known[(await compute("narrowestFinish", [merges, known], watch)) ?? -1];
    const rounds = finish && finish === earlier?.finish ? Math.min(1, earlier.rounds) : 0;
    return { turn: at, merges, width, lower: width, finish, rounds };
  }

  private async searchFrom(at: Turn, searching: boolean, watch: TaskWatch): Promise<true> {
    const { text } = at.run;
    let now = await judged(await this.recall(at, watch), watch);
    if (text.length > QUICK_LENGTH) this.latest.value = now;
    for (const seconds of searching ? ROUND_SECONDS : []) {
      if (now.isSettled) break;
      const known = rangeOfFinishes(now);
      const found = await compute("lookAhead", [text, now.merges, known, seconds], watch);
      const finish = found.narrower ?? now.finish;
      now = await judged({ ...now, lower: found.lower, finish, rounds: now.rounds + 1 }, watch);
      this.latest.value = now;
    }
    this.latest.value = now;
    return true;
  }
}

export const lookahead = new Lookahead();
