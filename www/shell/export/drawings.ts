// From what is on screen to the scenes that are exported.
import type { Frame } from "#wasm";
import { texCost } from "../../drawing/back-ends/tikz-marks";
import type { Figure, Layers } from "../../drawing/figure";
import { plotScene, thumbnailScene } from "../../drawing/plot-scene";
import { wholeView } from "../../drawing/projection";
import type { Scene } from "../../drawing/scene";
import { STRIP_FRAME_SIDE, stripScene } from "../../drawing/strip";
import { number } from "../../parts/controls/format";
import { caption, keySteps } from "../../parts/timeline/strip";
import type { OwnPicture } from "../../state/plot-layer";
import type { Watch } from "../../worker/channel";
import type { Run } from "../../worker/pool";

/** The `texCost` that one picture may have: about three quarters of pdflatex's memory. */
const PICTURE_BUDGET = 36_000;
/** The same for all slides together, which TeX holds as one macro. */
const SLIDES_BUDGET = 80_000;
const COARSER = 0.75;
const FEWEST_CELLS = 16;
/** A slide's plot is laid out at this size, so that its type does not depend on the window. */
const SLIDE_SIDE = 540;
const SLIDE_CELLS = 360;

export type Subject = "frame" | "strip" | "slides";

export interface Order {
  subject: Subject;
  /** What is on screen in place of the run, if anything. */
  own: OwnPicture | undefined;
  run: Run;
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
}

interface Drawn {
  frame: Frame;
  scene: Scene;
}

export interface Drawing {
  /** The whole picture, or one of the slides. */
  scene: Scene;
  parts: Drawn[];
  /** The side of the rasters, if they had to be made coarser for TeX. */
  coarsenedTo: number | undefined;
  /** Whether even that left more than pdflatex can hold. */
  overBudget: boolean;
}

type Costed = Drawn & { cost: number };
type Draw = (step: number, cells: number) => Promise<Drawn>;

/** Whether TeX has the memory for these parts. */
type Fits = (parts: Costed[]) => boolean;

const sum = (numbers: number[]): number => numbers.reduce((total, next) => total + next, 0);

const fitsPicture: Fits = (parts) => sum(parts.map(({ cost }) => cost)) <= PICTURE_BUDGET;

/** The points are written once for all slides, and one slide at a time is typeset beside them. */
const fitsSlides: Fits = (parts) =>
  parts.every(({ cost }) => cost <= PICTURE_BUDGET / 2) &&
  sum(parts.map(({ frame, cost }) => cost - frame.picture.points.length)) <= SLIDES_BUDGET;

/** Draws every step at one resolution: the finest, up to `finest`, at which they fit. */
async function drawWithin(
  steps: number[],
  draw: Draw,
  finest: number,
  fits: Fits | undefined,
): Promise<Omit<Drawing, "scene">> {
  let cells = finest;
  let parts: Costed[] = [];
  while (parts.length < steps.length) {
    const drawn = await draw(steps[parts.length] ?? 0, cells);
    parts.push({ ...drawn, cost: fits ? texCost(drawn.scene.shapes) : 0 });
    if (fits?.(parts) === false && cells * COARSER >= FEWEST_CELLS) {
      [cells, parts] = [Math.round(cells * COARSER), []];
    }
  }
  const coarsenedTo = cells < finest ? cells : undefined;
  return { parts, coarsenedTo, overBudget: fits?.(parts) === false };
}

async function drawFrame(order: Order, watch: Watch): Promise<Drawing> {
  const { own, run, figure, side, scale, magnification } = order;
  if (own)
    return { scene: own.draw(magnification), parts: [], coarsenedTo: undefined, overBudget: false };
  const draw: Draw = async (step, cells) => {
    const frame = await run.ask("frame", [step, figure.viewport, cells], watch);
    return { frame, scene: plotScene({ ...figure, frame }, side, scale * magnification) };
  };
  const fits = order.forTex ? fitsPicture : undefined;
  return showing(await drawWithin([figure.frame.step], draw, order.cells, fits), 0);
}

async function drawStrip({ run, mostFrames, forTex }: Order, watch: Watch): Promise<Drawing> {
  const steps = keySteps(run, mostFrames);
  const draw: Draw = async (step, cells) => {
    const frame = await run.ask("frame", [step, wholeView(run.text.length), cells], watch);
    return { frame, scene: thumbnailScene(run, frame, STRIP_FRAME_SIDE) };
  };
  const drawn = await drawWithin(steps, draw, STRIP_FRAME_SIDE, forTex ? fitsPicture : undefined);
  const frames = drawn.parts.map(({ frame, scene }) => {
    const [step, wide] = [`step ${number(frame.step)}`, `${number(frame.width)}-wide`];
    if (steps.length <= run.steps) return { scene, caption: step, detail: wide };
    const detail = frame.next ? `next: ${caption(run, frame, true)}` : "";
    return { scene, caption: `${step}: ${wide}`, detail };
  });
  return { ...drawn, scene: stripScene(frames) };
}

async function drawSlides(order: Order, watch: Watch): Promise<Drawing> {
  const { run, figure, layers, magnification } = order;
  const { viewport, occurrence, pattern, ties } = figure;
  const steps = keySteps(run, order.mostFrames);
  const draw: Draw = async (step, cells) => {
    const frame = await run.ask("frame", [step, viewport, cells], watch);
    const slide = { run, frame, viewport, layers, occurrence, pattern, ties };
    return { frame, scene: plotScene(slide, SLIDE_SIDE, magnification) };
  };
  const nearest = steps.findLastIndex((step) => step <= figure.frame.step);
  return showing(await drawWithin(steps, draw, SLIDE_CELLS, fitsSlides), nearest);
}

function showing(drawn: Omit<Drawing, "scene">, index: number): Drawing {
  const scene = drawn.parts[index]?.scene;
  if (!scene) throw new Error("there is no frame to draw");
  return { ...drawn, scene };
}

export function drawOrder(order: Order, watch: Watch): Promise<Drawing> {
  return { frame: drawFrame, strip: drawStrip, slides: drawSlides }[order.subject](order, watch);
}
