// The lessons' markup.
//
//   {4|familyWidth}   a claim: what is shown, then the fact and its arguments
//   {3|not width}     a claim that the fact is something else, for a wrong answer
//   #11               a rectangle's name
//   **term**  *variable*  ^exponent^
//   [xView:words]     words in one of the plot's colours
import type { Role } from "../../picture/palette";
import { hued, named, strong, styled, type Words } from "../../picture/words";

export const MARK = /(\{[^}]+\}|#\d+|\*\*.+?\*\*|\*.+?\*|\^.+?\^|\[[a-zA-Z]+:[^\]]+\])/;

/** What a claim shows, and what a style holds, is markup again. */
function wordsOfMark(mark: string): Words {
  const inner = mark.slice(1, -1);
  if (mark.startsWith("#")) return [named(Number(mark.slice(1)) - 1)];
  if (mark.startsWith("**")) return strong(wordsOf(mark.slice(2, -2)));
  if (mark.startsWith("*")) return styled(wordsOf(inner), { isItalic: true });
  if (mark.startsWith("^")) return styled(wordsOf(inner), { isRaised: true });
  if (mark.startsWith("{")) return wordsOf(inner.slice(0, inner.indexOf("|")));
  const colon = inner.indexOf(":");
  return hued(inner.slice(0, colon) as Role, wordsOf(inner.slice(colon + 1)));
}

export function wordsOf(prose: string): Words {
  return prose.split(MARK).flatMap((part, index) => {
    if (index % 2) return wordsOfMark(part);
    return part ? [{ text: part.replace(/ ([=×]) /g, "\u00a0$1\u00a0") }] : [];
  });
}
