// Why the width is no smaller: some points, and the box of any two of them.
import type { GridView, WhyTriedBox } from "#wasm";
import { counted, number, series, spelled } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { pointAsMember, subjectBox, views } from "../../picture/marks/boxes";
import { dots, numbered } from "../../picture/marks/points";
import { grid } from "../../picture/marks/regions";
import { boundsOfPoints } from "../../picture/projection";
import { hued, say, strong, term, type Words } from "../../picture/words";
import type { Bounds } from "../../state/width";
import { viewCounts, wide } from "../run/words";
import { type Beat, closeUpOf } from "./beat";

/** More points than this are not labelled with their positions. */
const MOST_LABELLED = 12;
/** Among more points than this a box is a speck, so its step looks at it and what it views. */
const MOST_SEEN_TOGETHER = 100;

export const WHY_A_PART_WILL_DO =
  "Leaving points out never raises the width, so π is at least as wide as those kept.";

export interface LowerArgument {
  /** Its steps, given the boxes that are worth showing. */
  beats(tried: WhyTriedBox[]): Beat[];
  /** `start` is the beginning of its sentence, which the two points' names follow. */
  boxBeat(box: WhyTriedBox, start: string): Beat;
  /** How the viewer is asked to try a pair. */
  invitation: string;
}

/** The points that the bound rests on. */
export function keptMarks(
  text: Uint32Array,
  among: Uint32Array,
  named: readonly number[] = [],
): Marks {
  return [
    dots(among, "ink", among.length < text.length ? "the points kept" : "the points"),
    named.length > 0 && numbered(named, named, "rectangle", "outlined"),
  ];
}

export const atLeast = (lower: number): Words => strong(`the width is at least ${number(lower)}`);

/** For points that have no close pair, or that were searched. */
export function argueByPoints({ text, below }: Bounds): LowerArgument {
  const { lower, positions: among, groups } = below;
  const isAll = among.length === text.length;
  const keep = `${isAll ? "Take all" : "Keep only these"} ${counted(among.length, "point")}.`;
  const kept = {
    label: "points",
    marks: keptMarks(text, among, among.length <= MOST_LABELLED ? [...among] : []),
    closeUp: closeUpOf(text, among),
  };
  const searched: Beat = {
    ...kept,
    words: say`${keep} A search of every way to ${term("merge")} them found none that stays
      ${wide(lower - 1)}. So ${atLeast(lower)}.`,
    note: say`The search is too large to draw, but whoever checks a saved proof repeats it.`,
  };
  const opening: Beat = {
    ...kept,
    words: say`${keep} The first ${term("merge")} must put a box around some two of them.`,
    note: isAll ? undefined : say`${WHY_A_PART_WILL_DO}`,
  };

  function boxBeat({ pair, views: seen, width }: WhyTriedBox, start: string): Beat {
    const [tried, counts] = [boundsOfPoints(text, pair), seen.map(({ length }) => length)];
    return {
      label: text.length < 1000 ? pair.map((position) => position + 1).join(" + ") : "a box",
      words: say`${start} ${series(pair)}. Their box ${term("view", "views")} ${viewCounts(counts, "point")},
        so that step is at least ${wide(width)}.`,
      marks: [
        keptMarks(text, among, pair),
        subjectBox(tried, { role: "ink", label: "their box" }),
        views(
          tried,
          seen.map((positions) => positions.map((at) => pointAsMember(text, at))),
        ),
      ],
      closeUp: closeUpOf(text, among.length > MOST_SEEN_TOGETHER ? [pair, ...seen].flat() : among),
    };
  }

  function beats(tried: WhyTriedBox[]): Beat[] {
    if (!groups) return [searched];
    const areAllShown = 2 * tried.length === among.length * (among.length - 1);
    const start = areAllShown ? "Merge points" : "Merge one of the closest pairs, points";
    const conclusion = say`${areAllShown ? "That was every pair" : "No pair is closer"}, and each box
      views at least ${counted(lower - 1, "point")} on one axis. So ${atLeast(lower)}.`;
    const boxes = tried.map((box, index) => ({
      ...boxBeat(box, start),
      note: index === tried.length - 1 ? conclusion : undefined,
    }));
    return [opening, ...boxes];
  }

  return { beats, boxBeat, invitation: "Press any two of the dark points to try their box." };
}

export function gridBeat({ lower }: Bounds, found: GridView): Beat {
  return {
    label: "grid",
    words: say`π holds a ${hued("grid", `${number(found.r)} × ${number(found.r)} grid`)}: each cell has a
      point. So ${atLeast(lower)}.`,
    note: say`By the paper's Proposition 3.6, any way to merge those points makes some rectangle view
      ${spelled(lower - 1)} others.`,
    marks: grid(found),
  };
}
