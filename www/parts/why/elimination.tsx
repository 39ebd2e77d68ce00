// Elimination, move by move. An entry is called by its value: "the 3".
import type { ComponentChildren } from "preact";
import type { Pattern, WhyMove, WhyPlay } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { crosses, dots, halos } from "../../drawing/evidence/points";
import { rules, staircase } from "../../drawing/evidence/regions";
import { type Role, runRole } from "../../drawing/palette";
import { number, plural } from "../controls/format";
import { type Beat, Hued } from "./beat";
import { Standing, sideOf } from "./standing";

/** Up to this length each entry has a colour of its own. Past it, colours go by the part played. */
const OWN_COLOURS = 6;

/** The pattern that is being ruled out. */
export interface Subject {
  name: string;
  /** What follows once it is. */
  conclusion: ComponentChildren;
  values: readonly number[];
  /** Its conditions, if the argument uses them. */
  shading: Pattern | undefined;
  usesTies: boolean;
}

interface Entry {
  name: string;
  hue: Role;
  said: ComponentChildren;
}

/** What a move is for, without what it comes to. */
interface Cause {
  label: string;
  words: ComponentChildren;
  marks: Mark[];
}

function entryOf({ values }: Subject, entry: number, isPartner = false): Entry {
  const value = values[entry] ?? 0;
  const hue = runRole(values.length <= OWN_COLOURS ? value : Number(isPartner));
  return { name: String(value + 1), hue, said: <Hued hue={hue}>the&nbsp;{value + 1}</Hued> };
}

function orderCause(subject: Subject, move: WhyMove, own: Entry): Cause | undefined {
  if (move.cause.kind !== "order") return undefined;
  const { by, partners, corners, room } = move.cause;
  const other = entryOf(subject, by, true);
  const across = Math.sign(by - move.entry);
  const up = Math.sign((subject.values[by] ?? 0) - (subject.values[move.entry] ?? 0));
  const direction = `${up > 0 ? "upper" : "lower"} ${across > 0 ? "right" : "left"}`;
  const gaps = [plural(room[0], "position"), plural(room[1], "value")].filter(
    (_, axis) => room[axis],
  );
  return {
    label: `${own.name} needs ${other.name}`,
    words: (
      <>
        To be {own.said}, a point needs a candidate for {other.said} to its {direction}
        {gaps.length > 0 && `, with ${gaps.join(" and ")} between them for other entries`}.
        {subject.usesTies && " Equal values do not count."} No point on the staircase, or in its
        shade, has that.
      </>
    ),
    marks: [
      staircase(
        corners,
        [across, up],
        other.hue,
        `staircase: no ${other.name} to the ${direction}`,
      ),
      halos(partners, other.hue, `could be the ${other.name}`),
    ],
  };
}

function otherCause(subject: Subject, { cause, entry, assumed }: WhyMove, own: Entry): Cause {
  const side = assumed.at(-1);
  if (cause.kind === "case" && side) {
    const start = side.isSecond
      ? "Back at that split, suppose instead"
      : "Split into two cases. First suppose";
    const words = (
      <>
        {start} that {own.said} lies {sideOf(side)} the dashed line.
      </>
    );
    return { label: side.isSecond ? "or else" : "split", words, marks: [] };
  }
  if (cause.kind === "more") {
    const words = (
      <>
        {cause.strikes === 1
          ? "Another strike follows"
          : `${number(cause.strikes)} more strikes follow`}{" "}
        by the same rules, ending with this one on {own.said}.
      </>
    );
    return { label: `${number(cause.strikes)} more`, words, marks: [] };
  }
  if (cause.kind === "shading") {
    const words = (
      <>
        σ is {subject.shading?.meaning}. Some candidates for {own.said} would break that, whichever
        candidates the other entries took.
      </>
    );
    return { label: `${own.name}: shading`, words, marks: [] };
  }
  const sides = [entry, subject.values.length - 1 - entry].flatMap((count, isRight) =>
    count > 0 ? `${plural(count, "point")} on its ${isRight ? "right" : "left"}` : [],
  );
  const words = (
    <>
      Each entry must leave room for the others. So {own.said} must have {sides.join(" and ")}.
    </>
  );
  return { label: `${own.name}: room`, words, marks: [] };
}

