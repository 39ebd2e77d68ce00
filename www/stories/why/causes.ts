// Why an entry loses candidates: the words for each kind of move, and the marks that they name.

import type { WhyAssumption, WhyBlocked, WhyCause, WhyMove } from "#wasm";
import { counted } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { dots, halos, rings } from "../../picture/marks/points";
import { boundsOfSites, cuts, region, staircase, tinted } from "../../picture/marks/regions";
import { PLANE, spanning } from "../../picture/projection";
import { hued, joined, type Part, say, type Words } from "../../picture/words";
import { type Entry, entryOf, type Subject } from "./subject";

/** The reason for one move of elimination. Its outcome is told in elimination.ts. */
interface Cause {
  label: string;
  words: Words;
  note?: Part;
  marks: Marks;
  /** The other entries that the words name. */
  partners: Entry[];
  /** Whether it is about one point, so that the other candidates stay grey. */
  isOfOnePoint?: boolean;
}

function sideOf({ axis, isPast }: WhyAssumption): string {
  return axis === 0 ? (isPast ? "right of" : "left of") : isPast ? "above" : "below";
}

/** Where `other` lies from `own` in the pattern: ±1 on each axis, and in words. */
export function directionOf({ values }: Subject, own: Entry, other: Entry) {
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
    words: say`To be ${own.said}, a point needs a candidate for ${other.said} to its ${corner}.`,
    note: [
      between.length > 0 && `Other entries need ${between.join(" and ")} between the two. `,
      subject.usesTies && "Equal values do not count. ",
      "Points in the tinted region, or on its edge, have no such candidate.",
    ],
    marks: [
      staircase(corners, [across, up], other.hue, lacking),
      halos(partners, other.hue, `could be the ${other.name}`),
    ],
    partners: [other],
  };
}

function shadingCause(
  subject: Subject,
  own: Entry,
  { point, sides, region: sites, intruders }: WhyBlocked,
  { struck }: WhyMove,
  length: number,
): Cause {
  const entries = sides.map(([entry]) => entryOf(subject, entry, 1));
  const [first] = entries;
  // The entries around the shading play one part here, and so have one colour.
  const partners = entries.map((entry) => ({ ...entry, hue: first?.hue ?? entry.hue }));
  const names = partners.map(({ name }) => `the\u00a0${name}`);
  const wherever =
    first &&
    say`wherever ${hued(first.hue, names.join(" and "))} ${names.length > 1 ? "go" : "goes"}, `;
  const trouble =
    !sites && first
      ? say`${first.said} has no candidate to its ${directionOf(subject, own, first).corner}`
      : say`${wherever}σ shades ${hued("embedding", "a region")} that holds
          ${hued("error", counted(intruders.length, "point"))}`;
  // A list of cells says less than σ's small plot does.
  const meaning = subject.shading?.kind !== "mesh" && `σ is ${subject.shading?.meaning}.`;
  return {
    label: `${own.name}: shading`,
    words: say`Try the ringed point as ${own.said}. Then ${trouble}.`,
    note: joined([meaning, struck.length > 1 && "The other crossed points fail likewise."], " "),
    marks: [
      rings([point], own.hue, `tried as the ${own.name}`),
      first &&
        halos(
          sides.flatMap(([, points]) => [...points]),
          first.hue,
          `could then be ${names.join(" or ")}`,
        ),
      sites && region(boundsOfSites(sites, length), "embedding", "must be empty"),
      dots(intruders, "error", "in the way"),
    ],
    partners,
    isOfOnePoint: true,
  };
}

/** Each entry needs room for those before and after it. The core makes that one move for all entries. */
function roomCause({ values }: Subject, own: Entry, { counts }: WhyMove, length: number): Cause {
  const narrowed = counts.filter((count) => count < length).length;
  const [before, after] = [own.index, values.length - 1 - own.index];
  const ends = [
    { count: before, side: "left", ...spanning(PLANE, 0, -Infinity, before - 0.5) },
    { count: after, side: "right", ...spanning(PLANE, 0, length - after - 0.5, Infinity) },
  ].filter(({ count }) => count > 0);
  const beside = ends.map(
    ({ count, side }) => `${counted(count, "entry", "entries")} to its ${side}`,
  );
  return {
    label: "room",
    words: say`To be ${own.said}, a point must leave room for ${beside.join(" and ")}.`,
    note: narrowed > 1 && `The same rule narrows down ${counted(narrowed, "entry", "entries")}.`,
    marks: [tinted(ends, "muted", "needed by other entries")],
    partners: [],
  };
}

function splitCause(own: Entry, side: WhyAssumption): Cause {
  const start = side.isSecond
    ? "Back at that split, suppose instead"
    : "Split into two cases. First suppose";
  const at = [0, 1].map((axis) => (axis === side.axis ? [side.cut] : []));
  return {
    label: side.isSecond ? "or else" : "split",
    words: say`${start} that ${own.said} lies ${sideOf(side)} the dashed line.`,
    marks: [cuts(at, own.hue, `the ${own.name} is ${sideOf(side)} this`, true)],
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
  if (cause.kind === "case" && side) return splitCause(own, side);
  const words = say`σ's shading rules out the crossed points as ${own.said}.`;
  return { label: `${own.name}: shading`, words, marks: [], partners: [] };
}
