// The pattern that an argument rules out, and how its entries are called and coloured.
import type { ComponentChildren } from "preact";
import type { Pattern } from "#wasm";
import type { PatternPicture } from "../../drawing/evidence/pattern-scene";
import { type Role, runRole } from "../../drawing/palette";
import { Hued } from "./beat";

/** Up to this length each entry has a colour of its own. Past it, colours go by the part played. */
export const OWN_COLOURS = 6;

export interface Subject {
  name: string;
  /** What follows once it is ruled out. */
  conclusion: ComponentChildren;
  values: readonly number[];
  /** Its entries' values in σ, so that "the 9" is the same entry in every step. */
  names: readonly string[];
  /** Whether it is less than all of σ. */
  isPart: boolean;
  /** Its conditions, if the argument uses them. */
  shading: Pattern | undefined;
  usesTies: boolean;
}

export interface Entry {
  index: number;
  name: string;
  hue: Role;
  /** "the 3", in its colour. */
  said: ComponentChildren;
}

/** `turn` is 0 for the entry that a step is about, and counts up for those that it depends on. */
export function entryOf({ values, names }: Subject, index: number, turn = 0): Entry {
  const name = names[index] ?? "";
  const hue = runRole(values.length <= OWN_COLOURS ? (values[index] ?? 0) : turn);
  return { index, name, hue, said: <Hued hue={hue}>the&nbsp;{name}</Hued> };
}

export function pictureOf(
  { values, names, shading }: Subject,
  roleOf: PatternPicture["roleOf"],
): PatternPicture {
  return { values, names, shading, roleOf };
}
