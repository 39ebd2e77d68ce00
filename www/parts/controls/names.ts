// What exported things are called. Names come from π's values, never from the text as typed.

import { pi } from "../../state/inputs";
import { list, plural } from "./format";

const MAX_SPELLED = 16;

/** `permwidth-2413-step-2.svg`, or `permwidth-n200-strip.png`. */
export function fileName(what: string, extension: string): string {
  const text = pi.values.peek() ?? [];
  const which = text.length <= 9 ? list(text, "", 9) : `n${text.length}`;
  return `permwidth-${which}-${what}.${extension}`;
}

/** "π = 2 4 1 3", or "π, 200 points". */
export function nameOfText(text: Uint32Array): string {
  const name =
    text.length <= MAX_SPELLED
      ? `π = ${list(text, " ", MAX_SPELLED)}`
      : `π, ${plural(text.length, "point")}`;
  return pi.keepsTies.value ? `${name} (ranked, with ties broken)` : name;
}
