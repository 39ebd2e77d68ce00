// For an avoiding text: the ways to split σ between a rectangle's two parts, and why each fails.
import type { Frame, Inspection, Member, Split } from "#wasm";
import { number, oneLine, plural } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { family, subjectBox } from "../../picture/marks/boxes";
import { allPoints, cloud } from "../../picture/marks/points";
import { hued, named, type Phrase, plainText, say, type Words } from "../../picture/words";
import type { Exhibit, Showing, Tile } from "../../story/story";
import {
  type Halves,
  halfMarks,
  halfRole,
  halvesInPattern,
  halvesInWords,
  valuesOf,
} from "./shares";

/** Up to this many ways are all listed. Of more, each kind of failure gets a few. */
const MOST_LISTED = 32;
const FEW = 3;
/** So many of the patterns within σ are named as fitting, and as many as not. */
const MOST_SHAPES = 20;

/** From the least obvious failure to the most. */
const FAILURES: Record<Split["outcome"], string> = {
  works: "works",
  apart: "not both at once",
  lacks: "avoids its share",
  columns: "wrong way round, left to right",
  rows: "wrong way round, bottom to top",
  tooFew: "has too few points",
};

interface Way extends Split {
  halves: Halves;
  /** As the link's key `split` writes it: 1 or 2 for each entry, by the part that it goes to. */
  key: string;
}

function waysOf(
  pattern: Uint32Array,
  { splits, positions }: Inspection,
  parts: [Member, Member],
): Way[] {
  const entries = [...pattern.keys()];
  // The points of a large rectangle are not listed, but a single point is known by its box.
  const room = parts.map(
    ({ left, right }, at) => positions[at]?.length || (left === right ? 1 : Infinity),
  );
  return splits.map((split): Way => {
    const halves: Halves = [
      { label: parts[0].label, entries: entries.filter((entry) => !split.second.includes(entry)) },
      { label: parts[1].label, entries: split.second },
    ];
    const key = entries.map((entry) => (split.second.includes(entry) ? 2 : 1)).join("");
    // The core names a wrong order first, but a share that has no room has no order to speak of.
    const full = halves.find((half, at) => half.entries.length > (room[at] ?? 0));
    return { ...split, halves, key, ...(full && { outcome: "tooFew", culprit: full.label }) };
  });
}

/** The way that says the most: the least obvious failure, and of those the most even. */
function tellingWay(ways: Way[]): Way | undefined {
  const rank = ({ outcome }: Way): number => Object.keys(FAILURES).indexOf(outcome);
  const skew = ({ halves: [a, b] }: Way): number => Math.abs(a.entries.length - b.entries.length);
  return ways.toSorted((a, b) => rank(a) - rank(b) || skew(a) - skew(b))[0];
}

function nameOf({ halves }: Way, isIt: (half: Halves[number]) => boolean): Phrase {
  const index = halves.findIndex(isIt);
  return named(halves[index]?.label ?? 0, halfRole(index));
}

/** "13 avoids its share" */
function failureOf(way: Way): Words {
  const culprit = way.culprit !== undefined && [
    nameOf(way, ({ label }) => label === way.culprit),
    " ",
  ];
  return say`${culprit}${FAILURES[way.outcome]}`;
}

function outcomeOf(pattern: Uint32Array, way: Way): Words {
  const { outcome, culprit, clash } = way;
  if (culprit !== undefined) return say`But ${failureOf(way)}.`;
  if (outcome === "works") return say`That works.`;
  if (!clash) return say`Each share fits alone, but they never interleave as in σ.`;
  const [early, late] = clash.map((entry) => nameOf(way, ({ entries }) => entries.includes(entry)));
  const [low, high] = clash.map((entry, at) =>
    hued([early, late][at]?.role ?? "ink", valuesOf(pattern, [entry])),
  );
  const [before, after] = outcome === "columns" ? ["left of", "right of"] : ["below", "above"];
  return say`But σ has ${low} ${before} ${high}, and ${early} lies ${after} ${late}.`;
}

/** The ways, grouped by their failure. */
function exhibitsOf(
  pattern: Uint32Array,
  ways: Way[],
  tried: Way,
  choose: (key: string) => void,
): Exhibit[] {
  const groups = new Map<string, Way[]>();
  for (const way of ways) {
    const failure = plainText(failureOf(way));
    groups.set(failure, [...(groups.get(failure) ?? []), way]);
  }
  const tile = (way: Way): Tile => ({
    pattern: halvesInPattern(pattern, way.halves),
    name: way.halves
      .map(({ label, entries }) => `${valuesOf(pattern, entries)} in ${label + 1}`)
      .join(", "),
    isChosen: way === tried,
    choose: () => choose(way.key),
  });
  const telling = tellingWay(ways);
  return [...groups.values()].map((group) => {
    const listed = group.filter(
      (way, at) => ways.length <= MOST_LISTED || at < FEW || way === telling,
    );
    const more = listed.length < group.length && ` (${number(group.length)} ways)`;
    return { caption: say`${group[0] && failureOf(group[0])}${more}`, groups: [listed.map(tile)] };
  });
}

/** Which of the patterns within σ the rectangle contains. The longest say the most. */
function fitsOf({ member, points, fits }: Inspection): Words {
  const [held, lacked] = [true, false].map((wanted) => {
    const shapes = fits.filter((fit) => fit.fits === wanted).map(({ pattern }) => oneLine(pattern));
    return (shapes.length > MOST_SHAPES ? ["…", ...shapes.slice(-MOST_SHAPES)] : shapes).join(", ");
  });
  return say`Of the patterns within σ, ${named(member.label)} (${plural(points, "point")}) contains
    ${held}${lacked && `, and avoids ${lacked}`}.`;
}

/** Tries the way with this key, or else the most telling. `choose` hears of a press on another. */
export function showSplits(
  pattern: Uint32Array,
  found: Inspection,
  frame: Frame,
  key: string,
  choose: (key: string) => void,
): Showing {
  const { member, parts, positions } = found;
  const ground: Marks = [family(frame, member), allPoints(frame, "faint")];
  const ways = parts ? waysOf(pattern, found, parts) : [];
  const tried = ways.find((way) => way.key === key) ?? tellingWay(ways);
  if (!parts || !tried)
    return {
      marks: [ground, subjectBox(member, { role: "ink", label: "looked into", isNamed: true })],
      words: say`${named(member.label, "ink")} is a single point, so it can hold any one entry of σ,
        and no more.`,
      note: fitsOf(found),
    };
  return {
    marks: [
      ground,
      halfMarks(pattern, tried.halves, parts),
      // Where the boxes overlap, only its colour tells whose a point is.
      { depth: "points", draw: (pen) => positions.map((own, at) => cloud(pen, own, halfRole(at))) },
    ],
    words: say`Try ${halvesInWords(pattern, tried.halves)}. ${outcomeOf(pattern, tried)}`,
    note: say`That is one of ${number(ways.length)} ways to split σ. ${fitsOf(found)}`,
    exhibits: exhibitsOf(pattern, ways, tried, choose),
  };
}
