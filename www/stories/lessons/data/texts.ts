// The permutations that several lessons return to.
import { LAST_STEP } from "../../../state/view";
import type { RunPicture } from "../lesson";

/** The paper's Figure 1, with merges reconstructed from its text. */
export const FIGURE: RunPicture = {
  pi: "3 2 7 8 4 6 1 5",
  // biome-ignore format: one decomposition, one line
  merges: [[1, 2], [3, 4], [6, 7], [5, 8], [10, 12], [9, 11], [13, 14]],
};

export const SHUFFLED =
  "60 11 10 25 31 55 5 8 57 39 41 13 53 4 22 36 12 9 58 7 30 6 14 34 56 38 2 27 49 19 16 23 45 18 46 33 48 43 40 35 17 44 42 50 21 32 26 20 37 15 1 54 52 59 28 51 47 24 29 3";

/** Algorithm 1 on it, at the stall that reveals a grid. */
export const STALLED: RunPicture = {
  pi: SHUFFLED,
  strategy: "gridding",
  d: 6,
  r: 4,
  step: LAST_STEP,
};

export const CANONICAL_GRID = "13 9 5 1 14 10 6 2 15 11 7 3 16 12 8 4";

/** One rising and one falling subsequence. */
export const SKEW_MERGED = "24 2 3 5 23 21 19 17 14 8 12 9 11 10 13 15 7 16 6 18 4 1 20 22";

export const WITH_VIEWS = ["views"] as const;
export const WITH_NEXT = ["next"] as const;
