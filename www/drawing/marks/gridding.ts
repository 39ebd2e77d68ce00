// Algorithm 1's gridding: its lines, what this beat is about, and how full each column and row is.
import type { GriddingFrame } from "#wasm";
import type { Figure } from "../figure";
import type { Bounds, Projection } from "../projection";
import { type Paint, type Shape, textWidth } from "../scene";
import { cutLine } from "./grid";
import { subjectsOf } from "./subjects";

/** The merge's cell, the joined column and row, or the cells that are not empty at a stall. */
function shading({ run, frame }: Figure, gridding: GriddingFrame, projection: Projection): Shape[] {
  const { cell, occupied, occupiedRaster, axes } = gridding;
  const { scale, unit } = projection;
  const shaded = (bounds: Bounds, paint: Paint): Shape => {
    const area = projection.box(bounds, unit / 2);
    return { kind: "rect", ...area, fill: "gridding", ...paint };
  };
  const whole = { left: 0, bottom: 0, right: run.text.length - 1, top: run.text.length - 1 };
  const joined = axes.flatMap(({ join }, axis) => {
    if (!join) return [];
    const [low, high] = join.span;
    return { ...whole, ...(axis === 0 ? { left: low, right: high } : { bottom: low, top: high }) };
  });
  const outlined = { fillOpacity: 0.07, stroke: "gridding", weight: 2.6 * scale } as const;
  const shapes = [
    ...(cell ? [shaded(cell.bounds, outlined)] : []),
    ...joined.map((band) => shaded(band, { fillOpacity: 0.13 })),
    ...occupied.map((bounds) => shaded(bounds, { fillOpacity: 0.22 })),
  ];
  const place = projection.place(frame.viewport);
  return occupiedRaster
    ? [{ kind: "raster", ...place, ...occupiedRaster, fill: "gridding" }]
    : shapes;
}

export function griddingLines(figure: Figure, projection: Projection): Shape[] {
  const { gridding, grid } = subjectsOf(figure);
  if (!gridding) return [];
  const { scale, area } = projection;
  const shapes = shading(figure, gridding, projection);
  gridding.axes.forEach(({ starts, removed }, axis) => {
    const spacing = area.width / starts.length / scale;
    const strokeOpacity = Math.min(grid ? 0.2 : 0.8, spacing / 30);
    const paint = { stroke: "gridding", weight: 1.2 * scale, strokeOpacity } as const;
    for (const start of starts) if (start > 0) shapes.push(cutLine(axis, start, projection, paint));
    const gone = { stroke: "error", weight: 1.6 * scale, dash: [2 * scale, 4 * scale] } as const;
    for (const cut of removed) shapes.push(cutLine(axis, cut, projection, gone));
  });
  return shapes;
}

/** A number beside the plot, for the column or row between two coordinates. */
interface Count {
  low: number;
  high: number;
  text: string;
}

/** The count that the sentence speaks of on this axis, if it does. */
function namedCount({ cell, axes }: GriddingFrame, axis: number): Count | undefined {
  const join = axes[axis]?.join;
  if (join) return { low: join.span[0], high: join.span[1], text: join.counts.join(" + ") };
  if (!cell) return undefined;
  const { left, right, bottom, top } = cell.bounds;
  const [low, high] = axis === 0 ? [left, right] : [bottom, top];
  return { low, high, text: String(cell.counts[axis]) };
}

/** Counts with no room are left out, but never the named one, which stands out as a tag. */
export function griddingCounts(figure: Figure, projection: Projection): Shape[] {
  const { gridding } = subjectsOf(figure);
  if (!gridding) return [];
  const { scale, area, viewport, unit } = projection;
  const size = 11.5 * scale;
  const style = { kind: "text", size, fill: "gridding", anchor: "middle", bold: true } as const;
  return gridding.axes.flatMap(({ starts, end, counts }, axis) => {
    const near = axis === 0 ? viewport.left : viewport.bottom;
    const placed = ({ low, high, text }: Count) => {
      const [from, to] = [Math.max(low - 0.5, near), Math.min(high + 0.5, near + viewport.span)];
      const [x, y] =
        axis === 0
          ? [projection.x((from + to) / 2), area.y - 12 * scale]
          : [area.x + area.width + 13 * scale, projection.y((from + to) / 2)];
      const room = (to - from) * unit;
      const length = Math.max(size, textWidth(text, size));
      return { room, length, label: { x, y, text, vertical: axis === 1 && text.length > 2 } };
    };
    const wanted = namedCount(gridding, axis);
    const named = wanted && placed(wanted);
    const shapes = Array.from(counts).flatMap((count, index): Shape[] => {
      const [low, high] = [starts[index] ?? 0, (starts[index + 1] ?? end) - 1];
      const { room, length, label } = placed({ low, high, text: String(count) });
      const isCovered =
        named &&
        Math.hypot(label.x - named.label.x, label.y - named.label.y) <
          (length + named.length + size) / 2;
      return room < length + scale || isCovered ? [] : [{ ...style, ...label }];
    });
    if (!named || named.room <= 0) return shapes;
    const [long, short] = [named.length + size * 0.55, size * 1.55];
    const [width, height] = named.label.vertical ? [short, long] : [long, short];
    const tag = { x: named.label.x - width / 2, y: named.label.y - height / 2, width, height };
    return [
      ...shapes,
      { kind: "rect", ...tag, radius: short / 2, fill: "gridding" },
      { ...style, ...named.label, fill: "paper" },
    ];
  });
}
