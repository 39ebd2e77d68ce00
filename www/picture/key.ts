// What a mark means, as a swatch and a few words.
import type { Role } from "./palette";
import type { Paint, Scene, Shape } from "./scene";
import { textWidth } from "./typeface";

export interface Key {
  swatch:
    | "dot"
    | "square"
    | "halo"
    | "ring"
    | "cross"
    | "line"
    | "dashes"
    | "area"
    | "box"
    | "dashedBox";
  role: Role;
  label: string;
}

export const SWATCH_SIDE = 14;
const TYPE_SIZE = 13;
const LINE_HEIGHT = 21;

/** An × around a place. */
export function cross(x: number, y: number, arm: number, paint: Paint): Shape[] {
  const stroke = { kind: "line", x1: x - arm, x2: x + arm, ...paint } as const;
  return [arm, -arm].map((rise) => ({ ...stroke, y1: y - rise, y2: y + rise }));
}

/** Within a square of this side, whose top left corner is at `left` and `top`. */
export function swatchShapes({ swatch, role }: Key, side: number, left = 0, top = 0): Shape[] {
  const x = left + side / 2;
  const y = top + side / 2;
  const weight = side / 8;
  const square = {
    kind: "rect",
    x: left + 1,
    y: top + 1,
    width: side - 2,
    height: side - 2,
  } as const;
  const line = {
    kind: "line",
    x1: left,
    x2: left + side,
    y1: y,
    y2: y,
    stroke: role,
    weight,
  } as const;
  const shapes: Record<Key["swatch"], Shape[]> = {
    dot: [{ kind: "circle", x, y, radius: side * 0.32, fill: role }],
    square: [{ ...square, fill: role }],
    halo: [{ kind: "circle", x, y, radius: side / 2, fill: role, fillOpacity: 0.35 }],
    ring: [{ kind: "circle", x, y, radius: side * 0.4, stroke: role, weight }],
    cross: cross(x, y, side * 0.3, { stroke: role, weight }),
    line: [line],
    dashes: [{ ...line, dash: [side / 4, side / 8] }],
    area: [{ ...square, fill: role, fillOpacity: 0.25 }],
    box: [{ ...square, radius: 2, fill: role, fillOpacity: 0.1, stroke: role, weight }],
    dashedBox: [{ ...square, radius: 2, stroke: role, weight, dash: [side / 5, side / 7] }],
  };
  return shapes[swatch];
}

/** Each key once, in the order given. */
export function distinctKeys(keys: readonly (Key | undefined)[]): Key[] {
  const byLabel = new Map(keys.flatMap((key) => (key ? [[key.label, key] as const] : [])));
  return [...byLabel.values()];
}

/** The room that a swatch and its words take, at their full size. */
export function lengthOf({ label }: Key, scale: number): number {
  return (1.4 * SWATCH_SIDE + textWidth(label, TYPE_SIZE)) * scale;
}

/** The keys in as many lines of this width as they take. */
export function keyScene(keys: readonly Key[], width: number, scale: number): Scene {
  const [side, lineHeight] = [SWATCH_SIDE * scale, LINE_HEIGHT * scale];
  const shapes: Shape[] = [];
  let [x, y] = [0, 0];
  for (const key of keys) {
    // A key that is longer than a whole line is set smaller.
    const size = Math.min(TYPE_SIZE * scale, (width - 1.4 * side) / textWidth(key.label, 1));
    const length = 1.4 * side + textWidth(key.label, size);
    if (x > 0 && x + length > width) [x, y] = [0, y + lineHeight];
    const label = { kind: "text", text: key.label, size, fill: "muted", anchor: "start" } as const;
    shapes.push(...swatchShapes(key, side, x, y), { ...label, x: x + 1.4 * side, y: y + side / 2 });
    x += length + side;
  }
  return { width, height: keys.length > 0 ? y + lineHeight : 0, shapes };
}
