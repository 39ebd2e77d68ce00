// The parts of σ that a rectangle holds among its own points, as Algorithm 2 finds them.

import type { Holding, Member, Places } from "#wasm";
import { sentence } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { embedding } from "../../picture/marks/points";
import type { PatternPicture } from "../../picture/pattern";
import { messageOf } from "../../state/notices";
import { WorkerCrash } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import type { Prose } from "../prose";
import { shareMark, valuesOf } from "./shares";

/** What each rectangle holds, by its label. If the input is too large for that, the reason instead. */
export async function holdingsOf(
  run: RecordedRun,
  pattern: Uint32Array,
): Promise<{ holdings?: Holding[]; refusal?: string }> {
  try {
    return { holdings: await run.ask("holdings", [pattern]) };
  } catch (reason) {
    return { refusal: refusalOf(reason) };
  }
}

/** What the core has declined to do. A crash or a cancellation is thrown on. */
export function refusalOf(reason: unknown): string {
  if (reason instanceof WorkerCrash || reason instanceof DOMException) throw reason;
  return sentence(messageOf(reason));
}

export const entriesOf = (part: Places = []): number[] =>
  [...part.keys()].filter((entry) => part[entry] !== undefined);

export function partOf(values: Uint32Array, part: Places = []): PatternPicture {
  return { values, roleOf: (entry) => (part[entry] === undefined ? undefined : "embedding") };
}

/** A rectangle with the largest part of σ that it holds, and the points that play that part. */
export function heldMarks(
  pattern: Uint32Array,
  member: Member,
  holding: Holding | undefined,
): { marks: Marks; inset: PatternPicture } {
  const part = holding?.parts[0] ?? [];
  const look = { role: "ink", label: "holds the part" } as const;
  const marks = [
    shareMark(pattern, member, entriesOf(part), look),
    embedding(part, pattern, "that part's points"),
  ];
  return { marks, inset: partOf(pattern, part) };
}

/** "Rectangle 14 holds σ's 3 1 4, and no larger part." */
export function heldInWords(
  pattern: Uint32Array,
  label: number,
  holding: Holding | undefined,
): Prose {
  const entries = entriesOf(holding?.parts[0]);
  const part = valuesOf(pattern, entries).replaceAll(" ", "\u00a0");
  return entries.length === pattern.length
    ? `Rectangle #${label + 1} holds [embedding:all of σ].`
    : `Rectangle #${label + 1} holds [embedding:σ's\u00a0${part}], and no larger part.`;
}
