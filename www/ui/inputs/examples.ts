import type { Recipe } from "#wasm";
import { notices } from "../../state/notices";
import {
  AT_START,
  FIGURE_MERGES,
  type Keys,
  LAST_STEP,
  NEW_TEXT,
  OPENING,
  PLAIN_RUN,
  source,
  type View,
} from "../../state/view";
import { compute } from "../../worker/pool";
import { store } from "../page";

export interface Example {
  label: string;
  hint: string;
  /** The text itself, or how the core makes it. */
  pi: string | Recipe;
  sigma: string;
  settings?: Partial<View>;
  panel?: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    label: "Figure 1",
    hint: "The paper's permutation, with merges reconstructed from its text",
    pi: OPENING.pi.text,
    sigma: OPENING.sigma.text,
    settings: { merges: FIGURE_MERGES },
  },
  { label: "3215674", hint: "Contains 132 and avoids 4321", pi: "3215674", sigma: "132" },
  {
    label: "Separable",
    hint: "Width 1: no rectangle ever views another",
    pi: { kind: "separable", length: 24, seed: 3 },
    sigma: "2413",
  },
  {
    label: "Canonical 3 × 3 grid",
    hint: "Merged row by row",
    pi: { kind: "canonicalGrid", side: 3 },
    sigma: "231",
  },
  {
    label: "Canonical 5 × 5 grid",
    hint: "Width 5, and every pattern of length 5",
    pi: { kind: "canonicalGrid", side: 5 },
    sigma: "25314",
  },
  {
    label: "Algorithm 1 at work",
    hint: "30 random points under a gridding",
    pi: { kind: "random", length: 30, seed: 1 },
    sigma: "2413",
    settings: { strategy: "gridding", d: 8, ...AT_START },
    panel: "algorithm",
  },
  {
    label: "A stall that reveals a grid",
    hint: "200 random points, and σ picked out of the grid",
    pi: { kind: "random", length: 200, seed: 1 },
    sigma: "2413",
    settings: { strategy: "gridding", d: 8, r: 4, step: LAST_STEP, beat: undefined },
    panel: "algorithm",
  },
  {
    label: "Three monotone runs",
    hint: "A 3-monotone text, its runs coloured",
    pi: { kind: "monotone", length: 45, runs: 3, seed: 2 },
    sigma: "3142",
    settings: { strategy: "monotone" },
  },
  {
    label: "Avoiding 2143",
    hint: "Skew-merged: one rising and one falling run",
    pi: { kind: "family", name: "skew-merged", length: 30, seed: 1 },
    sigma: "2143",
  },
  {
    label: "10,000 points",
    hint: "Skew-merged, and hard for backtracking",
    pi: { kind: "family", name: "skew-merged", length: 10_000, seed: 1 },
    sigma: "2143",
  },
  {
    label: "1,000,000 points",
    hint: "Four monotone runs, to zoom into",
    pi: { kind: "monotone", length: 1_000_000, runs: 4, seed: 1 },
    sigma: "25314",
  },
];

/** Opens a π once it is made, unless the user has given another by then. */
export function openMade(
  making: Promise<{ text: string; merges?: Uint32Array | undefined }>,
  settings: Partial<View> = {},
  keys: Keys = {},
): Promise<void> {
  const before = store.view.peek().pi;
  return notices.attempt("No example was made", async () => {
    const { text, merges } = await making;
    if (store.view.peek().pi !== before) return;
    store.update({ ...PLAIN_RUN, pi: source(text), merges, ...settings }, { ...NEW_TEXT, ...keys });
  });
}

export function openExample({ pi, sigma, settings, panel }: Example): Promise<void> {
  const making = typeof pi === "string" ? Promise.resolve({ text: pi }) : compute("generate", [pi]);
  return openMade(
    making,
    { sigma: source(sigma), ...settings },
    { pattern: "", why: "", ...(panel && { panel }) },
  );
}
