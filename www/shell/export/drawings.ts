// From what is on screen to the scenes that are exported.

import { texCost } from "../../drawing/back-ends/tikz-marks";
import { visibleShapes } from "../../drawing/crop";
import { type Figure, type Layers, layersUnder } from "../../drawing/figure";
import { withKeys } from "../../drawing/key";
import { keysOf } from "../../drawing/legend";
import { forStrip, thumbnailScene } from "../../drawing/plot-scene";
import { wholeView } from "../../drawing/projection";
import type { Scene } from "../../drawing/scene";
import { STRIP_FRAME_SIDE, stripScene } from "../../drawing/strip";
import type { OwnPicture } from "../../state/plot-layer";
import { keyMoments, keySteps, type Story } from "../../state/story";
import type { Moment } from "../../state/track";
import type { Watch } from "../../worker/channel";
import { captioned, type Drawn, insetOf, keyed, levelled } from "./dressing";

/** The `texCost` that one picture may have: about three quarters of pdflatex's memory. */
const PICTURE_BUDGET = 36_000;
/** The same for all slides together, which TeX holds as one macro. */
const SLIDES_BUDGET = 80_000;
const COARSER = 0.75;
const FEWEST_CELLS = 16;
/** A slide's plot is laid out at this size, so that its type does not depend on the window. */
const SLIDE_SIDE = 540;
const SLIDE_CELLS = 360;

export type Subject = "frame" | "strip" | "slides" | "animation";

export interface Order {
  subject: Subject;
  /** What is on screen in place of the run, if anything. */
  own: OwnPicture | undefined;
  story: Story;
  /** Its step on screen, and the beat of that. */
  step: number;
  beat: number;
  /** The figure on screen, with the side, scale and raster cells that it is drawn at. */
  figure: Figure;
  side: number;
  scale: number;
  cells: number;
  /** The legend's choice, without what a mode adds for the present step. */
  layers: Layers;
  /** Multiplies type and strokes. */
  magnification: number;
  mostFrames: number;
  forTex: boolean;
  /** Whether each plot carries its sentence and key. */
  isExplained: boolean;
}

export interface Drawing {
  /** The whole picture, or one of the slides. */
  scene: Scene;
  parts: Costed[];
  /** The side of the rasters, if they had to be made coarser for TeX. */
  coarsenedTo: number | undefined;
  /** Whether even that left more than pdflatex can hold. */
  overBudget: boolean;
}

type Costed = Drawn & { cost: number };
type Draw = (moment: Moment, cells: number) => Promise<Omit<Drawn, "step">>;

/** Whether TeX has the memory for these parts. */
type Fits = (parts: Costed[]) => boolean;

const sum = (numbers: number[]): number => numbers.reduce((total, next) => total + next, 0);

const fitsPicture: Fits = (parts) => sum(parts.map(({ cost }) => cost)) <= PICTURE_BUDGET;

/** The points are written once for all slides, and one slide at a time is typeset beside them. */
const fitsSlides: Fits = (parts) =>
  parts.every(({ cost }) => cost <= PICTURE_BUDGET / 2) &&
  sum(parts.map(({ figure, cost }) => cost - figure.frame.picture.points.length)) <= SLIDES_BUDGET;

/** Draws every moment at one resolution: the finest, up to `finest`, at which they fit. */
async function drawWithin(
  moments: Moment[],
  draw: Draw,
  finest: number,
  fits: Fits | undefined,
): Promise<Omit<Drawing, "scene">> {
  let cells = finest;
  let parts: Costed[] = [];
  for (let moment = moments[0]; moment; moment = moments[parts.length]) {
    const drawn = await draw(moment, cells);
    const cost = fits ? texCost(visibleShapes(drawn.scene)) : 0;
    parts.push({ ...drawn, step: moment.step, cost });
    if (fits?.(parts) === false && cells * COARSER >= FEWEST_CELLS) {
      [cells, parts] = [Math.round(cells * COARSER), []];
    }
  }
  const coarsenedTo = cells < finest ? cells : undefined;
  return { parts, coarsenedTo, overBudget: fits?.(parts) === false };
}

