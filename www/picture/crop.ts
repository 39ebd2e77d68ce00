// Takes out of a scene what its clips would hide. Zoomed in, a mark can lie miles outside the
// view: a waste in SVG, and past the largest length that TeX has.
import { type Area, common, grown } from "./area";
import type { Line, Scene, Shape } from "./scene";
import { textWidth } from "./typeface";

/** A shape is cut this far outside the view, so that no stroke or corner of the cut shows. */
const MARGIN = 48;

function meets(a: Area, b: Area): boolean {
  const { width, height } = common(a, b);
  return width >= 0 && height >= 0;
}

function isNear(x: number, y: number, reach: number, view: Area): boolean {
  return meets(grown({ x, y, width: 0, height: 0 }, reach), view);
}

/** The part of `line` that is in `area`, if any. */
export function lineWithin(line: Line, area: Area): Line | undefined {
  const { x1, y1, x2, y2 } = line;
  // The fractions of the way at which it enters and leaves.
  let [start, end] = [0, 1];
  for (const [from, to, low, high] of [
    [x1, x2, area.x, area.x + area.width],
    [y1, y2, area.y, area.y + area.height],
  ] as const) {
    const [near, far] = [(low - from) / (to - from), (high - from) / (to - from)];
    [start, end] = [Math.max(start, Math.min(near, far)), Math.min(end, Math.max(near, far))];
  }
  const x = (fraction: number): number => x1 + fraction * (x2 - x1);
  const y = (fraction: number): number => y1 + fraction * (y2 - y1);
  return start < end ? { ...line, x1: x(start), y1: y(start), x2: x(end), y2: y(end) } : undefined;
}

function crop(shape: Shape, view: Area): Shape | undefined {
  const stroke = ("weight" in shape && shape.weight) || 1;
  switch (shape.kind) {
    case "rect":
      if (!meets(grown(shape, stroke), view)) return undefined;
      return { ...shape, ...common(shape, grown(view, MARGIN)) };
    case "line":
      return lineWithin(shape, grown(view, stroke)) && lineWithin(shape, grown(view, MARGIN));
    case "circle":
      return isNear(shape.x, shape.y, shape.radius + stroke, view) ? shape : undefined;
    case "text": {
      const reach = Math.max(shape.size, textWidth(shape.text, shape.size));
      return isNear(shape.x, shape.y, reach, view) ? shape : undefined;
    }
    case "cloud": {
      const { centres, radius } = shape;
      const shows = (_: number, at: number): boolean => {
        const first = at - (at % 2);
        return isNear(centres[first] ?? 0, centres[first + 1] ?? 0, radius, view);
      };
      return { ...shape, centres: centres.filter(shows) };
    }
    case "paragraph":
    case "raster":
      return meets(shape, view) ? shape : undefined;
    case "group": {
      const [right, down] = shape.offset ?? [0, 0];
      const moved = { ...view, x: view.x - right, y: view.y - down };
      const inner = shape.clip ? common(moved, shape.clip) : moved;
      return { ...shape, shapes: shape.shapes.flatMap((part) => crop(part, inner) ?? []) };
    }
  }
}

/** The shapes that can be seen. They look as the whole scene does. */
export function visibleShapes({ width, height, shapes }: Scene): Shape[] {
  return shapes.flatMap((shape) => crop(shape, { x: 0, y: 0, width, height }) ?? []);
}
