// The still that a question opens on: the occurrence, or the heart of why there is none.
import { counted, number, oneLine, patternName, sentence } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import { shading, tieBands } from "../../picture/marks/conditions";
import { overview } from "../../picture/marks/overview";
import { hued, joined, say, term } from "../../picture/words";
import type { Findings } from "../../state/findings";
import type { Store } from "../../state/store";
import type { Decision } from "../../state/verdicts";
import { readNumbers } from "../../state/view";
import type { Offer, Shot, Still } from "../../story/story";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { Layers } from "../layers";
import { heartOf } from "./avoids";
import { type Beat, closeUpOf, stillOf } from "./beat";
import { insetOf, occurrenceMarks, ringsOn, tieNote } from "./contains";

/** From this length on, an occurrence may be too small to make out. */
const ZOOM_LENGTH = 150;
/** Whoever pastes more points than this needs no word on what the page is for. */
const MOST_INTRODUCED = 24;

/** The occurrence as a run's steps keep it: its rings, and no more. */
export function occurrenceRings(
  { answer }: Findings,
  run: RecordedRun,
  isAtGrid: boolean,
): Mark | undefined {
  const [found, positions] = [answer.decision.value, answer.occurrenceFor(isAtGrid)];
  return positions && found?.text.values === run.text
    ? ringsOn(positions, found.pattern)
    : undefined;
}

/**
 * An occurrence may span the plot and still have points too close to tell apart. So after the whole
 * of it, `visit=all`, the viewer visits each of its points.
 */
function visitOf(
  store: Store,
  text: Uint32Array,
  positions: Uint32Array,
): { closeUp: Beat["closeUp"]; offer: Offer } {
  const key = store.key("visit");
  const [index = -1] = readNumbers(key);
  const whole = closeUpOf(text, positions);
  const point = positions[index];
  const goTo = (label: string, visit: string): Offer => ({
    label,
    take: () => store.set({ visit, zoom: "" }),
  });
  if (point === undefined && key !== "all")
    return { closeUp: undefined, offer: goTo("Zoom to the occurrence", whole ? "all" : "1") };
  const offer =
    index + 1 < positions.length
      ? goTo(`Zoom to point ${number(index + 2)} of ${number(positions.length)}`, String(index + 2))
      : goTo("Show all of π", "");
  return { closeUp: point === undefined ? whole : closeUpOf(text, [point]), offer };
}

function occurrenceBeat(store: Store, found: Decision, positions: Uint32Array): Beat {
  const { pattern, text } = found;
  const layers = new Layers(store);
  const shaded = shading(pattern, text.values, positions);
  const isShaded = shaded && layers.isOn("shading", "What σ shades", true);
  const hasTies = text.ties.length > 0 && layers.isOn("ties", "Equal values", true);
  const visit =
    text.values.length >= ZOOM_LENGTH ? visitOf(store, text.values, positions) : undefined;
  const points = hued(
    "embedding",
    positions.length === 1 ? "This point" : `These ${counted(positions.length, "point")}`,
  );
  const introduction = say`To find patterns fast, the paper ${term("merge", "merges")} the points into
    rectangles that each ${term("view")} few others.`;
  return {
    label: "answer",
    words: say`${points} ${positions.length === 1 ? "lies" : "lie"} in the order
      ${oneLine(pattern.values, "of σ")}${isShaded && ", and no other lies in what σ shades"}.`,
    note: joined([tieNote(found) ?? (text.values.length <= MOST_INTRODUCED && introduction)], ""),
    marks: (viewport) => [
      hasTies && tieBands(text.ties, viewport),
      isShaded && shaded,
      occurrenceMarks(positions, pattern),
      visit?.closeUp && viewport.span < text.values.length && overview(positions),
    ],
    closeUp: visit?.closeUp,
    inset: insetOf(pattern),
    layers: layers.offered,
    offers: [visit?.offer],
  };
}

function answerBeat({ store, answer, verdicts }: Findings, name: string): Beat {
  const [found, positions] = [answer.decision.value, answer.occurrenceFor(false)];
  const why = answer.avoidance.fresh.value;
  if (found && positions) return occurrenceBeat(store, found, positions);
  if (why) return { ...heartOf(why), label: "answer" };
  const bare = { label: "answer", marks: [], isOfAll: true };
  if (found?.verdict === "avoids")
    return {
      ...bare,
      words: say`No choice of points in π forms ${name}.`,
      note: say`${sentence(found.reason)}`,
    };
  const isSought = verdicts.work.pending.value;
  return {
    ...bare,
    words: isSought
      ? say`Looking for ${name} in π…`
      : say`Whether π contains ${name} is not known yet.`,
  };
}

/** Undefined if nothing is asked of the run's π. */
export function answerStill(
  findings: Findings,
  run: RecordedRun,
  shot: Shot,
  watch: Watch,
): Promise<Still> | undefined {
  const asked = findings.answer.question.value;
  if (asked?.text.values !== run.text) return undefined;
  return stillOf(answerBeat(findings, patternName(asked.pattern)), "The answer", run, shot, watch);
}
