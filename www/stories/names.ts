// What stories are called. Names come from π's values, never from the text as typed.
import { list, plural } from "../picture/format";

const MAX_SPELLED = 16;

/** How the names of a text's files begin: `permwidth-2413`, or `permwidth-n200`. */
export function stemOf(text: ArrayLike<number>): string {
  return `permwidth-${text.length <= 9 ? list(text, "", 9) : `n${text.length}`}`;
}

/** "π = 2 4 1 3", or "π, 200 points". */
export function nameOfText(text: Uint32Array, keepsTies = false): string {
  const name =
    text.length <= MAX_SPELLED
      ? `π = ${list(text, " ", MAX_SPELLED)}`
      : `π, ${plural(text.length, "point")}`;
  return keepsTies ? `${name} (ranked, with ties broken)` : name;
}