async function drawFrame(order: Order, watch: Watch): Promise<Drawing> {
  const { own, story, step, beat, figure, side, magnification, isExplained } = order;
  if (own)
    return { scene: own.draw(magnification), parts: [], coarsenedTo: undefined, overBudget: false };
  const scale = order.scale * magnification;
  const { viewport, layers } = figure;
  const draw: Draw = async (_, cells) => {
    const still = await story.still(
      step,
      { viewport, cells, isAmongAll: false, beat, layers, isAsShown: true },
      watch,
    );
    const { frame } = still.figure;
    return { ...still, scene: keyed({ ...figure, frame }, side, scale, isExplained) };
  };
  const fits = order.forTex ? fitsPicture : undefined;
  const drawn = await drawWithin([{ step, beat }], draw, order.cells, fits);
  const parts = isExplained ? captioned(drawn.parts, story.track.steps, scale) : drawn.parts;
  return showing({ ...drawn, parts }, 0);
}

async function drawStrip({ story, mostFrames, forTex }: Order, watch: Watch): Promise<Drawing> {
  const steps = keySteps(story.track, mostFrames);
  const shot = {
    viewport: wholeView(story.text.length),
    isAmongAll: steps.length > story.track.steps,
  };
  const draw: Draw = async ({ step }, cells) => {
    const still = await story.still(step, { ...shot, cells }, watch);
    return { ...still, scene: thumbnailScene(still.figure, STRIP_FRAME_SIDE, shot.isAmongAll) };
  };
  const moments = steps.map((step) => ({ step, beat: undefined }));
  const drawn = await drawWithin(moments, draw, STRIP_FRAME_SIDE, forTex ? fitsPicture : undefined);
  const keys = drawn.parts.flatMap(({ figure }) => keysOf(forStrip(figure, shot.isAmongAll)));
  const distinct = new Map(keys.map((key) => [`${key.swatch} ${key.role} ${key.label}`, key]));
  const inset = drawn.parts[0] && insetOf(drawn.parts[0].figure, 1);
  return { ...drawn, scene: withKeys(stripScene(drawn.parts), [...distinct.values()], 1, inset) };
}

/** Slides have their sentences beside them, in TeX. An animation has them in the picture. */
async function drawSlides(order: Order, watch: Watch): Promise<Drawing> {
  const { story, magnification, isExplained, mostFrames } = order;
  const { viewport, occurrence, pattern, ties } = order.figure;
  const moments = keyMoments(story.track, mostFrames);
  const draw: Draw = async ({ step, beat }, cells) => {
    const shot = { viewport, cells, isAmongAll: false, beat, layers: order.layers };
    const still = await story.still(step, shot, watch);
    const layers = layersUnder(order.layers, still.figure.overlays);
    const slide = { ...still.figure, layers, occurrence, pattern, ties };
    const moving = (motion: number): Scene =>
      keyed({ ...slide, motion }, SLIDE_SIDE, magnification, isExplained);
    return { ...still, scene: moving(1), moving };
  };
  const drawn = await drawWithin(moments, draw, SLIDE_CELLS, order.forTex ? fitsSlides : undefined);
  const pictures = levelled(drawn.parts);
  const hasCaptions = isExplained && order.subject === "animation";
  const parts = hasCaptions ? captioned(pictures, story.track.steps, magnification) : pictures;
  return showing(
    { ...drawn, parts },
    moments.findLastIndex(
      ({ step, beat = 0 }) => step < order.step || (step === order.step && beat <= order.beat),
    ),
  );
}

function showing(drawn: Omit<Drawing, "scene">, index: number): Drawing {
  const scene = drawn.parts[index]?.scene;
  if (!scene) throw new Error("there is no frame to draw");
  return { ...drawn, scene };
}

export function drawOrder(order: Order, watch: Watch): Promise<Drawing> {
  const ways = { frame: drawFrame, strip: drawStrip, slides: drawSlides, animation: drawSlides };
  return ways[order.subject](order, watch);
}
