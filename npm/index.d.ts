/**
 * Permutation pattern matching and width. Results have the shapes of the command line's JSON, and
 * count positions, values and labels from 1. Every call is synchronous.
 */

/** A text in any notation, such as `"2413"` or `"(1 2)(3 4)"`, or distinct numbers to be ranked. */
export type Permutation = string | ArrayLike<number>;

/** A permutation, or as a text also a pattern with conditions: `"2-41-3"`, `"(12, {(1,1)})"`. */
export type Pattern = Permutation;

/** One pattern, or a set: as one text such as `"Av(2413, 3142)"`, or as an array of patterns. */
export type Patterns = Pattern | readonly Pattern[];

export type Engine = "auto" | "dp" | "paper" | "monotone" | "backtrack" | "propagate";
export type Strategy = "greedy" | "gridding" | "paper" | "monotone" | "exact";

export interface ReadOptions {
  /** The notation of a text, as for the command line's `--as`: `"cycles"`, `"column-2"`. */
  as?: string;
  /** Of two equal entries, count the earlier as smaller. */
  breakTies?: boolean;
  /** Allow equal entries, and let no occurrence use two of them. It outranks `breakTies`. */
  keepTies?: boolean;
}

export interface QuestionOptions extends ReadOptions {
  /** As `as`, for the pattern. */
  patternAs?: string;
}

/** Another way to read a text. */
export interface Offer {
  /** What it changes: `form`, `break-ties`, `keep-ties`, or `each` if there is one input a line. */
  kind?: string;
  /** For a person: "read as cycles". */
  label: string;
  /** What it gives, for a person: "312", "the pattern 12". */
  gives?: string;
  /** For a pattern, pass its `as` as `patternAs`. */
  options: ReadOptions;
}

/** A real chance that an input meant something else. */
export interface Doubt {
  input: "permutation" | "pattern";
  /** What was assumed. */
  message: string;
  offer?: Offer;
}

export interface Doubted {
  /** Present only if there is one. The result may then answer a question that was not meant. */
  doubts?: Doubt[];
}

export interface Reading {
  /** The one-line form, with any ties broken. */
  values: number[];
  /** The form, for programs: `one-line`, `ranked`, `cycles` and so on. */
  kind?: string;
  /** How the input was read: "0-based one-line, 11 entries". */
  description: string;
  /** The first of `offers`. */
  alternative?: Offer;
  /** Other plausible readings, likeliest first. */
  offers?: Offer[];
  doubts?: Doubt[];
}

/** Thrown by every function for an input that it cannot read. */
export declare class ReadError extends Error {
  private constructor();
  readonly input: "permutation" | "pattern";
  /** The cause, for programs: `malformed`, `ties`, `several`, `limit` and so on. */
  readonly kind: string;
  /** Where in a text the cause lies, if in one place. */
  readonly line?: number;
  readonly column?: number;
  /** Options with which the reading may succeed, likeliest first. */
  readonly offers: Offer[];
  /** The first of `offers`. */
  readonly offer?: Offer;
}

/**
 * A permutation that is read once, and keeps what is worked out about it. Pass it to any function
 * in place of a permutation, to ask many questions of it.
 */
export declare class Text {
  constructor(input: Permutation, options?: ReadOptions);
  readonly reading: Required<Omit<Reading, "values" | "alternative">>;
  /** Returns its memory now, without waiting for the garbage collector. */
  free(): void;
}

export interface Timed {
  /** In seconds. The default is 10 for `width`, `proveWidth`, `missing` and `exact`, otherwise none. */
  timeout?: number;
}

export type Match = {
  /** For a member of a set, its notation. */
  pattern?: string;
  engine: Engine;
  /** A stable name for the argument that decided, such as `elimination`. */
  method?: string;
  /** How the verdict was reached, in one sentence. */
  reason: string;
  /** The time taken, without reading the input. */
  seconds: number;
  /** Present if the verdict may be due to how ties were broken. */
  restsOnTie?: boolean;
  /** For a set, the result for each pattern, in the order given. */
  patterns?: Match[];
} & (
  | { verdict: "contains"; positions: number[] }
  | { verdict: "avoids" | "undecided"; positions?: undefined }
);

export interface Count {
  /** For a member of a set, its notation. */
  pattern?: string;
  /** Exact, in decimal digits. For a set it is the total. */
  count: string;
  /** Present if the count may be due to how ties were broken. */
  restsOnTie?: boolean;
  /** For a set, the result for each pattern, in the order given. */
  patterns?: Count[];
}

export interface Profile {
  /** From each pattern, such as `"1324"`, to its count in decimal digits. */
  counts: Record<string, string>;
  /** Present if the counts may be due to how ties were broken. */
  restsOnTie?: boolean;
}

