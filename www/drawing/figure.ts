// What a plot shows, before it is laid out as a scene.
import type { Frame, Member, Pattern, RunSummary, Viewport } from "#wasm";
import type { Key } from "./key";
import type { Role } from "./palette";
import type { Projection } from "./projection";
import type { Area, Scene, Shape } from "./scene";

export interface Layers {
  rectangles: boolean;
  occurrence: boolean;
  views: boolean;
  /** The rectangle that sets the width, if that is not the newest, and what it views. */
  widest: boolean;
  /** The two that the sentence says were merged, or at first will be. */
  parts: boolean;
  next: boolean;
  labels: boolean;
  gridding: boolean;
}

export const ALL_LAYERS: Layers = {
  rectangles: true,
  occurrence: true,
  views: true,
  widest: true,
  parts: true,
  next: true,
  labels: true,
  gridding: true,
};

/** The bare points. */
export const NO_LAYERS: Layers = {
  rectangles: false,
  occurrence: false,
  views: false,
  widest: false,
  parts: false,
  next: false,
  labels: false,
  gridding: false,
};

/** A rectangle's label: solid, if it has a `hue`. */
export interface Tag {
  member: Member;
  hue?: Role | undefined;
}

/** Extra shapes, below or above the rectangles and points. */
export interface Overlay {
  under?(figure: Figure, projection: Projection): Shape[];
  over?(figure: Figure, projection: Projection): Shape[];
  /** Switches the plot's own layers while this is shown. */
  layers?: Partial<Layers>;
  /** Labels that must be shown. They take the place of the plot's own for these rectangles. */
  tags?(figure: Figure): Tag[];
  /** What it covers, which labels keep clear of. */
  covers?(figure: Figure, projection: Projection): Area[];
  /** Draws the points faintly, so that its own marks stand out. */
  fades?: boolean;
  /** What its marks mean. They are listed under the plot. */
  keys?: readonly Key[];
  /** A small picture that its marks refer to, which is exported beside the keys. */
  inset?: (scale: number) => Scene;
}

/** `layers`, as the overlays switch them. */
export function layersUnder(layers: Layers, overlays: readonly Overlay[] = []): Layers {
  return Object.assign({ ...layers }, ...overlays.map((overlay) => overlay.layers));
}

/** Everything that a plot shows. */
export interface Figure {
  run: RunSummary & { text: Uint32Array };
  frame: Frame;
  viewport: Viewport;
  layers: Layers;
  /** Positions to mark as the pattern's occurrence. */
  occurrence?: Uint32Array | undefined;
  /** The pattern, whose shading is laid around the occurrence. */
  pattern?: Pattern | undefined;
  /** The lowest and the highest value of each group of equal ones, in turn. */
  ties?: Uint32Array | undefined;
  /** A label to light up. */
  pointed?: number | undefined;
  /** How far the frame's merge has got, from 0 to 1. Left out, it is done. */
  motion?: number;
  overlays?: readonly Overlay[];
}
