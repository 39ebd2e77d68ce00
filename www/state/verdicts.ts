import { batch, computed } from "@preact/signals";
import type { Interim, Pattern, ReportMatch, Text } from "#wasm";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import { pi, sigma } from "./inputs";
import { resource } from "./resource";
import { store } from "./store";
import { Tied } from "./tied";

/** The time that the patterns share until the user gives them more. */
const FIRST_SECONDS = 10;
/** The verdicts of a set are shown in batches, since thousands may come within a second. */
const BATCH_MS = 100;

export const engine = store.setting("engine", "auto");

export interface Question {
  pattern: Pattern;
  text: Text;
}

/** The core's report on one pattern, with 0-based positions and the question that it answers. */
export interface Decision extends Question, Omit<ReportMatch, "pattern" | "positions"> {
  positions: Uint32Array | undefined;
}

/** How all the patterns stand at one moment. */
export interface Standing {
  patterns: readonly Pattern[];
  /** Undefined where the work goes on, or was stopped. */
  decisions: readonly (Decision | undefined)[];
  contained: number;
  avoided: number;
  /** The index of the pattern that the plot and the panels speak of. */
  chosen: number;
}

interface Order {
  patterns: Pattern[];
  text: Text;
  engine: string;
}

function zeroBased(positions: number[] | undefined): Uint32Array | undefined {
  return positions && Uint32Array.from(positions).map((position) => position - 1);
}

/** Whether π contains each pattern of σ. One worker prepares π once, and decides them in turns. */
class Verdicts {
  private readonly order = computed((): Order | undefined => {
    const patterns = sigma.patterns.value;
    const text = pi.text.value;
    return patterns && text && { patterns, text, engine: engine.value };
  });

  /** The time that the patterns share. */
  readonly seconds = new Tied<number>(this.order, FIRST_SECONDS);
  private readonly decisions = new Tied<Standing["decisions"]>(this.order, []);

  readonly work = resource((watch) => {
    const order = this.order.value;
    return order && this.decideTheRest(order, this.seconds.value, watch);
  });

  /** Until the user chooses, the first pattern that is contained speaks for the set. */
  readonly standing = computed((): Standing | undefined => {
    const patterns = this.order.value?.patterns;
    if (!patterns) return undefined;
    const decisions = patterns.map((_, index) => this.decisions.value[index]);
    const said = decisions.map((decision) => decision?.verdict);
    const count = (verdict: string): number => said.filter((other) => other === verdict).length;
    const wanted = Number(sigma.choice.value) - 1;
    const chosen = patterns[wanted] ? wanted : Math.max(0, said.indexOf("contains"));
    return { patterns, decisions, contained: count("contains"), avoided: count("avoids"), chosen };
  });

  choose(index: number): void {
    sigma.choice.value = String(index + 1);
  }

  /** Gives the patterns that are still open this much time. */
  allowSeconds(seconds: number): void {
    batch(() => {
      this.seconds.value = seconds;
      this.work.restart();
    });
  }

  start(): void {
    this.work.start();
  }

  private async decideTheRest(order: Order, seconds: number, watch: Watch): Promise<true> {
    const { patterns, text } = order;
    const earlier = this.decisions.peek();
    const known = earlier.map((found) => (found?.verdict === "undecided" ? undefined : found));
    const open = [...patterns.entries()].filter(([index]) => !known[index]);
    let timer: number | undefined;
    const show = (): void => {
      clearTimeout(timer);
      timer = undefined;
      if (!watch.signal?.aborted) this.decisions.value = [...known];
    };
    const take = ({ index, report }: Interim): void => {
      // The worker counts among the open patterns alone. `place` is the index in the whole set.
      const [place, pattern] = open[index] ?? [];
      if (place === undefined || !pattern) return;
      known[place] ??= { ...report, pattern, text, positions: zeroBased(report.positions) };
      timer ??= window.setTimeout(show, BATCH_MS);
    };
    show();
    if (open.length === 0) return true;
    const asked = open.map(([, pattern]) => pattern);
    const whole = await compute("decide", [asked, text, order.engine, seconds], {
      ...watch,
      onInterim: (interim) => take(interim as Interim),
    });
    // An interim may be lost, so the whole result fills in whatever is missing.
    for (const [index, report] of (whole.patterns ?? [whole]).entries()) take({ index, report });
    show();
    return true;
  }
}

export const verdicts = new Verdicts();
