// Why the width is no smaller, by groups: the box of any two of them views many others.
import type { WhyTriedBox } from "#wasm";
import { counted, number, series } from "../../picture/format";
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

/** The group of each point that is in one. Groups near each other in position differ in colour. */
function groupsByPoint({
  positions,
  groups = new Uint32Array(),
}: Bounds["below"]): Map<number, Group> {
  const byNumber = new Map<number | undefined, Group>();
  const byPoint = new Map<number, Group>();
  for (const [index, position] of positions.entries()) {
    const group = byNumber.get(groups[index]) ?? { points: [], role: runRole(byNumber.size) };
    group.points.push(position);
    byNumber.set(groups[index], group);
    byPoint.set(position, group);
  }
  return byPoint;
}

/** Nothing, if each group is a single point. Then the argument is plainer without them. */
export function argueByGroups({ text, below }: Bounds): LowerArgument | undefined {
  if (!below.groups || new Set(below.groups).size === below.groups.length) return undefined;
  const groupOf = groupsByPoint(below);
  const all = [...new Set(groupOf.values())];
  const closeUp = closeUpOf(text, below.positions);
  const opening: Beat = {
    label: "groups",
    words: say`Keep ${counted(below.positions.length, "point")}, in ${counted(all.length, "group")}. Sooner
      or later, some ${term("merge")} is the first to join two groups.`,
    note: say`Until then no rectangle holds points of two. ${WHY_A_PART_WILL_DO}`,
    marks: [groups(all, "a group of several points")],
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
        ${hued(role, `${counted(views[axis].length, "other group")} in its ${lines}`)}, which is at
        least ${wide(width)}.`,
      marks: [
        band(box, axis, `its ${lines}`),
        subjectBox(box, { role: "ink", label: "their box" }),
        inColour(views[axis], "a group that it views"),
        names,
      ],
      closeUp,
    };
  }

  const conclusion = say`Any two points of different groups have at least ${number(below.lower - 1)}
    other groups between them, in columns or in rows. So ${atLeast(below.lower)}.`;
  return {
    boxBeat,
    invitation: "Press any two points of different groups to try their box.",
    beats: (tried) => [
      opening,
      ...tried
        .slice(0, 1)
        .map((box) => ({ ...boxBeat(box, "Say it holds points"), note: conclusion })),
    ],
  };
}
