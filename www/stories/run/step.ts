// One step of a run as a picture: the new rectangle and what it views. All else is a layer.

import type { Frame, GraphView, Member } from "#wasm";
import type { Mark, Marks } from "../../picture/mark";
import {
  band,
  family,
  ghosts,
  merged,
  pointAsMember,
  subjectBox,
  tags,
  viewedOn,
  views,
} from "../../picture/marks/boxes";
import { graphMarks } from "../../picture/marks/graph";
import { griddingMarks } from "../../picture/marks/gridding";
import { allPoints } from "../../picture/marks/points";
import { grid } from "../../picture/marks/regions";
import { wholeView } from "../../picture/projection";
import type { Store } from "../../state/store";
import { NEW_STEP } from "../../state/view";
import type { Shot, Story } from "../../story/story";
import type { Moment } from "../../story/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import type { Layers } from "../layers";

/** Of a larger family, names would bury the picture. */
const MOST_NAMED = 40;
const MOST_IN_GRAPH = 120;
/** Past this many rectangles and points, a merge is too small a change to be worth a motion. */
const MOST_MOVING = 600;

export function frameOf(
  run: RecordedRun,
  { step, beat }: Moment,
  { zoom, cells }: Shot,
  watch: Watch,
): Promise<Frame> {
  return run.ask("frame", [step, zoom ?? wholeView(run.text.length), cells, beat], watch);
}

/** The visibility graph for `stepMarks`, if its layer is on. */
export async function graphOf(
  run: RecordedRun,
  step: number,
  layers: Layers,
  watch: Watch,
): Promise<GraphView | undefined> {
  const isOn = layers.isOn("graph", "The visibility graph");
  return isOn ? run.ask("graph", [step, MOST_IN_GRAPH], watch) : undefined;
}

/** Algorithm 1's other beats are about its gridding. */
export function isMerge({ last, gridding }: Frame): boolean {
  return last !== undefined && (gridding?.kind ?? "merge") === "merge";
}

/** The frame's step, if its merge is shown as a motion. */
export function motionOf(frame: Frame): number | undefined {
  const { points, pointRasters, rectangles } = frame.picture;
  const isFew = pointRasters.length === 0 && points.length + rectangles.length <= MOST_MOVING;
  return isMerge(frame) && isFew ? frame.step : undefined;
}

/** The members of the family that are in view, single points included. */
function membersOf(text: Uint32Array, { picture }: Frame): Member[] {
  const single = picture.points.filter((position, index) => picture.owners[index] === position);
  return [...picture.rectangles, ...Array.from(single, (at) => pointAsMember(text, at))];
}

interface Additions {
  occurrence?: Mark | undefined;
  /** Whether the viewer has chosen that occurrence, and so wants to see it. */
  isChosen?: boolean;
  graph?: GraphView | undefined;
}

export function stepMarks(
  run: RecordedRun,
  frame: Frame,
  layers: Layers,
  { occurrence, isChosen, graph }: Additions = {},
): Marks {
  const { gridding, next } = frame;
  const merge = isMerge(frame) ? frame.last : undefined;
  const isGrid = gridding?.kind === "grid";
  const hasGridding = gridding && layers.isOn("gridding", "Algorithm 1's gridding", !isGrid);
  const hasWidest = merge && layers.isOn("widest", "The rectangle that views the most");
  const widest = hasWidest ? frame.widest : undefined;
  const hasViews =
    merge &&
    layers.isOn("views", "What the new rectangle views", !hasGridding && !graph && !widest) &&
    frame.size > 1;
  const hasParts = merge && layers.isOn("parts", "The two that were merged");
  const hasNext = next && layers.isOn("next", "The next merge");
  const hasNames = layers.isOn("labels", "Every rectangle's name") && !graph;

  const subjects = [merge?.made, widest?.member].flatMap((box) => box?.label ?? []);
  const others = hasNames ? membersOf(run.text, frame) : [];
  return [
    hasGridding && griddingMarks(frame, gridding, run.text.length),
    !isGrid && family(frame),
    allPoints(frame, isGrid ? "faint" : run.runOfPoint),
    merge &&
      (graph ? subjectBox(merge.made, { role: "ink", label: "just merged" }) : merged(merge)),
    hasViews && views(merge.made, frame.seen),
    widest && [
      subjectBox(widest.member, { role: "widest", label: "views the most", isNamed: true }),
      band(widest.member, widest.axis),
      viewedOn(widest.axis, widest.seen),
    ],
    hasParts && [ghosts(merge.parts, "merged into it", true), tags(merge.parts)],
    hasNext && ghosts([next.made], "the next merge"),
    isGrid && run.grid && grid(run.grid),
    graph && graphMarks(graph),
    others.length <= MOST_NAMED &&
      tags(
        others.filter(({ label }) => !subjects.includes(label)),
        others.length > MOST_NAMED / 3,
      ),
    occurrence &&
      layers.isOn("occurrence", "The occurrence of σ", isChosen || !gridding || isGrid) &&
      occurrence,
  ];
}

/** How a story moves whose stills are whole merges. The view's `step` says where it is. */
export function alongMerges(store: Store): Pick<Story, "moment" | "goTo"> {
  return {
    moment: () => ({ step: store.field("step"), beat: undefined }),
    goTo: ({ step }) => store.update({ step, beat: undefined }, NEW_STEP),
  };
}
