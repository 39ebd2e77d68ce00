import { list } from "../../picture/format";
import PUZZLES from "./puzzles.json" with { type: "json" };

export { PUZZLES };

export type Puzzle = (typeof PUZZLES)[number];

/** The puzzle that has this permutation, however it got there. */
export function puzzleOf(text: ArrayLike<number>): Puzzle | undefined {
  const digits = list(text, "", 9);
  return PUZZLES.find(({ pi }) => pi === digits);
}
