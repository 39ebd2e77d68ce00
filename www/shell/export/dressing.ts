// What goes beneath an exported plot: its key and its sentence.
import { withCaption } from "../../drawing/caption";
import type { Figure } from "../../drawing/figure";
import { withKeys } from "../../drawing/key";
import { keysOf } from "../../drawing/legend";
import { plotProjection, plotScene } from "../../drawing/plot-scene";
import type { Scene } from "../../drawing/scene";
import type { Still } from "../../state/story";
import { plainSentence, stepCount } from "./sentence";

export interface Drawn extends Still {
  step: number;
  scene: Scene;
  /** The same with its merge under way, from 0 to 1. */
  moving?(motion: number): Scene;
}

export function insetOf({ overlays }: Figure, scale: number): Scene | undefined {
  return overlays?.find((overlay) => overlay.inset)?.inset?.(scale);
}

/** The marks of a "why" mean nothing without their keys, so those come even unasked. */
export function keyed(figure: Figure, side: number, scale: number, hasAllKeys: boolean): Scene {
  const scene = plotScene(figure, side, scale);
  const { overlays = [] } = figure;
  const keys = hasAllKeys
    ? keysOf(figure, plotProjection(figure, side, scale))
    : overlays.flatMap((overlay) => overlay.keys ?? []);
  const inset = insetOf(figure, scale);
  return keys.length > 0 || inset ? withKeys(scene, keys, scale, inset) : scene;
}

function changed<T extends Drawn>(part: T, change: (scene: Scene) => Scene): T {
  const { scene, moving } = part;
  return { ...part, scene: change(scene), moving: moving && ((motion) => change(moving(motion))) };
}

/** Frames of one height keep the picture still. */
export function levelled<T extends Drawn>(parts: T[]): T[] {
  const height = Math.max(...parts.map(({ scene }) => scene.height));
  return parts.map((part) => changed(part, (scene) => ({ ...scene, height })));
}

/** Each part with its sentence, in a story of so many `steps`. */
export function captioned<T extends Drawn>(parts: T[], steps: number, scale: number): T[] {
  const told = parts.map((part) => {
    const heading = stepCount(part.step, steps);
    const sentence = plainSentence(part.words);
    return changed(part, (scene) => withCaption(scene, heading, sentence, scale));
  });
  return levelled(told);
}
