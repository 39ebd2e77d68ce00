// From a story to the scenes that are exported.
import type { Viewport } from "#wasm";
import { texCost } from "../../picture/back-ends/tikz-marks";
import { visibleShapes } from "../../picture/crop";
import type { Scene } from "../../picture/scene";
import { type Dress, figureScene, STRIP_SIDE, slideScene, stripScene } from "../../story/sheet";
import type { Still, Story } from "../../story/story";
import { keyMoments, type Moment } from "../../story/track";
import type { Watch } from "../../worker/channel";

/** The `texCost` that one picture may have: about three quarters of pdflatex's memory. */
const PICTURE_BUDGET = 36_000;
/** The same for all slides together, which TeX holds as one macro. */
const SLIDES_BUDGET = 80_000;
const COARSER = 0.75;
const FEWEST_CELLS = 16;
/** A plot is laid out at this size, so that its type does not depend on the window. */
const SIDE = 560;
const CELLS = 400;

export type Subject = "frame" | "strip" | "slides" | "animation";

export interface Order extends Dress {
  subject: Subject;
  story: Story;
  /** Where the viewer is in it, and what they have zoomed to. */
  moment: Moment;
  zoom: Viewport | undefined;
  /** The moments to draw, if not those that the subject takes. */
  moments?: Moment[];
  mostFrames: number;
  forTex: boolean;
}

export interface Drawing {
  order: Order;
  stills: Still[];
  /** One for a frame or a strip, and else one for each still. */
  scenes: Scene[];
  /** The one that the preview shows. */
  scene: Scene;
  /** The side of the rasters, if they had to be made coarser for TeX. */
  coarsenedTo: number | undefined;
  /** Whether even that left more than pdflatex can hold. */
  overBudget: boolean;
}

export function figureOf(still: Still, dress: Dress, motion = 1): Scene {
  return figureScene(still, SIDE, dress, motion);
}

function scenesOf(stills: Still[], order: Order): Scene[] {
  const { subject, story, hasWords } = order;
  if (subject === "strip") return [stripScene(stills, hasWords)];
  if (subject === "slides") return stills.map((still) => slideScene(still, story.title, order));
  const figures = stills.map((still) => figureOf(still, order));
  // Frames of one height keep an animation's picture still.
  const height = Math.max(...figures.map((scene) => scene.height));
  return figures.map((scene) => ({ ...scene, height }));
}

/** Whether TeX has the memory. It holds all slides, and typesets one at a time beside them. */
function fitsTex(scenes: Scene[]): boolean {
  const shapes = scenes.map(visibleShapes);
  const costs = shapes.map(texCost);
  if (scenes.length === 1) return (costs[0] ?? 0) <= PICTURE_BUDGET;
  // The largest cloud of points is the same on each slide, and so is written once.
  const shared = Math.min(
    ...shapes.map((all) =>
      Math.max(0, ...all.map((shape) => (shape.kind === "cloud" ? texCost([shape]) : 0))),
    ),
  );
  const total = costs.reduce((sum, cost) => sum + cost - shared, shared);
  return total <= SLIDES_BUDGET && costs.every((cost) => cost <= PICTURE_BUDGET / 2);
}

/** Draws every moment at one resolution: the finest at which they fit. */
export async function drawOrder(order: Order, watch: Watch): Promise<Drawing> {
  const { subject, story, moment, zoom, mostFrames, forTex } = order;
  const moments =
    order.moments ?? (subject === "frame" ? [moment] : keyMoments(story.track, mostFrames));
  const finest = subject === "strip" ? STRIP_SIDE : CELLS;
  const isReached = ({ step, beat = 0 }: Moment): boolean =>
    step < moment.step || (step === moment.step && beat <= (moment.beat ?? Infinity));
  for (let cells = finest; ; cells = Math.round(cells * COARSER)) {
    const stills: Still[] = [];
    for (const each of moments) stills.push(await story.still(each, { zoom, cells }, watch));
    const scenes = scenesOf(stills, order);
    const overBudget = forTex && !fitsTex(scenes);
    if (overBudget && cells * COARSER >= FEWEST_CELLS) continue;
    const scene =
      scenes[Math.min(moments.findLastIndex(isReached), scenes.length - 1)] ?? scenes[0];
    if (!scene) throw new Error("there is no frame to draw");
    return {
      order,
      stills,
      scenes,
      scene,
      overBudget,
      coarsenedTo: cells < finest ? cells : undefined,
    };
  }
}
