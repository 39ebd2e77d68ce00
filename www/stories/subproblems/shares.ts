// A rectangle's share of σ: in the plot, in a sentence and as a tile.
import type { Member, Share } from "#wasm";
import { list } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import { subjectBox, tagOf } from "../../picture/marks/boxes";
import type { Role } from "../../picture/palette";
import type { PatternPicture } from "../../picture/pattern";
import { hued, joined, named, say, type Words } from "../../picture/words";

/** A label spells out a share of up to so many entries. */
const MOST_SPELLED = 6;

/** The two shares that undoing a merge gives. */
export type Halves = readonly [Share, Share];

/** The colour of the first of those, or of the second. */
export function halfRole(index: number): Role {
  return index === 0 ? "run0" : "run3";
}

export function valuesOf(
  pattern: Uint32Array,
  entries: readonly number[],
  most = Infinity,
): string {
  const values = entries.map((entry) => pattern[entry] ?? 0);
  return values.length > 0 ? list(values, " ", most) : "nothing";
}

/** "σ's 3 1 in 13 and σ's 4 2 in 14" */
export function halvesInWords(pattern: Uint32Array, halves: Halves): Words {
  const phrases = halves.map(({ label, entries }, index) => {
    const share = hued(halfRole(index), valuesOf(pattern, entries).replaceAll(" ", "\u00a0"));
    return say`${entries.length > 0 && "σ's "}${share} in ${named(label, halfRole(index))}`;
  });
  return joined(phrases, " and ");
}

/** σ with each half in its colour. */
export function halvesInPattern(values: Uint32Array, halves: Halves): PatternPicture {
  const roleOf = (entry: number): Role | undefined => {
    const index = halves.findIndex(({ entries }) => entries.includes(entry));
    return index < 0 ? undefined : halfRole(index);
  };
  return { values, roleOf };
}

/** A rectangle, named together with its share. */
export function shareMark(
  pattern: Uint32Array,
  member: Member,
  entries: readonly number[],
  look: { role: Role; label: string; isDashed?: boolean },
): Mark {
  const share = `${entries.length > 0 ? "σ's " : ""}${valuesOf(pattern, entries, MOST_SPELLED)}`;
  const text = `${member.label + 1}: ${share}`;
  return {
    ...subjectBox(member, look),
    labels: (pen) => [{ ...tagOf(pen, member, look.role), text }],
  };
}

/** The two rectangles, each named together with its share. */
export function halfMarks(pattern: Uint32Array, halves: Halves, parts: readonly Member[]): Mark[] {
  return halves.flatMap(({ label, entries }, index): Mark[] => {
    const member = parts.find((part) => part.label === label);
    if (!member) return [];
    const role = halfRole(index);
    // The second is dashed for those who cannot tell the colours apart.
    const look = { role, label: `${label + 1} and its share of σ`, isDashed: index === 1 };
    return [shareMark(pattern, member, entries, look)];
  });
}
