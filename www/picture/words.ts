// Sentences as data, so that the page, an image and TeX all set the same words in the same colours.
import type { Role } from "./palette";

/** The paper's terms, which the page explains when they are pointed at. */
export type Term = "family" | "merge" | "view" | "wide" | "width" | "grid" | "gridding";

export interface Phrase {
  text: string;
  /** The colour of the mark that it speaks of. */
  role?: Role | undefined;
  isStrong?: boolean;
  isItalic?: boolean;
  isRaised?: boolean;
  /** Whether a new line begins with it. */
  startsLine?: boolean;
  /** The rectangle that it names. */
  label?: number;
  term?: Term;
}

export type Words = readonly Phrase[];

/** What a sentence is made of. What is false or undefined is left out. */
export type Part = string | Phrase | readonly Part[] | false | undefined;

function phrasesOf(part: Part): Phrase[] {
  if (!part) return [];
  if (typeof part === "string") return [{ text: part }];
  return "text" in part ? [part] : part.flatMap(phrasesOf);
}

/** A template's tag. A line break in the template reads as a space. */
export function say(texts: TemplateStringsArray, ...parts: Part[]): Words {
  return phrasesOf(texts.map((text, index) => [text.replace(/\n\s*/g, " "), parts[index]]));
}

export function styled(part: Part, style: Omit<Phrase, "text">): Words {
  return phrasesOf(part).map((phrase) => ({ ...phrase, ...style }));
}

export const hued = (role: Role, part: Part): Words => styled(part, { role });
export const strong = (part: Part): Words => styled(part, { isStrong: true });
export const variable = (text: string): Phrase => ({ text, isItalic: true });
export const term = (of: Term, text: string = of): Phrase => ({ text, term: of });

/** A rectangle's name. It has the `role` of its label in the plot, if that is a solid one. */
export function named(label: number, role?: Role): Phrase {
  return { text: String(label + 1), label, role };
}

/** Those of `parts` that are there, with `separator` between them. */
export function joined(parts: readonly Part[], separator: string): Words {
  const there = parts.map(phrasesOf).filter((phrases) => phrases.length > 0);
  return phrasesOf(there.map((part, index) => [index > 0 && separator, part]));
}

export function plainText(words: Part): string {
  return phrasesOf(words)
    .map(({ text }) => text)
    .join("");
}
