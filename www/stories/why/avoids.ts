// Why π avoids σ: the part that is missing, the argument against it, and a near miss.
import type { WhyNearMiss, WhySpoiled } from "#wasm";
import {
  capitalised,
  counted,
  number,
  oneLine,
  patternName,
  plural,
  sentence,
  series,
  spelled,
} from "../../picture/format";
import { shading, tieBands } from "../../picture/marks/conditions";
import { dots, embedding } from "../../picture/marks/points";
import { boundsOfSites, region } from "../../picture/marks/regions";
import type { PatternPicture } from "../../picture/pattern";
import { hued, joined, type Part, say, strong, type Words } from "../../picture/words";
import type { Argued } from "../../state/answer";
import type { Decision } from "../../state/verdicts";
import type { Beat } from "./beat";
import { insetOf } from "./contains";
import { deadEndBeat, eliminationBeats } from "./elimination";
import { blockBeats, kindsOf, nestedMarks, runBeats, runMarks } from "./structure";
import { pictureOf, type Subject, subjectOf } from "./subject";

/** More entries than this are counted, not named. */
const MOST_NAMED = 6;

/** "the 5, 4 and 1 of σ", or "12 of the 30 entries of σ". */
function partName(values: Uint32Array, part: readonly number[]): string {
  if (part.length > MOST_NAMED)
    return `${number(part.length)} of the ${number(values.length)} entries of σ`;
  return `the ${series(part.map((entry) => values[entry] ?? 0))} of σ`;
}

/** The entries that `partName` names one by one. */
function spokenOf(part: readonly number[]): readonly number[] {
  return part.length > MOST_NAMED ? [] : part;
}

function argumentBeats(why: Argued, subject: Subject): Beat[] {
  const { argument, found } = why;
  const { length } = found.text.values;
  if (argument.kind === "runs") return runBeats(subject, argument);
  if (argument.kind === "blocks") return blockBeats(subject, argument.longest, why.blocks);
  if (argument.kind === "elimination") return eliminationBeats(subject, argument, length);
  const shared = { label: "the reason", marks: [], isOfAll: true, inset: pictureOf(subject) };
  if (argument.kind === "tooLong") {
    const entries = number(subject.values.length);
    return [
      {
        ...shared,
        words: say`${subject.name} has ${entries} entries, and π only ${plural(length, "point")}.`,
      },
    ];
  }
  return [
    {
      ...shared,
      words: say`${sentence(found.reason)}`,
      note: say`No argument was found that is small enough to draw.`,
    },
  ];
}

/** Says so if the argument rules out just a part of σ, or has no need of σ's shading or π's ties. */
function preface({
  found: { pattern, text },
  part,
  partValues,
  isSmallest,
  usesConditions,
}: Argued): Words {
  const waived = [
    pattern.kind !== "classical" && "without σ's shading",
    text.keepsTies && "with ties broken",
  ].filter(Boolean);
  const isPart = part.length < pattern.values.length;
  const missing = say`π already avoids ${hued("error", partName(pattern.values, part))}, which form
    ${oneLine(partValues, "a shorter pattern")}.${isSmallest && " No smaller part is missing."}`;
  const isWaived = waived.length > 0 && !usesConditions;
  return joined(
    [isWaived && `There is no occurrence even ${waived.join(" and ")}.`, isPart && missing],
    " ",
  );
}

/** σ, with the part that is missing picked out. */
function missingPart({ found, part }: Argued): PatternPicture | undefined {
  const { values } = found.pattern;
  const inPart = new Set(part);
  if (part.length === values.length) return undefined;
  return {
    values,
    spoken: spokenOf(part),
    roleOf: (entry) => (inPart.has(entry) ? "error" : undefined),
  };
}

function withPreface(why: Argued, beat: Beat): Beat {
  const note = joined([preface(why), beat.note], " ");
  return { ...beat, note, inset: missingPart(why) ?? beat.inset };
}

