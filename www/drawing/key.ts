// What a mark means, as a swatch and a few words.
import type { Role } from "./palette";
import { type Paint, type Scene, type Shape, textWidth } from "./scene";

export interface Key {
  swatch:
    | "dot"
    | "speck"
    | "square"
    | "halo"
    | "ring"
    | "cross"
    | "line"
    | "dashes"
    | "area"
    | "box"
    | "dashedBox"
    | "tag"
    | "none";
  role: Role;
  label: string;
}

export const SWATCH_SIDE = 14;
const TYPE_SIZE = 13;
const LINE_HEIGHT = 21;
const MARGIN = 26;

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
    speck: [{ kind: "circle", x, y, radius: side * 0.17, fill: role }],
    square: [{ ...square, fill: role }],
    halo: [{ kind: "circle", x, y, radius: side / 2, fill: role, fillOpacity: 0.35 }],
    ring: [{ kind: "circle", x, y, radius: side * 0.4, stroke: role, weight }],
    cross: cross(x, y, side * 0.3, { stroke: role, weight }),
    line: [line],
    dashes: [{ ...line, dash: [side / 4, side / 8] }],
    area: [{ ...square, fill: role, fillOpacity: 0.25 }],
    box: [{ ...square, radius: 2, fill: role, fillOpacity: 0.1, stroke: role, weight }],
    dashedBox: [{ ...square, radius: 2, stroke: role, weight, dash: [side / 5, side / 7] }],
    tag: [
      {
        ...square,
        y: y - side / 3,
        height: side / 1.5,
        radius: side / 3,
        stroke: role,
        weight: weight * 0.7,
      },
    ],
    none: [],
  };
  return shapes[swatch];
}

/** `scene` with the keys in a band beneath it, beside an inset if there is one. */
export function withKeys(scene: Scene, keys: readonly Key[], scale: number, inset?: Scene): Scene {
  const size = TYPE_SIZE * scale;
  const side = SWATCH_SIDE * scale;
  const lineHeight = LINE_HEIGHT * scale;
  const start = MARGIN * scale + (inset ? inset.width + side : 0);
  const top = scene.height + 4 * scale;
  const shapes = [...scene.shapes];
  if (inset) shapes.push({ kind: "group", shapes: inset.shapes, offset: [MARGIN * scale, top] });
  let [x, y] = [start, top];
  for (const key of keys) {
    const width = 1.4 * side + textWidth(key.label, size);
    if (x > start && x + width > scene.width) [x, y] = [start, y + lineHeight];
    const label = { kind: "text", text: key.label, size, fill: "ink", anchor: "start" } as const;
    shapes.push(...swatchShapes(key, side, x, y), { ...label, x: x + 1.4 * side, y: y + side / 2 });
    x += width + side / 2;
  }
  const bottom = Math.max(y + lineHeight, top + (inset?.height ?? 0) + 6 * scale);
  return { ...scene, height: bottom, shapes };
}
