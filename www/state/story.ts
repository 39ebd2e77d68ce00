// What can be stepped through, shown as a strip and exported as slides: a run, or a "why".
import type { ComponentChildren } from "preact";
import type { Viewport } from "#wasm";
import type { Figure, Layers } from "../drawing/figure";
import type { Watch } from "../worker/channel";
import type { Player } from "./player";
import { lastBeat, type Moment, type Track } from "./track";

/** How a still is wanted. */
export interface Shot {
  viewport: Viewport;
  /** The side of its density rasters. */
  cells: number;
  /** Whether every other step is shown beside it. */
  isAmongAll: boolean;
  /** Whether it is the picture on screen. Otherwise the story may choose a better viewport. */
  isAsShown?: boolean;
  /** Which beat of the step. By default its last. */
  beat?: number | undefined;
  /** The layers that it will be drawn with, so that its words name nothing else. By default all. */
  layers?: Layers;
}

/** One step of a story, apart from the page. */
export interface Still {
  figure: Figure;
  /** Its sentence. */
  words: ComponentChildren;
  /** A word or two, under its thumbnail on the page. */
  label: string;
  /** The two lines under its frame in an exported strip. */
  caption: string;
  detail: string;
}

export interface Story {
  /** The permutation that it is about. */
  text: Uint32Array;
  /** What its files' names have before `step-3` or `slides`. */
  prefix: string;
  title: string;
  player: Player;
  track: Track;
  still(step: number, shot: Shot, watch?: Watch): Promise<Still>;
}

/** Every step if `most` frames hold them, else steps spread evenly along the timeline. */
export function keySteps(track: Track, most: number): number[] {
  const count = Math.min(track.steps + 1, most);
  const spread = Array.from({ length: count }, (_, at) =>
    Math.round(track.stepAt(at / Math.max(1, count - 1))),
  );
  return [...new Set(spread)];
}

/** Every beat of every step if `most` frames hold them, else the `keySteps`. */
export function keyMoments(track: Track, most: number): Moment[] {
  const steps = keySteps(track, most);
  const beats = steps.flatMap((step) =>
    Array.from({ length: lastBeat(track, step) + 1 }, (_, beat) => ({ step, beat })),
  );
  const allFit = steps.length > track.steps && beats.length <= most;
  return allFit ? beats : steps.map((step) => ({ step, beat: undefined }));
}
