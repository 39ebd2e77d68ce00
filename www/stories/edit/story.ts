// π while it is edited: the selected points, and where σ is or would arise.

import type { Text } from "#wasm";
import { capitalised, counted, oneLine, patternName } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import { halos } from "../../picture/marks/points";
import { boundsOfSites, tinted } from "../../picture/marks/regions";
import { hued, say, strong, type Words } from "../../picture/words";
import type { Findings } from "../../state/findings";
import { messageOf } from "../../state/notices";
import type { Store } from "../../state/store";
import type { Standing } from "../../state/verdicts";
import { sameNumbers } from "../../state/view";
import { ONE_STILL, type Shot, type Still } from "../../story/story";
import type { Watch } from "../../worker/channel";
import { compute, type RecordedRun, recordBriefly } from "../../worker/pool";
import { nameOfText, stemOf } from "../names";
import type { Teller } from "../teller";
import { stillOf } from "../why/beat";
import { ringsOn } from "../why/contains";

/** Up to this length, the picture does not wait for a decomposition, and follows a held point. */
export const LIVE_LENGTH = 2000;
const SITES_SECONDS = 5;

/** A pattern has no ties, so the points that form one are taken with theirs broken. */
export function untied(values: Uint32Array): Text {
  return { values, ties: new Uint32Array(), keepsTies: false };
}

/** A link may name positions that π does not have. */
export function selectedIn(store: Store, length: number): Uint32Array {
  return store.field("selected")?.filter((position) => position < length) ?? new Uint32Array();
}

interface Danger {
  words: Words;
  mark?: Mark | undefined;
}

const dangers = new WeakMap<Standing, Promise<Danger>>();

/** While π avoids σ: the places where a new point would create it. */
function dangerOf(standing: Standing): Promise<Danger> {
  const { patterns, text } = standing;
  const [only, ...others] = patterns;
  const name = only && others.length === 0 ? patternName(only) : "a pattern of σ";
  const find = async (): Promise<Danger> => {
    const sites = await compute("creatingSites", [[...patterns], text.values, SITES_SECONDS]);
    if (sites.length === 0) return { words: say`No single new point would create ${name}.` };
    const all = sites.map((some) => boundsOfSites(some, text.values.length));
    return {
      words: say`A new point in ${hued("error", "the tinted region")} would create ${name}.`,
      mark: tinted(all, "error", `a new point here would create ${name}`),
    };
  };
  const failed = (error: unknown): Danger => ({
    words: say`Where σ would arise is not shown: ${messageOf(error)}.`,
  });
  const found = dangers.get(standing) ?? find().catch(failed);
  dangers.set(standing, found);
  return found;
}

async function editStill(
  { store, inputs, verdicts, answer }: Findings,
  run: RecordedRun,
  shot: Shot,
  watch: Watch,
): Promise<Still> {
  const selected = selectedIn(store, run.text.length);
  const text = inputs.pi.text.value;
  const standing = text?.values === run.text ? verdicts.standing.value : undefined;
  const [found, positions] = [standing && answer.decision.value, answer.occurrence.value];
  const occurrence = found && positions && ringsOn(positions, found.pattern);
  // With ties kept, a new point may tie too, and the sites would not say so.
  const isAvoided =
    standing && !standing.text.keepsTies && standing.avoided === standing.patterns.length;

  const danger = isAvoided ? await dangerOf(standing) : undefined;
  const formed =
    selected.length > 0
      ? (await compute("changePoints", [untied(run.text), { kind: "keepMarked" }, selected], watch))
          .text.values
      : undefined;
  const isSigma = found?.pattern.kind === "classical" && sameNumbers(formed, found.pattern.values);
  const selection =
    formed &&
    say`${capitalised(counted(formed.length, "selected point forms", "selected points form"))}
      ${strong(oneLine(formed, "this pattern"))}${text?.keepsTies ? " once ties are broken" : isSigma && ", which is σ"}.`;
  const beat = {
    label: "π",
    words: selection ?? danger?.words ?? say`Move, add or remove points, and the answers follow.`,
    marks: [danger?.mark, halos(selected, "pointed", "selected"), occurrence],
    inset: formed && { values: formed, roleOf: () => "ink" as const },
    isOfAll: true,
  };
  return stillOf(beat, "Editing", run, shot, watch);
}

export const tellEdit: Teller = (findings) => {
  const text = findings.inputs.pi.values.value;
  const storyOf = (run: RecordedRun) => ({
    title: nameOfText(run.text),
    name: `${stemOf(run.text)}-edit`,
    length: run.text.length,
    ...ONE_STILL,
    still: (_: unknown, shot: Shot, watch: Watch) => editStill(findings, run, shot, watch),
  });
  if (text && text.length <= LIVE_LENGTH)
    return recordBriefly(text, { strategy: "auto", merges: new Uint32Array() }).then(storyOf);
  const run = findings.decomposition.run.value;
  return run && storyOf(run);
};
