// Algorithm 2 from the points up: the parts of σ that each rectangle holds, merge by merge.

import type { Frame, Holding } from "#wasm";
import { counted } from "../../picture/format";
import { labelsOnly, type Mark } from "../../picture/mark";
import { family, memberOf, tagOf } from "../../picture/marks/boxes";
import { allPoints } from "../../picture/marks/points";
import { say } from "../../picture/words";
import type { Showing } from "../../story/story";
import { type Prose, wordsOf } from "../prose";
import { entriesOf, heldInWords, heldMarks, partOf } from "./holdings";
import { valuesOf } from "./shares";

/** A run's text, a pattern, and what each rectangle holds of it, by label. */
interface Table {
  text: Uint32Array;
  pattern: Uint32Array;
  holdings: readonly Holding[];
}

const largestIn = ({ holdings }: Table, label: number): number[] =>
  entriesOf(holdings[label]?.parts[0]);

/** Names each other rectangle with its largest part, where there is room. */
function othersMark(table: Table, { picture }: Frame, subject: number): Mark {
  const others = picture.rectangles.filter(({ label }) => label !== subject);
  return labelsOnly((pen) =>
    others.map((box) => ({
      ...tagOf(pen, box),
      text: `σ's ${valuesOf(table.pattern, largestIn(table, box.label))}`,
      isOptional: true,
    })),
  );
}

/** A sentence on whether σ has appeared yet, or else on whether this merge has found a larger part. */
function outlook(table: Table, { last }: Frame, label: number): Prose {
  const { text, pattern, holdings } = table;
  const first = holdings.findIndex((_, other) => largestIn(table, other).length === pattern.length);
  if (label === first) return "This is where σ first appears.";
  if (first < 0 && label === holdings.length - 1) return "It is the last rectangle, so π avoids σ.";
  if (first >= text.length && first < label)
    return `σ first appeared at merge ${first - text.length + 1}.`;
  if (label !== last?.made.label) return "";
  const before = Math.max(...last.parts.map((part) => largestIn(table, part.label).length));
  return largestIn(table, label).length > before
    ? `Neither of the two merged into it held more than ${counted(before, "entry", "entries")}.`
    : "One of the two merged into it already held as many.";
}

/** The subject is the member with this label, if there is one. */
export function showGrowth(table: Table, frame: Frame, label: number | undefined): Showing {
  const { text, pattern, holdings } = table;
  const member = label === undefined ? undefined : memberOf(text, frame, label);
  if (!member)
    return {
      marks: [family(frame), allPoints(frame), othersMark(table, frame, -1)],
      words: say`Each point holds any one entry of σ. Play the merges, and watch the parts of σ that
        each rectangle holds grow.`,
      note: say`This is Algorithm 2, as the paper has it. The verdict came from a faster method.`,
    };
  const holding = holdings[member.label];
  const { marks, inset } = heldMarks(pattern, member, holding);
  const tiles = (holding?.parts.slice(1) ?? []).map((part) => ({
    pattern: partOf(pattern, part),
    name: `Rectangle ${member.label + 1} holds ${valuesOf(pattern, entriesOf(part))}`,
  }));
  return {
    marks: [
      family(frame),
      allPoints(frame, "faint"),
      marks,
      othersMark(table, frame, member.label),
    ],
    words: wordsOf(
      `${heldInWords(pattern, member.label, holding)} ${outlook(table, frame, member.label)}`,
    ),
    inset,
    exhibits: tiles.length > 0 ? [{ caption: say`It also holds`, groups: [tiles] }] : [],
  };
}
