// Why π avoids σ: the part that is missing, the argument against it, and a near miss.
import type { ComponentChildren } from "preact";
import type { Member, WhyAvoidance, WhyNearMiss, WhySpoiled } from "#wasm";
import { dots, joined, named, ringed } from "../../drawing/evidence/points";
import { boundsOfSites, regions } from "../../drawing/evidence/regions";
import { notices } from "../../state/notices";
import type { Decision } from "../../state/verdicts";
import { compute } from "../../worker/pool";
import { download } from "../controls/deliver";
import { number, oneLine, patternName, plural, sentence } from "../controls/format";
import { fileName } from "../controls/names";
import { type Beat, Hued, namesOf, series, type Telling } from "./beat";
import { shadingAround } from "./contains";
import { eliminationBeats } from "./elimination";
import { blockBeats, runBeats } from "./structure";
import { pictureOf, type Subject } from "./subject";

const PROOF_SECONDS = 30;
/** More entries than this are counted, not named. */
const MAX_NAMED = 6;

/** "the 5, 4 and 1 of σ", or "12 of the 30 entries of σ". */
function partName(values: Uint32Array, part: readonly number[], whose = " of σ"): string {
  if (part.length > MAX_NAMED)
    return `${number(part.length)} of the ${number(values.length)} entries${whose}`;
  return `the ${series(part.map((entry) => values[entry] ?? 0))}${whose}`;
}

/** The entries that `partName` names one by one. */
function spokenOf(part: readonly number[]): readonly number[] {
  return part.length > MAX_NAMED ? [] : part;
}

function argumentBeats(
  found: Decision,
  why: WhyAvoidance,
  subject: Subject,
  blocks: Member[],
): Beat[] {
  const { argument } = why;
  const { length } = found.text.values;
  if (argument.kind === "runs") return runBeats(subject, argument);
  if (argument.kind === "blocks") return blockBeats(subject, argument.longest, blocks);
  if (argument.kind === "elimination") return eliminationBeats(subject, argument, length);
  const words =
    argument.kind === "tooLong"
      ? `${subject.name} has ${number(subject.values.length)} entries, and π only ${plural(length, "point")}.`
      : `No argument was found that is small enough to draw. The verdict stands on this: ${sentence(found.reason)}`;
  const pattern = pictureOf(subject, () => "ink");
  return [{ label: "the reason", words, marks: [], pattern }];
}

/** Says what the argument is about, where that is less than was asked. */
function preface({ pattern, text }: Decision, why: WhyAvoidance, name: string): ComponentChildren {
  const waived = [
    pattern.kind !== "classical" && "without σ's shading",
    text.keepsTies && "with ties broken",
  ]
    .filter(Boolean)
    .join(" and ");
  const isPart = why.part.length < pattern.values.length;
  return (
    <>
      {waived && !why.usesConditions && `There is no occurrence even ${waived}. `}
      {isPart && (
        <>
          π already avoids a part of σ:{" "}
          <Hued hue="error">{partName(pattern.values, why.part, "")}</Hued>, which form {name}.
          {why.isSmallest && " No smaller part is missing."}{" "}
        </>
      )}
    </>
  );
}

function nearMissBeat({ pattern, text }: Decision, near: WhyNearMiss): Beat {
  const { part, positions, entry, region, isLargest } = near;
  const names = namesOf(pattern.values);
  const pointOf = new Map(part.map((placed, index) => [placed, positions[index]]));
  const where = boundsOfSites(region, text.values.length);
  return {
    label: "near miss",
    words: (
      <>
        A near miss: here {part.length === 1 ? "is" : "are"}{" "}
        <Hued hue="embedding">{partName(pattern.values, part)}</Hued>. To go on,{" "}
        <Hued hue="error">the&nbsp;{names[entry]}</Hued> would have to lie in the red region, which
        is empty.{" "}
        {isLargest ? "No larger part of σ occurs anywhere." : "A larger part may occur elsewhere."}
      </>
    ),
    marks: [
      joined(
        named(
          ringed(positions, "embedding", "the part that occurs"),
          part.map((placed) => pattern.values[placed] ?? 0),
          "numbered as in σ",
        ),
      ),
      regions([where], "error", `where the ${names[entry]} would be`, `${names[entry]}?`),
    ],
    pattern: {
      values: pattern.values,
      spoken: [...spokenOf(part), entry],
      roleOf: (other) => (other === entry ? "error" : pointOf.has(other) ? "embedding" : undefined),
    },
    points: names.map((_, other) => pointOf.get(other)),
  };
}