function nearMissBeat({ pattern, text }: Decision, near: WhyNearMiss, opening: Part): Beat {
  const { part, positions, entry, isLargest } = near;
  const { values } = pattern;
  const name = (values[entry] ?? 0) + 1;
  const pointOf = new Map(part.map((placed, index) => [placed, positions[index]]));
  const points = Array.from(values, (_, other) => pointOf.get(other));
  return {
    label: "near miss",
    words: say`${opening} ${hued("embedding", partName(values, part))} ${part.length === 1 ? "is" : "are"}
      here, but ${hued("error", `the\u00a0${name}`)} would have to lie in an empty region.`,
    note: say`${isLargest ? "No larger part of σ occurs anywhere." : "A larger part may occur elsewhere."}`,
    marks: [
      embedding(points, values, "the part that occurs", { isJoined: true }),
      region(
        boundsOfSites(near.region, text.values.length),
        "error",
        `where the ${name} would be`,
        `${name}?`,
      ),
    ],
    inset: {
      values,
      spoken: [...spokenOf(part), entry],
      roleOf: (other) => (other === entry ? "error" : pointOf.has(other) ? "embedding" : undefined),
    },
  };
}

function spoiledBeat(
  { pattern, text }: Decision,
  { positions, intruders, tied }: WhySpoiled,
): Beat {
  const faults = [
    intruders.length > 0 &&
      `${counted(intruders.length, "point lies", "points lie")} in what σ shades`,
    tied.length > 0 && `${spelled(tied.length)} of them share values`,
  ].filter(Boolean);
  return {
    label: "spoiled",
    words: say`${hued("embedding", "These points")} are in the order
      ${oneLine(pattern.values, "of σ")}${tied.length > 0 && " once ties are broken"}, but
      ${hued("error", faults.join(", and "))}.`,
    note: say`Every other choice fails too.`,
    marks: (viewport) => [
      tied.length > 0 && tieBands(text.ties, viewport),
      shading(pattern, text.values, positions),
      embedding(positions, pattern.values, "in order", { isJoined: true }),
      dots(intruders, "error", "in the way"),
      dots(tied, "error", "tied"),
    ],
    inset: insetOf(pattern),
  };
}

export function avoidsBeats(why: Argued): Beat[] {
  const { found, spoiled, nearMiss } = why;
  const argued = argumentBeats(why, subjectOf(why)).map((beat, index) =>
    index === 0 ? withPreface(why, beat) : beat,
  );
  return [
    ...(spoiled ? [spoiledBeat(found, spoiled)] : []),
    ...argued,
    ...(nearMiss ? [nearMissBeat(found, nearMiss, "A near miss:")] : []),
  ];
}

/** The one picture that says most of why there is no occurrence. */
export function heartOf(why: Argued): Beat {
  const { found, argument, spoiled, nearMiss } = why;
  const subject = subjectOf(why);
  const shared = { label: "answer", inset: pictureOf(subject) };
  const name = capitalised(subject.name);
  if (spoiled) return spoiledBeat(found, spoiled);
  if (argument.kind === "runs") {
    const words = say`All the points lie in ${strong(kindsOf(argument.rising))}. ${name} does not fit
      into such runs.`;
    return withPreface(why, { ...shared, words, marks: runMarks(argument) });
  }
  if (argument.kind === "blocks") {
    const words = say`π falls into ${hued("run0", "blocks")} within blocks, down to single points.
      ${name} does not.`;
    return withPreface(why, { ...shared, words, marks: nestedMarks(why.blocks), isOfAll: true });
  }
  const last =
    argument.kind === "elimination" && argument.isWhole ? argument.moves.at(-1) : undefined;
  if (last?.cause.kind === "order" && last.assumed.length === 0 && !last.cause.room.some(Boolean)) {
    const beat = deadEndBeat(subject, last, last.cause, found.text.values.length);
    return { ...beat, note: joined([preface(why), beat.note], " ") };
  }
  if (nearMiss && argument.kind !== "tooLong")
    return nearMissBeat(
      found,
      nearMiss,
      `Every way to place ${patternName(found.pattern)} fails. For instance,`,
    );
  const [plain] = argumentBeats(why, subject).slice(-1) as [Beat];
  return withPreface(why, plain);
}
