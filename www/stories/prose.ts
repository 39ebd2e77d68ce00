// The markup of the lessons and of the paper's proofs.
//
//   {4|familyWidth}   a lesson's claim: what is shown, then the fact and its arguments
//   {3|not width}     a claim that the fact is something else, for a wrong answer
//   #11               a rectangle's name
//   **term**  *variable*  ^exponent^
//   $p + q − 2$       a formula, whose letters are variables
//   $$a ≤ b$          a formula that begins a line
//   [xView:words]     words in one of the plot's colours
import { counted } from "../picture/format";
import { VIEWS } from "../picture/marks/boxes";
import type { Role } from "../picture/palette";
import { hued, named, type Phrase, strong, styled, type Words } from "../picture/words";

/** Text in that markup. A line break reads as a space. */
export type Prose = string;

export const MARK = /(\{[^}]+\}|#\d+|\$.+?\$|\*\*.+?\*\*|\*.+?\*|\^.+?\^|\[[a-zA-Z]+\d?:[^\]]+\])/;

const UPRIGHT = ["log", "tww"];
const POWERS: Partial<Record<string, string>> = { "²": "2", "⁴": "4" };
/** A longer formula may be broken, but only before a relation. */
const LONGEST_UNBROKEN = 24;

function wordsOfFormula(formula: string): Words {
  const breaks = formula.length > LONGEST_UNBROKEN ? / (?![=<>≤≥])/g : / /g;
  const levels = formula.replace(breaks, "\u00a0").split("^");
  return levels.flatMap((level, index) =>
    level.split(/([a-zA-Z]+|[²⁴])/).flatMap((text): Phrase[] => {
      const isRaised = index % 2 === 1;
      const power = isRaised ? undefined : POWERS[text];
      if (power) return [{ text: power, isRaised: true }];
      return text
        ? [{ text, isRaised, isItalic: /^[a-z]/i.test(text) && !UPRIGHT.includes(text) }]
        : [];
    }),
  );
}

/** What a claim shows, and what a style holds, is markup again. */
function wordsOfMark(mark: string): Words {
  const inner = mark.slice(1, -1);
  if (mark.startsWith("#")) return [named(Number(mark.slice(1)) - 1)];
  if (mark.startsWith("$$"))
    return wordsOfFormula(inner.slice(1)).map((part, index) => ({
      ...part,
      startsLine: index === 0,
    }));
  if (mark.startsWith("$")) return wordsOfFormula(inner);
  if (mark.startsWith("**")) return strong(wordsOf(mark.slice(2, -2)));
  if (mark.startsWith("*")) return styled(wordsOf(inner), { isItalic: true });
  if (mark.startsWith("^")) return styled(wordsOf(inner), { isRaised: true });
  if (mark.startsWith("{")) return wordsOf(inner.slice(0, inner.indexOf("|")));
  const colon = inner.indexOf(":");
  return hued(inner.slice(0, colon) as Role, wordsOf(inner.slice(colon + 1)));
}

export function wordsOf(prose: Prose): Words {
  const parts = prose.replace(/\n\s*/g, " ").split(MARK);
  return parts.flatMap((part, index) => {
    if (index % 2) return wordsOfMark(part);
    return part ? [{ text: part.replace(/ ([=×]) /g, "\u00a0$1\u00a0") }] : [];
  });
}

/** A rectangle's name. */
export const tag = (label: number): Prose => `#${label + 1}`;

export const linesOf = (axis: number): string => VIEWS[axis]?.lines ?? "";

/** Words in the colour of an axis. */
export const onAxis = (axis: number, words: Prose): Prose => `[${VIEWS[axis]?.role}:${words}]`;

/** "two in its columns and one in its rows" */
export function viewsInWords(seen: readonly (readonly unknown[])[], noun = "other"): Prose {
  const counts = seen.map(({ length }, axis) =>
    onAxis(axis, `${counted(length, noun)} in its ${linesOf(axis)}`),
  );
  return counts.join(" and ");
}
