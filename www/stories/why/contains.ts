// Why π contains σ: an occurrence, read off in three steps.
import type { Pattern } from "#wasm";
import { counted, list, oneLine, patternName, series } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { shading } from "../../picture/marks/conditions";
import { embedding, numbered, type PointMark, players, rings } from "../../picture/marks/points";
import { cuts } from "../../picture/marks/regions";
import type { PatternPicture } from "../../picture/pattern";
import { hued, joined, say, strong } from "../../picture/words";
import type { Decision } from "../../state/verdicts";
import type { Beat } from "./beat";

export function ringsOn(positions: Uint32Array, pattern: Pattern): PointMark {
  const name = patternName(pattern);
  return rings(positions, "embedding", `${name} in π`, "ink");
}

/** An occurrence as a picture's subject: ringed, joined, and numbered as the entries of σ. */
export function occurrenceMarks(positions: Uint32Array, pattern: Pattern): Marks {
  return embedding(positions, pattern.values, `${patternName(pattern)} in π`, { isJoined: true });
}

export function insetOf(pattern: Pattern): PatternPicture {
  const shaded = pattern.kind === "classical" ? undefined : pattern;
  return { values: pattern.values, shading: shaded, roleOf: () => "embedding" };
}

/** What must be said of ties, for an occurrence to count. */
export function tieNote({ text, restsOnTie }: Decision): string | undefined {
  if (restsOnTie) return "This rests on how ties were broken.";
  return text.keepsTies ? "No two of them have equal values." : undefined;
}

export function containsBeats(found: Decision, positions: Uint32Array): Beat[] {
  const { pattern, text } = found;
  const { length } = positions;
  const ringed = [ringsOn(positions, pattern), players(positions)];
  const numbers = numbered(positions, pattern.values, "embedding");
  const inset = insetOf(pattern);
  const isShaded = pattern.kind !== "classical";
  // A cut lies half a unit before its place.
  const through = (at: (position: number) => number): number[] =>
    Array.from(positions, (position) => at(position) + 0.5);
  const conclusion = strong(`So π contains ${patternName(pattern)}.`);
  const order = strong(list(pattern.values, " ", 20));
  const beats: Beat[] = [
    {
      label: "points",
      words: say`Take the ${hued("embedding", length === 1 ? "point" : counted(length, "point"))} at
        ${length === 1 ? "position" : "positions"} ${series(positions)}, and forget all others.`,
      note: joined([tieNote(found)], ""),
      marks: [cuts([through((x) => x), []], "muted", "their positions", true), ringed],
      inset,
    },
    {
      label: "heights",
      words: say`Number them by height, from 1 for the lowest.`,
      note: say`How far apart they are plays no part.`,
      marks: [
        cuts([[], through((x) => text.values[x] ?? 0)], "muted", "their heights", true),
        ringed,
        numbers,
      ],
      inset,
    },
    {
      label: "order",
      words: isShaded
        ? say`From left to right the numbers read ${order}, as σ asks.`
        : say`From left to right the numbers read ${order}. ${conclusion}`,
      marks: occurrenceMarks(positions, pattern),
      inset,
    },
  ];
  if (!isShaded) return beats;
  const shaded: Beat = {
    label: "shading",
    words: say`The ${hued("embedding", "regions that σ shades")} hold no other point. ${conclusion}`,
    note: say`σ is ${pattern.meaning || oneLine(pattern.values)}.`,
    marks: [shading(pattern, text.values, positions), ringed, numbers],
    inset,
  };
  return [...beats, shaded];
}
