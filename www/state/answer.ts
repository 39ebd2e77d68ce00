import { batch, computed, effect, type ReadonlySignal } from "@preact/signals";
import { compute } from "../worker/pool";
import { decomposition } from "./decomposition";
import { pi, sigma } from "./inputs";
import { player } from "./player";
import { endTogether, pause, resource } from "./resource";
import { store } from "./store";
import { Tied } from "./tied";
import { Tour } from "./tour";

const FIRST_SECONDS = 10;
const COUNT_SECONDS = 1.5;

export const engine = store.setting("engine", "auto");

export interface Question {
  pattern: Uint32Array;
  text: Uint32Array;
}

/** Whether π contains one pattern, how often, and which occurrence is marked. */
export class Answer {
  readonly question = computed((): Question | undefined => {
    const [pattern, text] = [this.pattern.value, pi.values.value];
    return pattern && text && { pattern, text };
  });

  /** The time the present question is given. */
  readonly seconds = new Tied<number>(this.question, FIRST_SECONDS);

  readonly tour = new Tour();

  /** The verdict, with the question that it answers. */
  readonly decision = resource((watch) => {
    const asked = this.question.value;
    if (!asked) return undefined;
    const { pattern, text } = asked;
    const decided = compute("decide", [pattern, text, engine.value, this.seconds.value], watch);
    return decided.then((result) => ({ ...result, ...asked }));
  });

  /** In decimal digits, where it is cheap. */
  readonly count = resource((watch) => {
    const found = this.decision.fresh.value;
    if (found?.verdict !== "contains") return undefined;
    const { pattern, text } = found;
    return pause(80, watch).then(() => compute("count", [pattern, text, COUNT_SECONDS], watch));
  });

  /** The pattern picked out of the grid in the picture, where there is one large enough. */
  readonly fromGrid = resource((watch) => {
    const [pattern, run] = [this.pattern.value, decomposition.run.value];
    return pattern && run?.grid ? run.ask("pickFromGrid", [pattern], watch) : undefined;
  });

  /** The occurrence on show, as positions in the decision's text. */
  readonly occurrence = computed((): Uint32Array | undefined => {
    const [found, run] = [this.decision.fresh.value, decomposition.run.value];
    if (!found?.positions) return undefined;
    const toured = this.tour.progress.value;
    if (toured) return toured.seen[toured.index];
    const atGrid = run?.text === found.text && player.step.value === run.steps;
    return (atGrid && this.fromGrid.fresh.value) || found.positions;
  });

  constructor(private readonly pattern: ReadonlySignal<Uint32Array | undefined>) {}

  /** Decides again, with this much time. */
  allowSeconds(seconds: number): void {
    batch(() => {
      this.seconds.value = seconds;
      this.decision.restart();
    });
  }

  /** Marks the next occurrence, or the one before. After the last comes the first. */
  async stepOccurrence(direction: 1 | -1): Promise<void> {
    const found = this.decision.fresh.peek();
    if (found?.positions)
      await this.tour.step(found.pattern, found.text, found.positions, direction);
  }

  /** Returns the function that ends it. */
  start(): () => void {
    const endTours = effect(() => {
      this.question.value;
      return () => this.tour.reset();
    });
    return endTogether(this.decision.start(), this.count.start(), this.fromGrid.start(), endTours);
  }
}

/** The answer that the card, the plot and the panels speak of. */
export const answer = new Answer(sigma.values);