function spoiledBeat(found: Decision, { positions, intruders, tied }: WhySpoiled): Beat {
  const { values, kind } = found.pattern;
  const inShade = `${plural(intruders.length, "point lies", "points lie")} in what σ shades`;
  const equal = `${number(tied.length)} of them share values`;
  const faults = [intruders.length > 0 && inShade, tied.length > 0 && equal].filter(Boolean);
  return {
    label: "spoiled",
    words: (
      <>
        <Hued hue="embedding">These points</Hued> are in the order {oneLine(values, "of σ")}
        {tied.length > 0 && " once ties are broken"}. But{" "}
        <Hued hue="error">{faults.join(", and ")}</Hued>. Every other choice fails too, as follows.
      </>
    ),
    marks: [
      ...shadingAround(found, positions),
      joined(named(ringed(positions, "embedding", "in order"), values, "numbered as in σ")),
      dots(intruders, "error", "in the way"),
      ringed(tied, "error", "equal in value"),
    ],
    pattern: {
      values,
      shading: kind === "classical" ? undefined : found.pattern,
      roleOf: () => "embedding",
    },
    points: positions,
  };
}

async function saveProof({ pattern, text }: Decision): Promise<void> {
  try {
    const proof = await compute("proof", [pattern.values, text.values, PROOF_SECONDS]);
    download(new Blob([proof], { type: "application/json" }), fileName("proof", "json"));
  } catch (error) {
    notices.report("No proof was written, though the verdict stands", error);
  }
}

export function tellAvoids(found: Decision, why: WhyAvoidance, blocks: Member[]): Telling {
  const { pattern, text } = found;
  const { usesConditions, partValues, nearMiss, spoiled } = why;
  const isPart = partValues.length < pattern.values.length;
  const asked = patternName(pattern);
  const name = usesConditions ? asked : oneLine(partValues, isPart ? "that part" : "σ");
  // Elimination calls the entries by σ's numbers, which the part's own notation would contradict.
  const ruledOut = isPart && why.argument.kind === "elimination" ? "this part" : name;
  const subject: Subject = {
    name,
    conclusion: (
      <b>
        So π avoids {ruledOut}
        {ruledOut !== asked && `, and with it ${asked}`}.
      </b>
    ),
    values: partValues,
    names: namesOf(why.part.map((entry) => pattern.values[entry] ?? 0)),
    isPart,
    shading: usesConditions && pattern.kind !== "classical" ? pattern : undefined,
    usesTies: usesConditions && text.keepsTies,
  };
  const inPart = new Set(why.part);
  const marked = {
    values: pattern.values,
    spoken: spokenOf(why.part),
    roleOf: (entry: number) => (inPart.has(entry) ? ("error" as const) : undefined),
  };
  const argued = argumentBeats(found, why, subject, blocks).map((beat, index): Beat => {
    if (index > 0) return beat;
    const words = (
      <>
        {preface(found, why, oneLine(partValues, "a shorter pattern"))}
        {beat.words}
      </>
    );
    return { ...beat, words, pattern: isPart ? marked : beat.pattern };
  });
  return {
    text: text.values,
    title: `Why π avoids ${asked}`,
    beats: [
      ...(spoiled ? [spoiledBeat(found, spoiled)] : []),
      ...argued,
      ...(nearMiss ? [nearMissBeat(found, nearMiss)] : []),
    ],
    // A proof file knows neither shading nor ties.
    offer: usesConditions ? undefined : { label: "Save a proof", take: () => saveProof(found) },
  };
}