function outcome({ kept, struck, assumed }: WhyMove, own: Entry): ComponentChildren {
  if (kept.length > 0)
    return `That strikes out ${number(struck.length)} and leaves ${number(kept.length)}.`;
  return (
    <>
      That leaves {own.said} with <b>no candidate</b>
      {assumed.length > 0 && ", which closes this case"}.
    </>
  );
}

/** The line of a new split is in its entry's colour. Those of earlier ones stay, in grey. */
function cuts({ assumed, cause }: WhyMove, subject: Subject, own: Entry): Mark[] {
  return assumed.map((side, depth) => {
    const isLast = depth === assumed.length - 1;
    const label = `case: the ${entryOf(subject, side.entry).name} is ${sideOf(side)} this`;
    const earlier = depth === 0 ? "earlier cases" : undefined;
    const hue = isLast ? (cause.kind === "case" ? own.hue : "ink") : "faint";
    return rules(side.axis, [side.cut - 0.5], hue, isLast ? label : earlier);
  });
}

function moveBeat(
  subject: Subject,
  move: WhyMove,
  length: number,
  ending: ComponentChildren,
): Beat {
  const own = entryOf(subject, move.entry);
  const cause = orderCause(subject, move, own) ?? otherCause(subject, move, own);
  const by = move.cause.kind === "order" ? move.cause.by : undefined;
  const roleOf = (entry: number): Role | undefined =>
    entry === move.entry || entry === by ? entryOf(subject, entry, entry === by).hue : undefined;
  return {
    label: cause.label,
    words: (
      <>
        {cause.words} {outcome(move, own)} {ending}
      </>
    ),
    marks: [
      ...cause.marks,
      ...(move.kept.length > 0 ? [dots(move.kept, own.hue, `could be the ${own.name}`)] : []),
      crosses(move.struck, `struck out for the ${own.name}`),
      ...cuts(move, subject, own),
    ],
    pattern: { values: subject.values, shading: subject.shading, roleOf },
    aside: <Standing values={subject.values} move={move} roleOf={roleOf} length={length} />,
  };
}

export function eliminationBeats(subject: Subject, play: WhyPlay, length: number): Beat[] {
  const { moves, isWhole, cases } = play;
  const { conclusion } = subject;
  const everyEntry = (entry: number): Role =>
    subject.values.length <= OWN_COLOURS ? entryOf(subject, entry).hue : "ink";
  const pattern = { values: subject.values, shading: subject.shading, roleOf: everyEntry };
  const opening: Beat = {
    label: "candidates",
    words: (
      <>
        Try to place {subject.name}. At first each of the {number(length)} points is a candidate for
        every entry. Strike out those that cannot be, until some entry has none.
      </>
    ),
    marks: [
      dots(
        Uint32Array.from({ length }, (_, at) => at),
        "ink",
        "could be any entry",
      ),
    ],
    pattern,
  };
  const beats = moves.map((move, index) => {
    const isLast = isWhole && index === moves.length - 1;
    const ending = move.assumed.length > 0 ? <>It was the last. {conclusion}</> : conclusion;
    return moveBeat(subject, move, length, isLast && ending);
  });
  if (isWhole) return [opening, ...beats];

  const rest: Beat = {
    label: "the rest",
    words: (
      <>
        The search went on like this until it had closed {plural(cases, "case")}, too many to draw.
        In each, some entry was left with no candidate. {conclusion}
      </>
    ),
    marks: [],
    pattern,
  };
  return [opening, ...beats, rest];
}
