// A lesson's picture of a run, with the marks that its words speak of.

import type { Frame, Member, Trigraph } from "#wasm";
import { centred } from "../../picture/area";
import { labelsOnly, type Mark, type Marks, present } from "../../picture/mark";
import { plotOf } from "../../picture/marks/axes";
import { band, family, memberOf, tags, VIEWS } from "../../picture/marks/boxes";
import { rings } from "../../picture/marks/points";
import { cuts, evenCuts, gridCuts } from "../../picture/marks/regions";
import { argue } from "../../state/answer";
import type { Store } from "../../state/store";
import type { Shot, Still } from "../../story/story";
import type { Track } from "../../story/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { Layers } from "../layers";
import { frameOf, graphOf, isMerge, motionOf, stepMarks } from "../run/step";
import { showOccurrence } from "../subproblems/occurrence";
import { showSplits } from "../subproblems/splits";
import { avoidsBeats } from "../why/avoids";
import { stillOf } from "../why/beat";
import { ringsOn } from "../why/contains";
import type { RunPicture } from "./lesson";
import { MEASURED_BOUNDS } from "./measured-bounds";
import { type Prepared, prepared } from "./prepared";
import { type Attempt, judge, type Response } from "./tasks";

/** A picture, and what the panels beneath a lesson's words need. */
export interface Illustration
  extends Pick<Still, "picture" | "inset" | "exhibits" | "motion" | "dials" | "press"> {
  along?: { run: RecordedRun; track: Track; frame: Frame; trigraph: Trigraph | undefined };
  /** What the core says to what has been pressed. */
  response?: Response | undefined;
}

function rowNumbers(height: number, length: number): Mark {
  return labelsOnly((pen) =>
    Array.from({ length: length / height }, (_, row) => ({
      text: `row ${row + 1}`,
      of: centred(pen.pixel(0, (row + 0.5) * height - 0.5), 0),
      role: "grid",
      look: "outlined",
    })),
  );
}

function ownMarks(picture: RunPicture, text: Uint32Array, frame: Frame): Marks {
  const { marks = [], cutEvery, stripsOf, bandsOf, numbersRows } = picture;
  const banded = bandsOf === undefined ? undefined : memberOf(text, frame, bandsOf - 1);
  const even = cutEvery === undefined ? undefined : evenCuts(cutEvery, text.length);
  return [
    banded && VIEWS.map(({ lines }, axis) => band(banded, axis, `${lines} of ${bandsOf}`)),
    even && gridCuts([even, even]),
    stripsOf !== undefined &&
      cuts([evenCuts(stripsOf, text.length)], "gridding", "cuts between strips"),
    numbersRows && cutEvery !== undefined && rowNumbers(cutEvery, text.length),
    rings(
      marks.map((at) => at - 1),
      "embedding",
      "the chosen points",
    ),
  ];
}

/** The rectangles with these labels, as far as they are in the family, just merged or about to be made. */
function namedMembers(text: Uint32Array, frame: Frame, labels: readonly number[]): Member[] {
  const near = [...(frame.last?.parts ?? []), ...(frame.next ? [frame.next.made] : [])];
  // A merge gives its rectangle a darker tag of its own.
  return labels
    .filter((label) => !isMerge(frame) || label !== frame.last?.made.label)
    .flatMap(
      (label) => memberOf(text, frame, label) ?? near.find((box) => box.label === label) ?? [],
    );
}

async function subproblemsAt(
  { run, found, positions }: Prepared,
  frame: Frame,
  store: Store,
  split: string,
  watch: Watch,
) {
  const { text } = run;
  const pattern = found?.pattern.values ?? new Uint32Array();
  if (positions) {
    const subproblems = await run.ask("subproblems", [positions, frame.step], watch);
    return showOccurrence(
      { ...subproblems, bipartition: undefined, text, pattern, positions },
      frame,
    );
  }
  const inspection = await run.ask("inspect", [pattern, text.length + frame.step - 1], watch);
  const showing = showSplits(pattern, inspection, frame, split, (key) => store.set({ split: key }));
  return {
    ...showing,
    exhibits: [{ caption: showing.words, groups: [] }, ...(showing.exhibits ?? [])],
  };
}

interface Circumstances {
  store: Store;
  /** Where the viewer has moved the run to. */
  step: number | undefined;
  /** The labels in the words, from 1. */
  names: readonly number[];
  attempt: Attempt | undefined;
}

export async function illustrateRun(
  picture: RunPicture,
  { store, step, names, attempt }: Circumstances,
  shot: Shot,
  watch: Watch,
): Promise<Illustration> {
  const split = store.key("split");
  const layers = new Layers(store, picture.shows ?? []);
  const ready = await prepared(picture);
  const { run, track, found, positions } = ready;
  const { text } = run;
  const moment =
    step === undefined
      ? { step: picture.step ?? 0, beat: picture.beat }
      : { step, beat: undefined };
  const frame = await frameOf(
    run,
    { ...moment, step: Math.min(moment.step, run.steps) },
    shot,
    watch,
  );
  const labels = [...new Set([...names, ...(picture.named ?? [])])].map((name) => name - 1);
  const tagged = (isWanted: (label: number) => boolean): Mark =>
    tags(namedMembers(text, frame, labels.filter(isWanted)));
  // What has been pressed gets a tag of its own.
  const named = tagged((label) => !attempt?.picked.includes(label));
  const plotted = (marks: Marks): Still["picture"] => ({
    ...plotOf(text, frame.viewport, marks),
    isInset: picture.shows?.includes("gridding") ?? false,
  });

  if (picture.plotsBounds) {
    const chart = { text, viewport: frame.viewport, marks: present(MEASURED_BOUNDS) };
    return { picture: { ...chart, subject: "bounds on the width of random permutations" } };
  }

  const argued = found && picture.why !== undefined ? await argue(found, watch) : undefined;
  const argument = argued?.argument;
  const strike = argument && "moves" in argument ? argument.moves[0] : undefined;
  const struck = strike && "struck" in strike ? strike.struck : undefined;
  const { marks: pressed, ...judged } =
    (attempt && (await judge(attempt, { run, frame, picture, store, struck }))) ?? {};
  const why = argued && avoidsBeats(argued)[picture.why ?? 0];
  if (why) {
    const still = await stillOf(why, "", run, shot, watch);
    const marks = present([still.picture.marks, attempt && family(frame), named, pressed]);
    return {
      ...judged,
      picture: { ...still.picture, marks },
      inset: still.inset,
    };
  }
  if (picture.hasSubproblems) {
    const { marks, exhibits = [] } = await subproblemsAt(ready, frame, store, split, watch);
    return { picture: plotted([marks, tagged((label) => label < text.length)]), exhibits };
  }
  const graph = await graphOf(run, frame.step, layers, watch);
  const occurrence = found && positions && ringsOn(positions, found.pattern);
  const trigraph =
    picture.panel === "trigraph" ? await run.ask("trigraph", [frame.step], watch) : undefined;
  return {
    ...judged,
    picture: plotted([
      stepMarks(run, frame, layers, { occurrence, graph }),
      ownMarks(picture, text, frame),
      !graph && named,
      pressed,
    ]),
    motion: motionOf(frame),
    along: { run, track, frame, trigraph },
  };
}
