// Why the width is no smaller, by groups: the box of any two of them views many others.
import type { WhyTriedBox } from "#wasm";
import { counted, series } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { band, subjectBox, VIEWS } from "../../picture/marks/boxes";
import { type Group, groups } from "../../picture/marks/groups";
import { numbered } from "../../picture/marks/points";
import { runRole } from "../../picture/palette";
import { boundsOfPoints } from "../../picture/projection";
import { hued, say, term } from "../../picture/words";
import type { Bounds } from "../../state/width";
import { wide } from "../run/words";
import { type Beat, closeUpOf } from "./beat";
import { atLeast, type LowerArgument, WHY_A_PART_WILL_DO } from "./lower-bound";

const HUES = 6;
/** A group's colour differs, if it can, from those of the groups this far from it on each axis. */
const NEAR = [-2, -1, 1, 2];

/** The group of each point that is in one. */
function groupsByPoint({ text, below }: Bounds): Map<number, Group> {
  const byNumber = new Map<number | undefined, Group>();
  const byPoint = new Map<number, Group>();
  for (const [index, position] of below.positions.entries()) {
    const group = byNumber.get(below.groups?.[index]) ?? { points: [], role: "ink" };
    group.points.push(position);
    byNumber.set(below.groups?.[index], group);
    byPoint.set(position, group);
  }
  colour([...byNumber.values()], text);
  return byPoint;
}

/** A box views groups that are neighbours on an axis, so those are kept apart in colour. */
function colour(fromLeft: readonly Group[], text: Uint32Array): void {
  const height = ({ points: [first = 0] }: Group): number => text[first] ?? 0;
  const fromBelow = fromLeft.toSorted((a, b) => height(a) - height(b));
  const rankOf = new Map(fromBelow.map((group, rank) => [group, rank]));
  for (const [index, group] of fromLeft.entries()) {
    const rank = rankOf.get(group) ?? 0;
    const taken = NEAR.flatMap((step) => [
      fromLeft[index + step]?.role,
      fromBelow[rank + step]?.role,
    ]);
    const inTurn = Array.from({ length: HUES }, (_, step) => runRole(index + step));
    group.role = inTurn.find((hue) => !taken.includes(hue)) ?? runRole(index);
  }
}

/** The argument by groups. If each group is a single point there is none: `argueByPoints` is plainer. */
export function argueByGroups(bounds: Bounds): LowerArgument | undefined {
  const { text, below } = bounds;
  if (!below.groups || new Set(below.groups).size === below.groups.length) return undefined;
  const groupOf = groupsByPoint(bounds);
  const all = [...new Set(groupOf.values())];
  const closeUp = closeUpOf(text, below.positions);
  const opening: Beat = {
    label: "groups",
    words: say`Keep ${counted(below.positions.length, "point")}, in ${counted(all.length, "group")}. However they
      are merged, some ${term("merge")} is the first to join two different groups.`,
    note: say`Until then, points of different groups are in different rectangles. ${WHY_A_PART_WILL_DO}`,
    marks: [groups(all, "a group")],
    closeUp,
  };

  /** Colour is left to the groups that the sentence counts. */
  const inColour = (points: readonly number[], label: string): Marks => {
    const lit = new Set(points.flatMap((point) => groupOf.get(point) ?? []));
    const rest = all.filter((group) => !lit.has(group));
    return [
      groups(rest.map(({ points }) => ({ points, role: "rectangle" }))),
      groups([...lit], label),
    ];
  };

  function boxBeat({ pair, views, width }: WhyTriedBox, start: string): Beat {
    const label = text.length < 1000 ? pair.map((position) => position + 1).join(" + ") : "a box";
    const names = numbered(pair, pair, "rectangle", "outlined");
    if (groupOf.get(pair[0]) === groupOf.get(pair[1]))
      return {
        label,
        words: say`Points ${series(pair)} are in the same group, so merging them joins no two groups.`,
        marks: [inColour(pair, "their group"), names],
        closeUp,
      };
    const axis = views[1].length > views[0].length ? 1 : 0;
    const { role, lines } = VIEWS[axis];
    const box = boundsOfPoints(text, pair);
    return {
      label,
      words: say`${start} ${series(pair)}. Their box ${term("view", "views")}
        ${hued(role, `${counted(views[axis].length, "other group")} in its ${lines}`)}, so that step is at
        least ${wide(width)}.`,
      marks: [
        band(box, axis, `its ${lines}`),
        subjectBox(box, { role: "ink", label: "their box" }),
        inColour(views[axis], "a group that it views"),
        groups(pair.map((point) => ({ points: [point], role: "ink" }))),
        names,
      ],
      closeUp,
    };
  }

  const conclusion = say`No pair does better: between any two points of different groups lie at least
    ${counted(below.lower - 1, "other group")}, in columns or in rows. So ${atLeast(below.lower)}.`;
  return {
    boxBeat,
    invitation: "Press any two points of different groups to try their box.",
    beats: (tried) => [
      opening,
      ...tried.slice(0, 1).map((box) => ({
        ...boxBeat(box, "Suppose that this merge joins points"),
        note: conclusion,
      })),
    ],
  };
}
