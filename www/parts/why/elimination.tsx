// Elimination, move by move. An entry is called by its value in σ: "the 3".
import type { ComponentChildren } from "preact";
import type { WhyMove, WhyPlay } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { crosses, dots } from "../../drawing/evidence/points";
import { rules } from "../../drawing/evidence/regions";
import type { Role } from "../../drawing/palette";
import { capitalised, number, plural } from "../controls/format";
import { type Beat, counted } from "./beat";
import { causeOf } from "./causes";
import { Standing, sideOf } from "./standing";
import { type Entry, entryOf, OWN_COLOURS, pictureOf, type Subject } from "./subject";

function outcome({ kept, struck, assumed }: WhyMove, own: Entry): ComponentChildren {
  if (kept.length > 0)
    return `That strikes out ${counted(struck.length, "point")} and leaves ${counted(kept.length, "candidate")}.`;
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
    const hue = isLast ? (cause.kind === "case" ? own.hue : "ink") : "faint";
    return rules(side.axis, [side.cut - 0.5], hue, isLast ? label : "earlier cases");
  });
}

function moveBeat(
  subject: Subject,
  move: WhyMove,
  length: number,
  ending: ComponentChildren,
): Beat {
  const own = entryOf(subject, move.entry);
  const cause = causeOf(subject, move, own, length);
  const spoken = [own, ...cause.partners];
  const roleOf = (entry: number): Role | undefined =>
    spoken.find(({ index }) => index === entry)?.hue;
  const skipped = counted(move.skipped, "more strike follows", "more strikes follow");
  return {
    label: cause.label,
    words: (
      <>
        {move.skipped > 0 && `${capitalised(skipped)} by the same rules, and then this one. `}
        {cause.words} {outcome(move, own)} {ending}
      </>
    ),
    marks: [
      ...cause.marks,
      ...cuts(move, subject, own),
      dots(move.kept, own.hue, `could be the ${own.name}`),
      crosses(move.struck, `struck out for the ${own.name}`),
    ],
    grey: "struck out for it earlier",
    pattern: { ...pictureOf(subject, roleOf), spoken: spoken.map(({ index }) => index) },
    aside: <Standing names={subject.names} move={move} roleOf={roleOf} length={length} />,
  };
}

export function eliminationBeats(subject: Subject, play: WhyPlay, length: number): Beat[] {
  const { moves, isWhole, cases } = play;
  const { conclusion } = subject;
  const everyEntry = (entry: number): Role =>
    subject.values.length <= OWN_COLOURS ? entryOf(subject, entry).hue : "ink";
  const pattern = pictureOf(subject, everyEntry);
  const opening: Beat = {
    label: "candidates",
    words: (
      <>
        Try to place{" "}
        {subject.isPart ? "these entries, which keep their numbers from σ" : subject.name}
        {subject.shading && ", whose shading is green"}. At first each of the {number(length)}{" "}
        points is a candidate for every entry. Strike out those that cannot be, until some entry has
        none.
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
