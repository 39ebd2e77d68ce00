// A merge that is being chosen: its first rectangle, and then a preview of the box.

import type { Frame, Member, Trial } from "#wasm";
import { number } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import {
  areaOf,
  family,
  memberOf,
  outline,
  subjectBox,
  tagOf,
  views,
} from "../../picture/marks/boxes";
import { allPoints } from "../../picture/marks/points";
import { hued, named, say, term } from "../../picture/words";
import type { Showing } from "../../story/story";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { viewsOf } from "../run/words";

/** The first two of these labels that name different members of the family. A link may name any. */
export async function membersAmong(
  labels: readonly number[],
  run: RecordedRun,
  step: number,
  watch: Watch,
): Promise<number[]> {
  if (labels.length === 0) return [];
  const gone = await run.ask("mergesUpTo", [step], watch);
  const isMember = (label: number): boolean =>
    label < run.text.length + step && !gone.includes(label);
  return [...new Set(labels)].filter(isMember).slice(0, 2);
}

function chosen(members: readonly Member[]): Mark {
  const paint = { fill: "pointed", fillOpacity: 0.45 } as const;
  return {
    depth: "boxes",
    key: { swatch: "square", role: "pointed", label: "chosen" },
    outlines: members,
    draw: (pen) => members.map((member) => outline(pen, areaOf(pen, member), paint)),
    labels: (pen) => members.map((member) => tagOf(pen, member, "ink")),
  };
}

export function firstChosen({ text }: RecordedRun, frame: Frame, label: number): Showing {
  const member = memberOf(text, frame, label);
  return {
    marks: [family(frame), allPoints(frame), member && chosen([member])],
    words: say`${named(label, "ink")} is chosen. Now pick the one to ${term("merge")} it with.`,
    note: say`You will see their box before it is made.`,
  };
}

/** `narrowest` is the least width that π is known to allow. */
export function previewed(frame: Frame, trial: Trial, narrowest = Infinity): Showing {
  const { merge, seen, before, after } = trial;
  const [first, second] = merge.parts;
  const rise = `The width would rise from ${number(before)} to ${number(after)}`;
  const warned = after > narrowest ? hued("error", `${rise}, past the optimum.`) : say`${rise}.`;
  return {
    marks: [
      family(frame),
      allPoints(frame),
      chosen(merge.parts),
      subjectBox(merge.made, { role: "ink", label: "their box", isDashed: true }),
      views(merge.made, seen),
    ],
    words: say`The box around ${named(first.label, "ink")} and ${named(second.label, "ink")} would
      ${term("view")} ${viewsOf(merge.views, seen)}.`,
    note: after > before ? warned : say`The width would stay ${number(after)}.`,
  };
}
