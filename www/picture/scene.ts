// A picture as a list of shapes, which any back end can draw. Lengths are in pixels, y downward.
import type { Area, Pixel } from "./area";
import type { Role } from "./palette";
import type { Words } from "./words";

export interface Paint {
  fill?: Role;
  fillOpacity?: number;
  stroke?: Role;
  strokeOpacity?: number;
  /** The stroke's width. */
  weight?: number;
  /** The lengths of a dash and of a gap. */
  dash?: readonly [number, number] | undefined;
}

export interface Rect extends Area, Paint {
  kind: "rect";
  radius?: number;
}

export interface Line extends Paint {
  kind: "line";
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** A dot when filled, a ring when stroked. */
interface Circle extends Paint {
  kind: "circle";
  x: number;
  y: number;
  radius: number;
}

/** One line of text, centred vertically on `y`. */
export interface Text {
  kind: "text";
  x: number;
  y: number;
  text: string;
  size: number;
  fill: Role;
  anchor: "start" | "middle" | "end";
  bold?: boolean;
  /** Turned to read from bottom to top. */
  vertical?: boolean;
}

/** Sentences, already broken into lines. `y` is their top. */
export interface Paragraph extends Area {
  kind: "paragraph";
  lines: Words[];
  size: number;
  fill: Role;
}

/** Many equal dots. */
export interface Cloud {
  kind: "cloud";
  /** x and y in turn. */
  centres: Float32Array;
  radius: number;
  fill: Role;
}

/** One colour at varying opacity, for more things than there are pixels. */
export interface Raster extends Area {
  kind: "raster";
  /** Cells along each side. */
  cells: number;
  /** From 0 to 255, row by row from the top. */
  opacity: Uint8Array;
  fill: Role;
}

/** Shapes clipped to an area, then moved. */
export interface Group {
  kind: "group";
  shapes: Shape[];
  clip?: Area;
  offset?: readonly [number, number];
}

export type Shape = Rect | Line | Circle | Text | Paragraph | Cloud | Raster | Group;

/** Drawn in order, on the colour `paper`. */
export interface Scene {
  width: number;
  height: number;
  shapes: Shape[];
}

/** `scene`, moved to a place in a larger one. */
export function placed({ shapes }: Scene, x: number, y: number): Group {
  return { kind: "group", shapes, offset: [x, y] };
}

export function line([x1, y1]: Pixel, [x2, y2]: Pixel, paint: Paint = {}): Line {
  return { kind: "line", x1, y1, x2, y2, ...paint };
}
