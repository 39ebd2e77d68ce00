// One step of a "why", and the pieces that its sentence is made of.
import type { ComponentChildren, JSX } from "preact";
import type { Viewport } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import type { PatternPicture } from "../../drawing/evidence/pattern-scene";
import { customProperty, type Role } from "../../drawing/palette";
import type { PlotPointer } from "../../state/plot-layer";
import { list, number } from "../controls/format";

export interface Beat {
  /** A word or two, under its thumbnail. */
  label: string;
  words: ComponentChildren;
  /** Whatever the words name. */
  marks: Mark[];
  /** The key to the points that the marks leave grey, if there is more to say than "other". */
  grey?: string;
  /** Where to look, if the marks would be too small to make out in the whole plot. */
  closeUp?: Viewport | undefined;
  /** The pattern that the words speak of. */
  pattern?: PatternPicture;
  /** The point that plays each of its entries, so that pointing at one lights the other. */
  points?: ArrayLike<number | undefined>;
  /** Goes beneath the words, on the page alone. */
  aside?: ComponentChildren;
  /** What a press on the plot does. */
  press?(event: PlotPointer): void;
}

/** All the steps for one answer. */
export interface Telling {
  text: Uint32Array;
  title: string;
  beats: Beat[];
  /** What it offers beyond the steps. */
  offer?: { label: string; take(): unknown };
}

export function colourOf(role: Role): string {
  return `var(${customProperty(role)})`;
}

/** Words in the colour of their mark. */
export function Hued({ hue, children }: { hue: Role; children: ComponentChildren }): JSX.Element {
  return (
    <b class="hued" data-hue={hue} style={{ "--hue": colourOf(hue) }}>
      {children}
    </b>
  );
}

/** 0-based numbers as "1, 2 and 3". */
export function series(numbers: ArrayLike<number>): string {
  return list(numbers).replace(/, (\d+)$/, " and $1");
}

const SMALL_COUNTS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");

/** A count with its noun, spelled out while it could be taken for the name of an entry. */
export function counted(count: number, noun: string, nouns = `${noun}s`): string {
  return `${SMALL_COUNTS[count] ?? number(count)} ${count === 1 ? noun : nouns}`;
}

/** Entries are called by their values, from 1. */
export function namesOf(values: ArrayLike<number>): string[] {
  return Array.from(values, (value) => String(value + 1));
}
