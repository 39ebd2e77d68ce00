// What is said of one step of a run.
import type { Frame, Member, MergeFacts } from "#wasm";
import { counted, number, spelled } from "../../picture/format";
import { VIEWS } from "../../picture/marks/boxes";
import { hued, joined, named, say, term, type Words } from "../../picture/words";
import type { RecordedRun } from "../../worker/pool";
import type { Layers } from "../layers";
import { griddingWords } from "./gridding-words";

/** "These merges are …". */
export const wide = (width: number): Words => [term("wide", `${number(width)}-wide`)];

/** What a rectangle views, to follow the verb. An axis on which it views nothing is left out. */
export function viewCounts(counts: readonly number[], noun = "rectangle"): Words {
  const phrases = VIEWS.map(({ role, lines }, axis) => {
    const count = counts[axis] ?? 0;
    const isSecond = axis === 1 && counts[0] !== 0;
    const amount = isSecond ? spelled(count) : counted(count, noun);
    return count > 0 && hued(role, `${amount} in its ${lines}`);
  });
  return phrases.some(Boolean) ? joined(phrases, " and ") : say`nothing`;
}

/** Where the same rectangles are viewed on both axes, they must not sound like twice as many. */
export function viewsOf(counts: readonly number[], seen: readonly (readonly Member[])[]): Words {
  const [columns = [], rows = []] = seen.map((members) => members.map(({ label }) => label));
  const shared = columns.filter((label) => rows.includes(label)).length;
  if (shared === 0 || counts.some((count) => count !== shared)) return viewCounts(counts);
  return say`${counted(shared, "rectangle")}, both ${hued("xView", "in its columns")} and
    ${hued("yView", "in its rows")}`;
}

/** The labels of the two that are merged, the older first. */
function partsOf({ parts: [a, b] }: MergeFacts): [number, number] {
  return [Math.min(a.label, b.label), Math.max(a.label, b.label)];
}

function mergeWords(merge: MergeFacts, length: number, namesParts: boolean): Words {
  const [a, b] = partsOf(merge);
  const kinds =
    b < length ? "Two points" : a < length ? "A point and a rectangle" : "Two rectangles";
  const names = namesParts && say`, ${named(a)} and ${named(b)},`;
  return say`${kinds}${names} ${term("merge")} into ${named(merge.made.label, "ink")}`;
}

function lastWords({ width }: RecordedRun): Words {
  const most = width === 1 ? "any other" : `more than ${counted(width - 1, "other")} on an axis`;
  return say`One rectangle is left. None on the way ${term("view", "viewed")} ${most}. The width is
    one more than that, so these merges are ${wide(width)}.`;
}

/** Why the family is as wide as it is. */
function widestWords({ widest, width }: Frame): Words {
  if (!widest) return say`None views more, so this step is ${wide(width)}.`;
  const counts = [0, 1].map((axis) => (axis === widest.axis ? width - 1 : 0));
  return say`But ${named(widest.member.label, "widest")} views ${viewCounts(counts)}, so this step is
    ${wide(width)}.`;
}

/** With the `layers` that `stepMarks` has asked about, it speaks of those that are on. */
export function stepWords(run: RecordedRun, frame: Frame, layers?: Layers): Words {
  const { length } = run.text;
  const { last, gridding } = frame;
  if (length === 1) return say`A single point is already one rectangle: there is nothing to merge.`;
  if (frame.size === 1) return lastWords(run);
  const merge = last && mergeWords(last, length, layers?.shows("parts") ?? false);
  if (gridding) return griddingWords(run, frame, gridding, merge);
  if (!last)
    return say`To find patterns fast, ${term("merge")} the ${number(length)} points into rectangles
      that each ${term("view")} few others.`;
  const hasWidest = layers?.shows("widest");
  const isDrawn = !hasWidest || !frame.widest || layers?.shows("views");
  const seen = isDrawn
    ? viewsOf(last.views, frame.seen)
    : `at most ${spelled(Math.max(...last.views))} on an axis`;
  return say`${merge}. It ${term("view", "views")} ${seen}.${hasWidest && [" ", widestWords(frame)]}`;
}

const BEATS = { join: "a join", stall: "a stall", double: "d doubles", grid: "a grid" };

export function stepHeading({ merges }: RecordedRun, { step, gridding }: Frame): string {
  const kind = gridding?.kind ?? "merge";
  const done = Math.min(step, merges);
  if (kind === "merge" || kind === "start")
    return done === 0 ? "The start" : `Merge ${number(done)} of ${number(merges)}`;
  return `${done === 0 ? "Before any merge" : `After merge ${number(done)}`}: ${BEATS[kind]}`;
}
