// The one value that decides what is shown. A link, a saved run, a history entry and an embed are
// each a view written down.
import type { Source } from "#wasm";

export interface View {
  pi: Source;
  sigma: Source;
  /** A strategy of the core, or "auto" for the narrowest that comes at once. */
  strategy: string;
  d: number | undefined;
  r: number | undefined;
  /** Pairs of 0-based labels, possibly only a prefix. They take the strategy's place. */
  merges: Uint32Array | undefined;
  /** May lie past the run's end, which then is shown. */
  step: number;
  /**
   * Which of the things that Algorithm 1 does in that step, from 0. Undefined is the last, and −1 is
   * the answer, which comes before the first.
   */
  beat: number | undefined;
  /** The positions of the points selected in Edit, in increasing order. */
  selected: Uint32Array | undefined;
  /** The link's other keys: the mode, the zoom, the layers, and whatever a story keeps there. */
  extra: Readonly<Record<string, string>>;
}

export function source(text: string): Source {
  return { text, options: "" };
}

/** Past the end of any run, whose last step is then shown. */
export const LAST_STEP = 9_999_999;

/** Where a new question opens. */
export const AT_ANSWER = { step: 0, beat: -1 } satisfies Partial<View>;

/** Where a new run opens. */
export const AT_START = { step: 0, beat: 0 } satisfies Partial<View>;

/** What an input starts with, before a link or an example says otherwise. */
export const PLAIN_RUN = {
  strategy: "auto",
  d: undefined,
  r: undefined,
  merges: undefined,
  selected: undefined,
  ...AT_ANSWER,
} satisfies Partial<View>;

/** Figure 1's permutation. The automatic strategy merges it at its width, 2. */
export const OPENING: View = {
  ...PLAIN_RUN,
  pi: source("3 2 7 8 4 6 1 5"),
  sigma: source("132"),
  extra: {},
};

/** Figure 1's own merges, reconstructed from the paper's text. They are 4-wide. */
export const FIGURE_MERGES = Uint32Array.of(1, 2, 3, 4, 6, 7, 5, 8, 10, 12, 9, 11, 13, 14).map(
  (label) => label - 1,
);

/** Link keys, each with its new value. An empty one is left out of the link. */
export type Keys = Readonly<Record<string, string>>;

/** These link keys, each with an empty value, which takes it out of the link. */
export const cleared = (...names: string[]): Keys =>
  Object.fromEntries(names.map((name) => [name, ""]));

export function withKeys(view: View, keys: Keys): View {
  return { ...view, extra: { ...view.extra, ...keys } };
}

/** Clears the keys that speak of one step's rectangles. */
export const NEW_STEP = cleared("pick", "inside", "split", "shares", "evidence", "visit");

/** Clears those that speak of one answer. */
export const NEW_QUESTION = { ...NEW_STEP, ...cleared("occurrence", "at", "pair") };

/** Clears those that speak of one π. */
export const NEW_TEXT = {
  ...NEW_QUESTION,
  ...cleared("zoom", "chosen", "lower", "groups", "search"),
};

/** A key's numbers, which count from 1, as 0-based ones. Whatever is no such number is left out. */
export function readNumbers(value: string): number[] {
  return value.split(",").flatMap((item) => (/^[1-9]\d{0,8}$/.test(item) ? Number(item) - 1 : []));
}

export function writeNumbers(numbers: Iterable<number>): string {
  return Array.from(numbers, (number) => number + 1).join(",");
}

export function sameNumbers(a: Uint32Array | undefined, b: Uint32Array | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
