// Which puzzles have been solved.
import { signal } from "@preact/signals";
import { puzzleOf } from "../../stories/by-hand/puzzles";

/** Where the browser keeps the solved puzzles' permutations, separated by spaces. */
const STORAGE_KEY = "permwidth-solved";

function stored(): string[] {
  try {
    return localStorage.getItem(STORAGE_KEY)?.match(/\d+/g) ?? [];
  } catch {
    return [];
  }
}

export const solved = signal<ReadonlySet<string>>(new Set(stored()));

/** Ticks off the puzzle of this text, if it has been finished at its optimum. */
export function tick(text: Uint32Array, width: number): void {
  const puzzle = puzzleOf(text);
  if (puzzle?.optimum !== width) return;
  // Another tab may have solved some since this one was opened.
  solved.value = new Set([...stored(), ...solved.peek(), puzzle.pi]);
  try {
    localStorage.setItem(STORAGE_KEY, [...solved.peek()].join(" "));
  } catch {
    // Where storage is refused, the ticks last as long as the page.
  }
}
