// The one kind of thing that a picture is made of. A mark brings its drawing, its key and its labels.
import type { Viewport } from "#wasm";
import { type Area, clamp, type Pixel } from "./area";
import type { Key } from "./key";
import type { Label } from "./labels";
import { type Bounds, Projection } from "./projection";
import type { Shape } from "./scene";

export type Positions = Uint32Array | readonly number[];

/** What is being pointed at. It is lit wherever it is shown, and is no part of the view. */
export interface Pointed {
  /** A member of the family: a rectangle, or a single point. */
  label?: number | undefined;
  /** A point, by its position. */
  point?: number | undefined;
  /** An entry of σ. */
  entry?: number | undefined;
  /** Two vertices of the graph that is reduced in Section 6. */
  pair?: readonly [number, number] | undefined;
  /** A cell of a matrix: its column and its row. */
  cell?: readonly [number, number] | undefined;
}

/** From the back to the front. Those of the margin lie outside the plot's frame. */
export const DEPTHS = ["margin", "ground", "boxes", "points", "top"] as const;

export interface Mark {
  depth: (typeof DEPTHS)[number];
  /** Marks with the same words share one entry of the key. What is merely grey needs none. */
  key?: Key | undefined;
  draw(pen: Pen): Shape[];
  /** The rectangles that it outlines. The family leaves those out, so that none has two outlines. */
  outlines?: readonly Bounds[];
  /** They are placed together with those of all other marks. */
  labels?(pen: Pen): Label[];
  /** What it has within `reach` pixels of a pointer. */
  hit?(pen: Pen, at: Pixel, reach: number): Pointed | undefined;
  /** The labels of what the keys can point at, from left to right. */
  members?(): number[];
  /** Where an arrow key leads, if what it has lies in rows and columns. */
  moved?(from: Pointed, right: number, up: number): Pointed;
  /** What it shows, for those who cannot see it, if its key does not say enough. */
  describe?(): string;
}

export function labelsOnly(labels: (pen: Pen) => Label[]): Mark {
  return { depth: "top", draw: () => [], labels };
}

/** Marks, with gaps where a condition left one out. */
export type Marks = readonly (Mark | Marks | false | undefined)[];

export function present(marks: Marks): Mark[] {
  return marks.flatMap((mark) => (!mark ? [] : "draw" in mark ? mark : present(mark)));
}

export interface Picture {
  /** The permutation whose points the marks name by their positions. */
  text: Uint32Array;
  viewport: Viewport;
  marks: readonly Mark[];
  /** What it is a plot of, if not of π. */
  subject?: string;
  /** Whether marks need a margin at the top and right as well. */
  isInset?: boolean;
}

/** What varies while one picture is on screen. */
export interface Liveliness {
  /** How far its motion has got, from 0 to 1. */
  motion?: number;
  pointed?: Pointed;
}

/** What a mark draws with. */
export class Pen extends Projection {
  readonly text: Uint32Array;
  readonly marks: readonly Mark[];
  readonly pointed: Pointed;
  private readonly motion: number;

  constructor(picture: Picture, area: Area, scale: number, live: Liveliness = {}) {
    super(picture.viewport, area, scale);
    this.text = picture.text;
    this.marks = picture.marks;
    this.pointed = live.pointed ?? {};
    this.motion = live.motion ?? 1;
  }

  /** The radius of a ring around a point. */
  get ring(): number {
    return Math.max(this.dot + 4.5 * this.scale, 6.5 * this.scale);
  }

  /** Dashes and gaps of these lengths, at the pen's scale. */
  dashes(dash: number, gap: number): readonly [number, number] {
    return [dash * this.scale, gap * this.scale];
  }

  /** Whether points lie so close that they would bury whatever is beneath them. */
  get isCrowded(): boolean {
    return this.unit < 1.5 * this.scale;
  }

  /** Where the point at a position is. */
  at(position: number): Pixel {
    return this.pixel(position, this.text[position] ?? 0);
  }

  /** How far a part of the motion, lasting from `start` to `end`, has got. It eases in and out. */
  phase(start: number, end: number): number {
    const t = clamp((this.motion - start) / (end - start), 0, 1);
    return t * t * (3 - 2 * t);
  }
}
