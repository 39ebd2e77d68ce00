import { computed, effect, signal } from "@preact/signals";
import { list } from "../../parts/controls/format";
import { pi } from "../../state/inputs";
import { FIGURE_1, PLAIN_RUN, source } from "../../state/state";
import { store } from "../../state/store";
import { chooser } from "./chooser";
import { game, isOver } from "./game";
import { lookahead } from "./lookahead";
import PUZZLES from "./puzzles.json";

export type Puzzle = (typeof PUZZLES)[number];

/** Where the browser keeps the solved puzzles' permutations, separated by spaces. */
const STORAGE_KEY = "permwidth-solved";

function storedTicks(): Puzzle[] {
  try {
    const stored = localStorage.getItem(STORAGE_KEY)?.split(" ") ?? [];
    return PUZZLES.filter(({ pi }) => stored.includes(pi));
  } catch {
    return [];
  }
}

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

  readonly solved = signal<ReadonlySet<Puzzle>>(new Set(storedTicks()));

  open({ pi }: Puzzle): void {
    game.history.change({ ...PLAIN_RUN, pi: source([...pi].join(" ")), merges: new Uint32Array() });
    // On a phone the ladder lies below the plot.
    document.querySelector(".score")?.scrollIntoView({ block: "nearest" });
  }

  private tick(puzzle: Puzzle): void {
    // Another tab may have solved some since this one was opened.
    this.solved.value = new Set([...storedTicks(), ...this.solved.peek(), puzzle]);
    try {
      localStorage.setItem(STORAGE_KEY, Array.from(this.solved.peek(), ({ pi }) => pi).join(" "));
    } catch {
      // Where storage is refused, the ticks last as long as the page.
    }
  }

  /** Ticks off each puzzle that is finished by hand at its optimum. */
  start(): () => void {
    // The opening example is nobody's own work, and its merges have already lost the optimum. A link
    // that spells them out has an array of its own, and is left alone.
    const unsolved = PUZZLES.find((puzzle) => !this.solved.peek().has(puzzle)) ?? PUZZLES[0];
    if (unsolved && store.own.peek().merges === FIGURE_1.merges) this.open(unsolved);
    return effect(() => {
      const now = lookahead.outlook.value;
      const text = chooser.finishedByHand.value;
      if (!now || now.turn.run.text !== text || !isOver(now.turn)) return;
      if (this.current.value && lookahead.reach.value === "within") this.tick(this.current.value);
      if (lookahead.reach.value !== "open") chooser.finishedByHand.value = undefined;
    });
  }
}

export const puzzles = new Puzzles();
