// How much room type takes. It is estimated, not measured, so every back end gets the same layout.
import type { Role } from "./palette";
import type { Paragraph, Text } from "./scene";
import { type Phrase, plainText, type Words } from "./words";

export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

/** From one line to the next, in type sizes. */
export const LEADING = 1.36;

/** An exponent's size and height, in type sizes. */
export const RAISED = { size: 0.7, rise: 0.38 };

/** The width of a character in Inter's heavier weight, in type sizes, rounded up. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\sijlI.,:;'’!|]/, 0.29],
  [/[ftr()[\]/]/, 0.41],
  [/[a-hk-ln-vx-z?-]/, 0.6],
  [/[mwM…→%]/, 0.98],
  // These two are wider in TeX's bold face than in Inter.
  [/[W—]/, 1.1],
  [/[A-Z]/, 0.74],
];
const USUAL_WIDTH = 0.66;

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text)
    width += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? USUAL_WIDTH;
  return width * size;
}

/** How far below `y` the baseline lies. This centres digits, much the same in every font. */
export function baseline({ size }: Pick<Text, "size">): number {
  return size * 0.36;
}

export function baselineOf(paragraph: Paragraph, line: number): number {
  return paragraph.y + (line + 0.5) * paragraph.size * LEADING + baseline(paragraph);
}

export function isBold({ isStrong, role, label }: Phrase): boolean {
  return isStrong === true || role !== undefined || label !== undefined;
}

/** Each word as its phrases, with the space that follows it. A no-break space ends no word. */
function wordsOf(words: Words): Phrase[][] {
  const found: Phrase[][] = [[]];
  for (const phrase of words) {
    for (const text of phrase.text.match(/[^ ]* |[^ ]+/g) ?? []) {
      found.at(-1)?.push({ ...phrase, text });
      if (text.endsWith(" ")) found.push([]);
    }
  }
  return found;
}

/** Neighbours of one style as one phrase, without the space at the line's end. */
function tidied(line: Phrase[]): Words {
  const styleOf = (phrase?: Phrase): string => JSON.stringify({ ...phrase, text: undefined });
  const phrases: Phrase[] = [];
  for (const phrase of line) {
    const last = phrases.at(-1);
    if (last && styleOf(last) === styleOf(phrase)) last.text += phrase.text;
    else phrases.push(phrase);
  }
  const last = phrases.at(-1);
  if (last) last.text = last.text.trimEnd();
  return phrases;
}

/** Sets words in a column of this width, with its top left corner at 0, 0. */
export function paragraph(words: Words, width: number, size: number, fill: Role): Paragraph {
  const lines: Phrase[][] = [];
  let used = Infinity;
  for (const word of wordsOf(words)) {
    const text = word.map((phrase) => phrase.text).join("");
    if (!text.trim() && used === Infinity) continue;
    const isTooLong = text.trim() && used + textWidth(text.trimEnd(), size) > width;
    if (isTooLong || word[0]?.startsLine) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(...word);
    used += textWidth(text, size);
  }
  const height = lines.length * size * LEADING;
  const set = lines.map(tidied);
  // A formula is not broken, so a line may be too long. The caller can then try smaller type.
  const widest = Math.max(width, ...set.map((line) => textWidth(plainText(line), size)));
  return { kind: "paragraph", x: 0, y: 0, width: widest, height, lines: set, size, fill };
}
