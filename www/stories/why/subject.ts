// The pattern that an argument rules out, and how its entries are called and coloured.
import type { Pattern } from "#wasm";
import { oneLine, patternName } from "../../picture/format";
import { type Role, runRole } from "../../picture/palette";
import type { PatternPicture } from "../../picture/pattern";
import { hued, strong, type Words } from "../../picture/words";
import type { Argued } from "../../state/answer";

/** Up to this length each entry has a colour of its own. In a longer pattern, `turn` below decides. */
export const OWN_COLOURS = 6;

export interface Subject {
  name: string;
  /** What follows once it is ruled out. */
  conclusion: Words;
  values: readonly number[];
  /** Its entries' values in σ, so that "the 9" is the same entry in every step. */
  names: readonly string[];
  /** Whether it is less than all of σ. */
  isPart: boolean;
  /** Its conditions, if the argument uses them. */
  shading: Pattern | undefined;
  usesTies: boolean;
}

export function subjectOf({ found, usesConditions, part, partValues, argument }: Argued): Subject {
  const { pattern, text } = found;
  const isPart = partValues.length < pattern.values.length;
  const asked = patternName(pattern);
  const name = usesConditions ? asked : oneLine(partValues, isPart ? "that part" : "σ");
  // Elimination calls the entries by σ's numbers, which the part's own notation would contradict.
  const ruledOut = isPart && argument.kind === "elimination" ? "this part" : name;
  return {
    name,
    conclusion: strong(
      `So π avoids ${ruledOut}${ruledOut === asked ? "" : `, and with it ${asked}`}.`,
    ),
    values: partValues,
    names: part.map((entry) => String((pattern.values[entry] ?? 0) + 1)),
    isPart,
    shading: usesConditions && pattern.kind !== "classical" ? pattern : undefined,
    usesTies: usesConditions && text.keepsTies,
  };
}

export interface Entry {
  index: number;
  name: string;
  hue: Role;
  /** "the 3", in its colour. */
  said: Words;
}

/** `turn` is 0 for the entry that a step is about, and counts up for those that it depends on. */
export function entryOf({ values, names }: Subject, index: number, turn = 0): Entry {
  const name = names[index] ?? "";
  const hue = runRole(values.length <= OWN_COLOURS ? (values[index] ?? 0) : turn);
  return { index, name, hue, said: hued(hue, `the\u00a0${name}`) };
}

export function pictureOf(
  { values, names, shading }: Subject,
  roleOf: PatternPicture["roleOf"] = () => "ink",
): PatternPicture {
  return { values, names, shading, roleOf };
}
