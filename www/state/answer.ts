import { computed, effect } from "@preact/signals";
import type { ReportCount, ReportEstimate } from "#wasm";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import { decomposition } from "./decomposition";
import { pi } from "./inputs";
import { player } from "./player";
import { pause, resource } from "./resource";
import { Tour } from "./tour";
import { engine, type Question, verdicts } from "./verdicts";

/** Nobody asked for the count, so it gets little time, and sampling less again. */
const COUNT_SECONDS = 1.5;
const SAMPLING_SECONDS = 0.7;
/** Long enough that fast typing starts no count. */
const COUNT_PAUSE_MS = 80;

/** The number of occurrences: exact if that comes in time, and else from a sample. */
interface Count {
  exact?: ReportCount;
  sampled?: ReportEstimate;
}

async function countOrSample({ pattern, text }: Question, watch: Watch): Promise<Count> {
  const exact = await compute("count", [pattern, text, COUNT_SECONDS], watch);
  if (exact) return { exact };
  return { sampled: await compute("estimate", [pattern, text, SAMPLING_SECONDS], watch) };
}

/** Whether the paper's methods apply: to a classical pattern, in a text that keeps no ties. */
export function isClassical({ pattern, text }: Question): boolean {
  return pattern.kind === "classical" && !text.keepsTies;
}

/** What is known of the chosen pattern: its verdict, its count and the marked occurrence. */
class Answer {
  private readonly pattern = computed(() => {
    const standing = verdicts.standing.value;
    return standing?.patterns[standing.chosen];
  });

  readonly question = computed((): Question | undefined => {
    const pattern = this.pattern.value;
    const text = pi.text.value;
    return pattern && text && { pattern, text };
  });

  /** Undefined while the work goes on, and after it was stopped. */
  readonly decision = computed(() => {
    const standing = verdicts.standing.value;
    return standing?.decisions[standing.chosen];
  });

  readonly tour = new Tour();

  readonly count = resource((watch) => {
    const found = this.decision.value;
    if (found?.verdict !== "contains") return undefined;
    return pause(COUNT_PAUSE_MS, watch).then(() => countOrSample(found, watch));
  });

  /** The pattern picked out of the grid in the picture, which knows neither shading nor ties. */
  readonly fromGrid = resource((watch) => {
    const asked = this.question.value;
    const run = decomposition.run.value;
    if (!run?.grid || asked?.pattern.kind !== "classical" || asked.text.ties.length > 0)
      return undefined;
    return run.ask("pickFromGrid", [asked.pattern.values], watch);
  });

  /** One that is easier to see than the first found. An engine that was asked for keeps its own. */
  private readonly spread = resource((watch) => {
    const found = this.decision.value;
    if (!found?.positions || engine.value !== "auto") return undefined;
    const spreading = compute("spread", [found.pattern, found.text, found.positions], watch);
    return spreading.then((positions) => ({ found, positions }));
  });

  /** The occurrence on show, as positions in the decision's text. */
  readonly occurrence = computed((): Uint32Array | undefined => {
    const found = this.decision.value;
    const run = decomposition.run.value;
    if (!found?.positions) return undefined;
    const toured = this.tour.progress.value;
    if (toured) return toured.seen[toured.index];
    const atGrid = run?.text === found.text.values && player.atEnd.value;
    const spread = this.spread.last.value;
    const first = spread?.found === found ? spread.positions : found.positions;
    return (atGrid && this.fromGrid.fresh.value) || first;
  });

  /** Marks the next occurrence, or the one before. After the last comes the first. */
  async stepOccurrence(direction: 1 | -1): Promise<void> {
    const found = this.decision.peek();
    if (found?.positions)
      await this.tour.step(found, this.occurrence.peek() ?? found.positions, direction);
  }

  start(): void {
    effect(() => {
      // Read only to follow it: a new question ends the tour.
      this.question.value;
      return () => this.tour.reset();
    });
    this.spread.start();
    this.count.start();
    this.fromGrid.start();
  }
}

/** The answer that the card, the plot and the panels speak of. */
export const answer = new Answer();
