// Elimination (constraint propagation), move by move. An entry is called by its value in σ: "the 3".
import type { WhyCause, WhyMove, WhyPlay } from "#wasm";
import { capitalised, counted, number, plural } from "../../picture/format";
import { crosses, dots, halos } from "../../picture/marks/points";
import type { Role } from "../../picture/palette";
import { joined, type Part, say, strong, type Words } from "../../picture/words";
import type { Exhibit } from "../../story/story";
import type { Beat } from "./beat";
import { causeOf, directionOf } from "./causes";
import { type Entry, entryOf, OWN_COLOURS, pictureOf, type Subject } from "./subject";

/** A longer pattern's counts would not fit in a line. */
const MOST_COUNTED = 12;
const MOST_ASSUMPTIONS = 3;

function outcome({ kept, struck, assumed }: WhyMove, own: Entry): Words {
  if (kept.length > 0)
    return say`That strikes out ${counted(struck.length, "point")} and leaves ${counted(kept.length, "candidate")}.`;
  return say`That leaves ${own.said} with ${strong("no candidate")}${assumed.length > 0 && ", which closes this case"}.`;
}

/** How the search stands after a move: what its case assumes, and each entry's candidates. */
function standing({ names }: Subject, { assumed, counts }: WhyMove): Exhibit[] {
  const suppositions = assumed.slice(-MOST_ASSUMPTIONS).map(({ entry, axis, isPast, cut }) => {
    const bound = `${axis === 0 ? "position" : "height"} ${isPast ? ">" : "≤"} ${number(cut)}`;
    return `the ${names[entry]} is at ${bound}`;
  });
  const left = counts.map((count, entry) => `${number(count)} for the\u00a0${names[entry]}`);
  const more = assumed.length > MOST_ASSUMPTIONS && "… ";
  return [
    assumed.length > 0 && say`In this case ${more}${suppositions.join("; ")}.`,
    names.length <= MOST_COUNTED && say`Candidates left: ${left.join(", ")}.`,
  ].flatMap((caption) => (caption ? { caption, groups: [] } : []));
}

function moveBeat(subject: Subject, move: WhyMove, length: number, ending?: Part): Beat {
  const own = entryOf(subject, move.entry);
  const cause = causeOf(subject, move, own, length);
  const spoken = [own, ...cause.partners];
  const roleOf = (entry: number): Role | undefined =>
    spoken.find(({ index }) => index === entry)?.hue;
  const skipped = capitalised(counted(move.skipped, "other strike comes", "other strikes come"));
  return {
    label: cause.label,
    words: joined([cause.words, move.kept.length === 0 && outcome(move, own), ending], " "),
    note: joined(
      [
        move.skipped > 0 && `${skipped} first, by the same rules.`,
        cause.note,
        move.kept.length > 0 && outcome(move, own),
      ],
      " ",
    ),
    marks: [
      cause.marks,
      !cause.isOfOnePoint && dots(move.kept, own.hue, `could be the ${own.name}`),
      crosses(move.struck, `struck out for the ${own.name}`),
    ],
    inset: { ...pictureOf(subject, roleOf), spoken: spoken.map(({ index }) => index) },
    exhibits: standing(subject, move),
  };
}

/** The last move of an elimination without cases, for one who has not seen those before it. */
export function deadEndBeat(
  subject: Subject,
  move: WhyMove,
  { by, partners }: Extract<WhyCause, { kind: "order" }>,
  length: number,
): Beat {
  const [own, other] = [entryOf(subject, move.entry), entryOf(subject, by, 1)];
  const { corner } = directionOf(subject, own, other);
  const narrowed = [
    partners.length < length && say`what is tinted to be ${other.said}`,
    move.struck.length < length && say`what is crossed to be ${own.said}`,
  ].filter(Boolean);
  return {
    ...moveBeat(subject, move, length),
    words: say`No point can be ${own.said} of σ: it would need ${other.said} to its ${corner}.`,
    note:
      narrowed.length > 0
        ? say`The rest of σ leaves only ${joined(narrowed, ", and ")}.`
        : undefined,
    marks: [
      halos(partners, other.hue, `could be the ${other.name}`),
      crosses(move.struck, `cannot be the ${own.name}`),
    ],
    exhibits: [],
  };
}

export function eliminationBeats(subject: Subject, play: WhyPlay, length: number): Beat[] {
  const { moves, isWhole, cases } = play;
  const { conclusion } = subject;
  const inset = pictureOf(subject, (entry) =>
    subject.values.length <= OWN_COLOURS ? entryOf(subject, entry).hue : "ink",
  );
  const opening: Beat = {
    label: "candidates",
    words: say`Try to place ${subject.isPart ? "these entries" : subject.name}. At first each of the
      ${number(length)} points is a candidate for every entry.`,
    note: say`Then strike out the candidates that cannot work, until some entry has none left.`,
    marks: [],
    isOfAll: true,
    inset,
  };
  const beats = moves.map((move, index) => {
    const isLast = isWhole && index === moves.length - 1;
    const ending = [move.assumed.length > 0 && "It was the last case. ", conclusion];
    return moveBeat(subject, move, length, isLast && ending);
  });
  if (isWhole) return [opening, ...beats];
  const rest: Beat = {
    label: "the rest",
    words: say`The search went on like this, and each case left some entry with no candidate. ${conclusion}`,
    note: say`It closed ${plural(cases, "case")}, too many to draw.`,
    marks: [],
    isOfAll: true,
    inset,
  };
  return [opening, ...beats, rest];
}
