// From a picture's marks to a scene.
import type { Area, Pixel } from "./area";
import { distinctKeys, type Key } from "./key";
import { placeLabels } from "./labels";
import { DEPTHS, type Liveliness, type Mark, Pen, type Picture, type Pointed } from "./mark";
import type { Scene, Shape } from "./scene";

/** The room for the ticks, and the least room on the other two sides. */
export const MARGIN = 26;
const EDGE = 4;

export function keysOf({ marks }: Picture): Key[] {
  return distinctKeys(marks.map(({ key }) => key));
}

/** For a plot of this side, whose type and strokes are multiplied by `scale`. */
export function penFor(picture: Picture, side: number, scale: number, live?: Liveliness): Pen {
  const [near, far] = [MARGIN * scale, (picture.isInset ? MARGIN : EDGE) * scale];
  const inner = Math.max(1, side - near - far);
  return new Pen(picture, { x: near, y: far, width: inner, height: inner }, scale, live);
}

/** All that lies within the plot's frame, from the back to the front. */
function inkOf(marks: readonly Mark[], pen: Pen): Shape[] {
  const depths = pen.isCrowded ? ["ground", "points", "boxes", "top"] : DEPTHS.slice(1);
  return depths.flatMap((depth) =>
    marks.filter((mark) => mark.depth === depth).flatMap((mark) => mark.draw(pen)),
  );
}

function showsEveryPoint({ text, viewport: { left, bottom, span } }: Picture): boolean {
  return Math.max(left, bottom) < 0 && Math.min(left, bottom) + span > text.length - 1;
}

export function plotScene(picture: Picture, side: number, scale: number, live?: Liveliness): Scene {
  const { marks } = picture;
  const pen = penFor(picture, side, scale, live);
  const whole: Area = { x: 0, y: 0, width: side, height: side };
  const ink = inkOf(marks, pen);
  const labels = marks.flatMap((mark) => mark.labels?.(pen) ?? []);
  const shapes: Shape[] = [
    ...marks.filter(({ depth }) => depth === "margin").flatMap((mark) => mark.draw(pen)),
    // With every point in view, only the rings around the outermost ones reach past the frame.
    { kind: "group", clip: showsEveryPoint(picture) ? whole : pen.area, shapes: ink },
    ...placeLabels(labels, ink, pen, whole),
  ];
  return { width: side, height: side, shapes };
}

/** The same marks, too small for a margin or labels. */
export function thumbnailScene(picture: Picture, side: number): Scene {
  const area = { x: side * 0.04, y: side * 0.04, width: side * 0.92, height: side * 0.92 };
  const pen = new Pen(picture, area, Math.min(1, 0.22 + side / 520));
  return { width: side, height: side, shapes: inkOf(picture.marks, pen) };
}

/** What the marks have at a pixel. Where two disagree, the later mark wins. */
export function hit({ marks }: Picture, pen: Pen, at: Pixel, reach: number): Pointed {
  return Object.assign({}, ...marks.map((mark) => mark.hit?.(pen, at, reach)));
}
