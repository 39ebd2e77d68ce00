import { computed, effect, signal } from "@preact/signals";
import { list } from "../../parts/controls/format";
import { pi } from "../../state/inputs";
import { PLAIN_RUN, source } from "../../state/state";
import { chooser } from "./chooser";
import { game, isOver } from "./game";
import { lookahead } from "./lookahead";
import PUZZLES from "./puzzles.json";

export type Puzzle = (typeof PUZZLES)[number];

/** The ladder of puzzles, and those solved so far. */
class Puzzles {
  /** The puzzle whose permutation is π, however it got there. */
  readonly current = computed((): Puzzle | undefined => {
    const digits = list(pi.values.value ?? [], "", 9);
    return PUZZLES.find((candidate) => candidate.pi === digits);
  });

  readonly next = computed(
    () => this.current.value && PUZZLES[PUZZLES.indexOf(this.current.value) + 1],
  );

  readonly solved = signal<ReadonlySet<Puzzle>>(new Set());

  open({ pi }: Puzzle): void {
    game.history.change({ ...PLAIN_RUN, pi: source([...pi].join(" ")), merges: new Uint32Array() });
    // On a phone the ladder lies below the plot.
    document.querySelector(".score")?.scrollIntoView({ block: "nearest" });
  }

  /** Ticks off each puzzle that is finished by hand at its optimum. */
  start(): () => void {
    return effect(() => {
      const [now, text] = [lookahead.outlook.value, chooser.finishedByHand.value];
      if (!now || now.turn.run.text !== text || !isOver(now.turn)) return;
      if (this.current.value && lookahead.reach.value === "within")
        this.solved.value = new Set([...this.solved.peek(), this.current.value]);
      if (lookahead.reach.value !== "open") chooser.finishedByHand.value = undefined;
    });
  }
}

export const puzzles = new Puzzles();
