// Why an entry loses candidates: the words for each kind of move, and the marks that they name.
import type { ComponentChildren } from "preact";
import type { WhyBlocked, WhyCause, WhyMove } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { dots, halos, hoops } from "../../drawing/evidence/points";
import { boundsOfSites, regions, staircase, tinted } from "../../drawing/evidence/regions";
import { counted, Hued } from "./beat";
import { sideOf } from "./standing";
import { type Entry, entryOf, type Subject } from "./subject";

/** What a move is for, without what it comes to. */
export interface Cause {
  label: string;
  words: ComponentChildren;
  marks: Mark[];
  /** The other entries that the words name. */
  partners: Entry[];
}

/** Where `other` lies from `own` in the pattern: ±1 on each axis, and in words. */
function directionOf({ values }: Subject, own: Entry, other: Entry) {
  const across = Math.sign(other.index - own.index);
  const up = Math.sign((values[other.index] ?? 0) - (values[own.index] ?? 0));
  return { across, up, corner: `${up > 0 ? "upper" : "lower"} ${across > 0 ? "right" : "left"}` };
}

function orderCause(
  subject: Subject,
  own: Entry,
  { by, partners, corners, room }: Extract<WhyCause, { kind: "order" }>,
): Cause {
  const other = entryOf(subject, by, 1);
  const { across, up, corner } = directionOf(subject, own, other);
  const between = [counted(room[0], "column"), counted(room[1], "row")].filter(
    (_, axis) => room[axis],
  );
  const lacking = `no ${other.name} ${between.length > 0 ? "far enough " : ""}to the ${corner}`;
  return {
    label: `${own.name} needs ${other.name}`,
    words: (
      <>
        To be {own.said}, a point needs a candidate for {other.said} to its {corner}
        {between.length > 0 && `, with ${between.join(" and ")} between them for other entries`}.
        {subject.usesTies && " Equal values do not count."} No point on the staircase, or in its
        shade, has that.
      </>
    ),
    marks: [
      staircase(corners, [across, up], other.hue, `staircase: ${lacking}`),
      halos(partners, other.hue, `could be the ${other.name}`),
    ],
    partners: [other],
  };
}

function shadingCause(
  subject: Subject,
  own: Entry,
  { point, sides, region, intruders }: WhyBlocked,
  { struck }: WhyMove,
  length: number,
): Cause {
  const partners = sides.map(([entry], index) => entryOf(subject, entry, index + 1));
  const [first] = partners;
  // A list of cells says less than σ's small plot does.
  const meaning = subject.shading?.kind !== "mesh" && `σ is ${subject.shading?.meaning}.`;
  const theirs = partners.map(({ said }, index) => [index > 0 && " and ", said]);
  const trouble =
    !region && first ? (
      <>
        {first.said} has no candidate to its {directionOf(subject, own, first).corner}
      </>
    ) : (
      <>
        {first && (
          <>
            wherever {theirs} {partners.length > 1 ? "go" : "goes"},{" "}
          </>
        )}
        σ's shading covers <Hued hue="embedding">the green region</Hued>, and{" "}
        <Hued hue="ink">{counted(intruders.length, "point is", "points are")} in the way</Hued>
      </>
    );
  return {
    label: `${own.name}: shading`,
    words: (
      <>
        {meaning} Try the ringed point as {own.said}. Then {trouble}.
        {struck.length > 1 && " The shading rules out the other crossed points too."}
      </>
    ),
    marks: [
      hoops([point], own.hue, `tried as the ${own.name}`),
      ...partners.map(({ hue, name }, index) =>
        halos(sides[index]?.[1] ?? [], hue, `could then be the ${name}`),
      ),
      ...(region ? [regions([boundsOfSites(region, length)], "embedding", "must be empty")] : []),
      dots(intruders, "ink", "in the way"),
    ],
    partners,
  };
}

/** The core sums up this strike for all entries, and gives the last one's candidates. */
function roomCause(
  { values, isPart }: Subject,
  own: Entry,
  { counts }: WhyMove,
  length: number,
): Cause {
  const others = counts.filter((count) => count < length).length - 1;
  const before = own.index;
  const after = values.length - 1 - own.index;
  const everyRow = { bottom: -Infinity, top: Infinity };
  const ends = [
    { count: before, side: "left", left: -Infinity, right: before - 0.5, ...everyRow },
    { count: after, side: "right", left: length - after - 0.5, right: Infinity, ...everyRow },
  ].filter(({ count }) => count > 0);
  const beside = ends.map(
    ({ count, side }) => `${counted(count, "entry", "entries")} to its ${side}`,
  );
  return {
    label: "room",
    words: (
      <>
        An entry must leave columns free for those beside it.{" "}
        {others > 0 && `This narrows down ${counted(others + 1, "entry", "entries")} at once. `}
        In {isPart ? "this part" : "σ"}, {own.said} has {beside.join(" and ")}, so it cannot lie in
        the tinted columns.
      </>
    ),
    marks: [tinted(ends, "muted", "needed by other entries")],
    partners: [],
  };
}

/** `length` is that of π. */
export function causeOf(subject: Subject, move: WhyMove, own: Entry, length: number): Cause {
  const { cause, assumed } = move;
  const side = assumed.at(-1);
  if (cause.kind === "order") return orderCause(subject, own, cause);
  if (cause.kind === "room") return roomCause(subject, own, move, length);
  if (cause.kind === "shading" && cause.example)
    return shadingCause(subject, own, cause.example, move, length);
  const bare = { marks: [], partners: [] };
  if (cause.kind === "case" && side) {
    const start = side.isSecond
      ? "Back at that split, suppose instead"
      : "Split into two cases. First suppose";
    const words = (
      <>
        {start} that {own.said} lies {sideOf(side)} the dashed line.
      </>
    );
    return { ...bare, label: side.isSecond ? "or else" : "split", words };
  }
  const words = <>σ's shading rules out the crossed points as {own.said}.</>;
  return { ...bare, label: `${own.name}: shading`, words };
}
