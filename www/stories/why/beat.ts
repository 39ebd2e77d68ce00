// One step of an explanation: its marks lie on the points of π, which are otherwise grey.

import type { Viewport } from "#wasm";
import type { Marks } from "../../picture/mark";
import { plotOf } from "../../picture/marks/axes";
import { allPoints } from "../../picture/marks/points";
import { around, boundsOfPoints } from "../../picture/projection";
import { withinPlot } from "../../state/zoom";
import type { Shot, Still } from "../../story/story";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { frameOf } from "../run/step";

/** Points that span less than this share of the plot are zoomed to. */
const CLUMP = 0.5;

export interface Beat extends Omit<Still, "picture" | "heading"> {
  /** Whatever the words name, given the part of the plot that is in view. */
  marks: Marks | ((viewport: Viewport) => Marks);
  /** Where to look, if the marks would be too small to make out in the whole plot. */
  closeUp?: Viewport | undefined;
  /** Whether all points are the subject, and so are in ink. */
  isOfAll?: boolean;
}

/** `run` is any run of the same π. It knows which points are in view. */
export async function stillOf(
  { marks, closeUp, isOfAll, ...said }: Beat,
  heading: string,
  run: RecordedRun,
  shot: Shot,
  watch: Watch,
): Promise<Still> {
  const zoom = shot.zoom ?? closeUp;
  const frame = await frameOf(run, { step: 0, beat: 0 }, { ...shot, zoom }, watch);
  const { viewport } = frame;
  const own = typeof marks === "function" ? marks(viewport) : marks;
  const points = allPoints(frame, isOfAll ? "ink" : "faint");
  return { ...said, heading, picture: plotOf(run.text, viewport, points, own) };
}

/** A view of these points, unless they fill much of the plot anyway. */
export function closeUpOf(text: Uint32Array, positions: Iterable<number>): Viewport | undefined {
  const near = around(boundsOfPoints(text, positions), 1.5);
  return near.span < CLUMP * text.length ? withinPlot(near, text.length) : undefined;
}
