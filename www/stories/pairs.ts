// Pairs of numbers as a link writes them, from 1: "1-3,2-5".

/** An empty value would read as a key left out. */
export const NO_PAIRS = "none";

/** From 0. A refusal says that the `noun` at fault is not `expected`. */
export function readPairs(text: string, noun: string, expected: string): [number, number][] {
  if (text === NO_PAIRS) return [];
  return text.split(",").map((pair, index) => {
    const ends = /^([1-9]\d{0,2})-([1-9]\d{0,2})$/.exec(pair);
    if (!ends) throw new Error(`${noun} ${index + 1} is not ${expected}, as in 1-3`);
    return [Number(ends[1]) - 1, Number(ends[2]) - 1];
  });
}