export interface Missing {
  /** The text contains every pattern that is shorter than this. */
  length: number;
  /** Patterns of that length which it avoids. If there is none, the shortest may be longer. */
  patterns: number[][];
  /** Whether those are all of them. */
  complete: boolean;
  /** Why the list ends: `complete`, `out-of-time`, `list-full` or `past-limit`. */
  end: string;
  /** What is known, in a sentence or two. */
  reason: string;
  /** Present if the list may be due to how ties were broken. */
  restsOnTie?: boolean;
}

/** What a proof has shown: its permutation, of length `n`, avoids `pattern`. */
export interface Proved {
  n: number;
  pattern: number[];
  cases: number;
}

export interface Decomposition {
  n: number;
  width: number;
  /** Each `[i, j, k]` replaces rectangles i and j with k. The points are 1 to n, from the left. */
  merges: [number, number, number][];
}

export interface Grid {
  r: number;
  /** `positions[column][row]` is a point in that cell, from the left and from the bottom. */
  positions: number[][];
}

export interface DecomposeOptions extends Timed, ReadOptions {
  /** The default is `greedy`. */
  strategy?: Strategy;
  /** For `gridding`: the d to start from, which doubles at a stall. */
  d?: number;
  /** For `gridding` and `paper`: at a stall, look for an r×r grid. */
  r?: number;
}

export interface Width {
  lower: number;
  /** Equal to `lower` when the width is proved. */
  upper: number;
  /** The kind of proof of `lower`: `trivial`, `no-close-pair`, `groups`, `grid` or `search`. */
  evidence?: string;
  /** What proves `lower`, in one sentence. */
  reason: string;
  /** The points that `reason` speaks of, if any. */
  positions?: number[];
  /** The positions in each group, if the evidence is `groups`. */
  groups?: number[][];
}

/** What a width proof has shown. */
export interface ProvedWidth {
  lower: number;
  upper: number;
}

/** Reads a permutation, and says how it was read. */
export declare function parse(input: Permutation, options?: ReadOptions): Reading & Text["reading"];

/**
 * Decides whether `text` contains the pattern, or any of a set. Out of time, the verdict is
 * `undecided`. Throws if the engine does not take the question.
 */
export declare function match(
  pattern: Patterns,
  text: Permutation | Text,
  options?: Timed & QuestionOptions & { engine?: Engine },
): Match & { method: string } & Doubted;

/** Counts the occurrences exactly. Throws if the time runs out. */
export declare function count(
  pattern: Patterns,
  text: Permutation | Text,
  options?: Timed & QuestionOptions,
): Count & Doubted;

/**
 * The positions of each occurrence, in lexicographic order, found as they are asked for. A step
 * throws once the search has used up the time.
 */
export declare function list(
  pattern: Pattern,
  text: Permutation | Text,
  options?: Timed & QuestionOptions & { limit?: number },
): Generator<number[], void> & Doubted;

/** Counts every pattern of one length, by default 4. Throws if the time runs out. */
export declare function profile(
  text: Permutation | Text,
  options?: Timed & ReadOptions & { length?: 2 | 3 | 4 },
): Profile & Doubted;

/** The shortest patterns that `text` avoids, as far as they are found in the time given. */
export declare function missing(
  text: Permutation | Text,
  options?: Timed & ReadOptions,
): Missing & Doubted;

/**
 * A random permutation of length `n` that avoids all the patterns. It is **not uniform** among the
 * avoiders: it is grown a point at a time. Throws, with the cause, if none is found.
 */
export declare function avoiding(
  pattern: Patterns,
  n: number,
  options?: Timed & Pick<QuestionOptions, "patternAs"> & { seed?: number },
): { values: number[] } & Doubted;

/**
 * A proof that `text` avoids a classical pattern, as the JSON text that `verify` and the command
 * line check. Throws, with the cause, if there is none or the time runs out.
 */
export declare function prove(
  pattern: Pattern,
  text: Permutation | Text,
  options?: Timed & QuestionOptions,
): { proof: string } & Doubted;

/** Checks a proof. Throws, with the cause, unless it holds. */
export declare function verify(proof: string, options?: Timed): Proved;

/** Merges all points into one rectangle, or meets a grid. Throws if the time runs out. */
export declare function decompose(
  text: Permutation | Text,
  options?: DecomposeOptions,
): (Decomposition | { grid: Grid }) & Doubted;

/** The width, or the bounds on it that are known when the time runs out. */
export declare function width(
  text: Permutation | Text,
  options?: Timed & ReadOptions,
): Width & { evidence: string } & Doubted;

/**
 * The same, with a proof as the JSON text that `verifyWidth` and the command line check. The lower
 * bound in it is `provedLower`, which is less than `lower` if no proof can hold that.
 */
export declare function proveWidth(
  text: Permutation | Text,
  options?: Timed & ReadOptions,
): Width & { evidence: string; proof: string; provedLower: number } & Doubted;

/** Checks a width proof. Throws, with the first thing that fails, unless it holds. */
export declare function verifyWidth(proof: string, options?: Timed): ProvedWidth;
