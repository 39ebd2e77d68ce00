import { batch, computed } from "@preact/signals";
import type { Interim, Pattern, ReportMatch, Text } from "#wasm";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import type { Inputs } from "./inputs";
import { resource } from "./resource";
import type { Store } from "./store";
import { Tied } from "./tied";
import { NEW_QUESTION } from "./view";

/** The time that the patterns share until the user gives them more. */
const FIRST_SECONDS = 10;
/** The verdicts of a set are shown in batches, since thousands may come within a second. */
const BATCH_MS = 100;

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
  text: Text;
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

export function decisionOf({ pattern, text }: Question, report: ReportMatch): Decision {
  const positions = report.positions && Uint32Array.from(report.positions).map((at) => at - 1);
  return { ...report, pattern, text, positions };
}

/** Whether π contains each pattern of σ. One worker prepares π once, and decides them in turns. */
export class Verdicts {
  readonly engine = computed(() => this.store.key("engine") || "auto");

  private readonly order = computed((): Order | undefined => {
    const patterns = this.inputs.sigma.patterns.value;
    const text = this.inputs.pi.text.value;
    return patterns && text && { patterns, text, engine: this.engine.value };
  });

  /** The time that the patterns share. */
  readonly seconds = new Tied<number>(this.order, FIRST_SECONDS);
  private readonly decisions = new Tied<Standing["decisions"]>(this.order, []);

  readonly work = resource((watch) => {
    const order = this.order.value;
    return order && this.decideTheRest(order, this.seconds.value, watch);
  });

  /** Until the user chooses a pattern of the set, the first one that π contains is shown. */
  readonly standing = computed((): Standing | undefined => {
    if (!this.order.value) return undefined;
    const { patterns, text } = this.order.value;
    const decisions = patterns.map((_, index) => this.decisions.value[index]);
    const said = decisions.map((decision) => decision?.verdict);
    const count = (verdict: string): number => said.filter((other) => other === verdict).length;
    const wanted = Number(this.store.key("pattern")) - 1;
    const chosen = patterns[wanted] ? wanted : Math.max(0, said.indexOf("contains"));
    return {
      text,
      patterns,
      decisions,
      contained: count("contains"),
      avoided: count("avoids"),
      chosen,
    };
  });

  constructor(
    private readonly store: Store,
    private readonly inputs: Inputs,
  ) {}

  choose(index: number): void {
    this.store.set({ ...NEW_QUESTION, pattern: String(index + 1) });
  }

  /** Gives the patterns that are still open this much time. */
  allowSeconds(seconds: number): void {
    batch(() => {
      this.seconds.value = seconds;
      this.work.restart();
    });
  }

  start(): () => void {
    return this.work.start();
  }

  private async decideTheRest(order: Order, seconds: number, watch: Watch): Promise<true> {
    const { patterns, text } = order;
    const earlier = this.decisions.peek();
    const known = earlier.map((found) => (found?.verdict === "undecided" ? undefined : found));
    const open = [...patterns.entries()].filter(([index]) => !known[index]);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => {
      clearTimeout(timer);
      timer = undefined;
      if (!watch.signal?.aborted) this.decisions.value = [...known];
    };
    const take = ({ index, report }: Interim): void => {
      // The worker counts among the open patterns alone. `place` is the index in the whole set.
      const [place, pattern] = open[index] ?? [];
      if (place === undefined || !pattern) return;
      known[place] ??= decisionOf({ pattern, text }, report);
      timer ??= setTimeout(show, BATCH_MS);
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
