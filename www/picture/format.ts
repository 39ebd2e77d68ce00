import type { Pattern } from "#wasm";

/** With thousands separators. Counts of any size come as digits. */
export function number(value: number | string): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${number(count)} ${count === 1 ? noun : nouns}`;
}

/** 0-based numbers as a 1-based list, cut short after `most`. */
export function list(numbers: ArrayLike<number>, separator = ", ", most = 8): string {
  const shown = Array.from(
    { length: Math.min(numbers.length, most) },
    (_, i) => (numbers[i] ?? 0) + 1,
  );
  return shown.join(separator) + (numbers.length > most ? `${separator}…` : "");
}

/** A permutation as it is written in a sentence, or `name` if it is too long for one. */
export function oneLine(values: ArrayLike<number>, name = "σ"): string {
  return values.length > 12 ? name : list(values, values.length <= 9 ? "" : " ", 12);
}

/**
 * A short name for a pattern. One with shading is never named by its bare values, which would mean
 * the classical pattern. If it cannot be written with dashes, it is called "σ" or "pattern 3".
 */
export function patternName({ kind, values, notation }: Pattern, indexInSet?: number): string {
  const unnamed = indexInSet === undefined ? "σ" : `pattern ${number(indexInSet + 1)}`;
  if (kind === "classical") return oneLine(values, unnamed);
  const isDashed = kind === "vincular" && !notation.includes("\\");
  return isDashed && values.length <= 9 ? notation : unnamed;
}

export function capitalised(phrase: string): string {
  return phrase.replace(/^[a-z]/, (initial) => initial.toUpperCase());
}

/** A phrase from the core as a sentence. */
export function sentence(phrase: string): string {
  const text = capitalised(phrase);
  return /[.?!…]$/.test(text) ? text : `${text}.`;
}

/** 0-based numbers as "1, 2 and 3". */
export function series(numbers: ArrayLike<number>): string {
  return list(numbers).replace(/, (\d+)$/, " and $1");
}

const SMALL_COUNTS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");

/** A count, spelled out while it could be taken for the name of a rectangle or an entry. */
export function spelled(count: number): string {
  return SMALL_COUNTS[count] ?? number(count);
}

export function counted(count: number, noun: string, nouns = `${noun}s`): string {
  return `${spelled(count)} ${count === 1 ? noun : nouns}`;
}

/** "3", or "3 to 5". */
export function range(low: number, high: number): string {
  return low === high ? number(low) : `${number(low)} to ${number(high)}`;
}
