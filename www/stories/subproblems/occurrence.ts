// For an occurrence: which part of σ lies in which rectangle at this step.
import type { Frame, Share, Subproblems } from "#wasm";
import { counted } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { family, memberOf, subjectBox, tags } from "../../picture/marks/boxes";
import { allPoints, numbered, players, rings } from "../../picture/marks/points";
import type { Role } from "../../picture/palette";
import { hued, named, say, term, type Words } from "../../picture/words";
import type { Exhibit, Showing, Tile } from "../../story/story";
import { halfMarks, halvesInPattern, halvesInWords, valuesOf } from "./shares";

/** An occurrence, and the subproblems that it solves at one step. */
interface Followed extends Subproblems {
  text: Uint32Array;
  pattern: Uint32Array;
  positions: Uint32Array;
}

function marksOf(
  { text, pattern, positions, subproblems, bipartition }: Followed,
  frame: Frame,
): Marks {
  const undone = bipartition && frame.last?.made;
  // While a merge is undone, its own subproblem is the subject.
  const holders = (bipartition?.subproblem ?? subproblems.flat())
    .filter(({ label }) => label !== undone?.label)
    .flatMap(({ label }) => memberOf(text, frame, label) ?? []);
  const label = bipartition ? "in the same subproblem" : "has a share";
  const roleOf = bipartition && halvesInPattern(pattern, bipartition.halves).roleOf;
  return [
    family(frame, undone),
    allPoints(frame, "faint"),
    bipartition && halfMarks(pattern, bipartition.halves, frame.last?.parts ?? []),
    holders.map((box) => box.left < box.right && subjectBox(box, { role: "embedding", label })),
    tags(holders),
    players(positions),
    rings(positions, "embedding", "σ's entries, by value", "ink"),
    Array.from(positions, (position, entry) =>
      numbered([position], [pattern[entry] ?? 0], roleOf?.(entry) ?? "embedding"),
    ),
  ];
}

function wordsOf({ pattern, bipartition }: Followed, { step }: Frame): Words {
  if (!bipartition)
    return step === 0
      ? say`At the start, each ${hued("embedding", "entry of σ")} is a subproblem of its own: one point.`
      : say`The newest rectangle holds none of ${hued("embedding", "this occurrence")}, so the
          subproblems stay as they were.`;
  const { length } = bipartition.components;
  const outcome = length === 1 ? "stays connected" : `falls into ${counted(length, "component")}`;
  return say`Undoing this merge puts ${halvesInWords(pattern, bipartition.halves)}. The subproblem
    ${outcome}.`;
}

/** A group of tiles for each subproblem. */
function exhibitsOf({ pattern, subproblems, bipartition }: Followed): Exhibit[] {
  const roleOfHalf = bipartition && halvesInPattern(pattern, bipartition.halves).roleOf;
  const tile = ({ label, entries }: Share): Tile => {
    const roleOf = (entry: number): Role | undefined =>
      entries.includes(entry) ? (roleOfHalf?.(entry) ?? "embedding") : undefined;
    const name = `Rectangle ${label + 1} holds ${valuesOf(pattern, entries)}`;
    return { pattern: { values: pattern, roleOf }, name, caption: [named(label)] };
  };
  const exhibit = (caption: string, all: Share[][]): Exhibit[] =>
    all.length > 0
      ? [{ caption: say`${caption}`, groups: all.map((shares) => shares.map(tile)) }]
      : [];
  if (!bipartition) return exhibit("The subproblems", subproblems);
  const others = subproblems.filter(([first]) => first?.label !== bipartition.subproblem[0]?.label);
  return [
    ...exhibit("This subproblem", [bipartition.subproblem]),
    ...exhibit("is solved by", bipartition.components),
    ...exhibit("As before", others),
  ];
}

export function showOccurrence(found: Followed, frame: Frame): Showing {
  return {
    marks: marksOf(found, frame),
    words: wordsOf(found, frame),
    note: say`A subproblem is a set of rectangles connected by ${term("view", "views")}, each with
      its share of σ.`,
    exhibits: exhibitsOf(found),
  };
}
