// What a link or a saved run holds, and what the page opens with.
import type { Source } from "#wasm";

export interface State {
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
  /** Which of the things that Algorithm 1 does in that step, from 0. Undefined is the last. */
  beat: number | undefined;
  /** The link's other keys: mode, engine, panel, and whatever a mode keeps there. */
  extra: Readonly<Record<string, string>>;
}

export function source(text: string): Source {
  return { text, options: "" };
}

export const BEGINNING = { step: 0, beat: 0 } satisfies Partial<State>;

/** What an input starts with, before a link or an example says otherwise. */
export const PLAIN_RUN = {
  strategy: "auto",
  d: undefined,
  r: undefined,
  merges: undefined,
  ...BEGINNING,
} satisfies Partial<State>;

export const FIGURE_1 = {
  ...PLAIN_RUN,
  pi: source("3 2 7 8 4 6 1 5"),
  sigma: source("132"),
  merges: Uint32Array.of(1, 2, 3, 4, 6, 7, 5, 8, 10, 12, 9, 11, 13, 14).map((label) => label - 1),
} satisfies Partial<State>;

export const OPENING: State = { ...FIGURE_1, extra: {} };
