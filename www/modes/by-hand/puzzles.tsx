import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { NEW_TEXT, PLAIN_RUN, source } from "../../state/view";
import { PUZZLES, type Puzzle, puzzleOf } from "../../stories/by-hand/puzzles";
import { Icon } from "../../ui/controls/icon";
import { MiniPlot } from "../../ui/controls/mini-plot";
import { inputs, store } from "../../ui/page";
import { history } from "./game";
import { solved } from "./ticks";

function firstUnsolved(): Puzzle | undefined {
  return PUZZLES.find(({ pi }) => !solved.value.has(pi));
}

/** The one after that on show. After the last comes one that was passed over, if any was. */
export function nextPuzzle(): Puzzle | undefined {
  const current = puzzleOf(inputs.pi.values.value ?? []);
  const next = current && (PUZZLES[PUZZLES.indexOf(current) + 1] ?? firstUnsolved());
  return next === current ? undefined : next;
}

export function openPuzzle({ pi }: Puzzle): void {
  batch(() => {
    store.set(NEW_TEXT);
    history.change({ ...PLAIN_RUN, pi: source([...pi].join(" ")), merges: new Uint32Array() });
  });
  // On a phone the puzzles lie below the plot.
  scrollTo({ top: 0 });
}

export function openFirstUnsolved(): void {
  const puzzle = firstUnsolved() ?? PUZZLES[0];
  if (puzzle) openPuzzle(puzzle);
}

export function Puzzles(): JSX.Element {
  const current = puzzleOf(inputs.pi.values.value ?? []);
  return (
    <section class="puzzles tiles" aria-label="Puzzles">
      {PUZZLES.map((puzzle) => (
        <button
          key={puzzle.pi}
          type="button"
          class="tile"
          title={`Width ${puzzle.optimum}. ${puzzle.idea}`}
          aria-current={puzzle === current || undefined}
          onClick={() => openPuzzle(puzzle)}
        >
          <MiniPlot values={Array.from(puzzle.pi, (digit) => Number(digit) - 1)} />
          {puzzle.name}
          {solved.value.has(puzzle.pi) && (
            <span class="solved" role="img" aria-label="solved">
              <Icon name="check" />
            </span>
          )}
        </button>
      ))}
    </section>
  );
}
