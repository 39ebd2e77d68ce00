// The results, in the paper's order.
import { DECOMPOSITION } from "./algorithm-1";
import { APPENDIX } from "./appendix";
import { DYNAMIC_PROGRAM } from "./dynamic-program";
import { CANONICAL_GRID, GRID_WIDTH, MEASURES } from "./grids";
import { HARDNESS } from "./hardness";
import { MAIN_THEOREM } from "./main-theorem";
import { MARCUS_TARDOS } from "./marcus-tardos";
import { MEDIANS } from "./medians";
import { MERGE_TREE } from "./merge-tree";
import type { Result } from "./result";
import { MONOTONE_WIDTH, POLYNOMIAL_SPACE } from "./runs";
import { SUBSTITUTION } from "./substitution";
import { TWIN_WIDTH } from "./twin-width";
import { BASICS } from "./width";

export const SECTIONS: readonly { name: string; results: readonly Result[] }[] = [
  { name: "The main theorem", results: [MAIN_THEOREM] },
  {
    name: "Decompositions",
    results: [...BASICS, ...SUBSTITUTION, GRID_WIDTH, CANONICAL_GRID, MERGE_TREE],
  },
  { name: "Finding decompositions", results: [DECOMPOSITION, MARCUS_TARDOS, MEASURES] },
  { name: "Matching", results: DYNAMIC_PROGRAM },
  { name: "Hardness", results: HARDNESS },
  { name: "Monotone runs", results: [...MONOTONE_WIDTH, ...MEDIANS, POLYNOMIAL_SPACE] },
  { name: "Appendix", results: APPENDIX },
  { name: "After the paper", results: [TWIN_WIDTH] },
];

export const RESULTS: readonly Result[] = SECTIONS.flatMap(({ results }) => results);

export function usedBy({ uses }: Result): Result[] {
  return RESULTS.filter(({ id }) => uses.includes(id));
}

export function usersOf({ id }: Result): Result[] {
  return RESULTS.filter(({ uses }) => uses.includes(id));
}
