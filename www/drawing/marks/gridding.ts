// Algorithm 1's gridding: its lines, the chosen cell, and how full each column and row is.
import type { Figure } from "../figure";
import type { Projection } from "../projection";
import { type Shape, textWidth } from "../scene";
import { cutLine, showsGrid } from "./grid";

export function griddingLines(figure: Figure, projection: Projection): Shape[] {
  const { gridding } = figure.frame;
  if (!gridding || !figure.layers.gridding) return [];
  const { scale, area } = projection;
  const shapes: Shape[] = [];
  if (gridding.cell && !showsGrid(figure)) {
    const cell = projection.box(gridding.cell, projection.unit / 2);
    shapes.push({
      kind: "rect",
      ...cell,
      fill: "gridding",
      fillOpacity: 0.07,
      stroke: "gridding",
      weight: 2.6 * scale,
    });
  }
  gridding.axes.forEach(({ starts, removed }, axis) => {
    const spacing = area.width / starts.length / scale;
    const strokeOpacity = Math.min(showsGrid(figure) ? 0.2 : 0.8, spacing / 30);
    const paint = { stroke: "gridding", weight: 1.2 * scale, strokeOpacity } as const;
    for (const start of starts) if (start > 0) shapes.push(cutLine(axis, start, projection, paint));
    if (showsGrid(figure)) return;
    const gone = { stroke: "error", weight: 1.6 * scale, dash: [2 * scale, 4 * scale] } as const;
    for (const cut of removed) shapes.push(cutLine(axis, cut, projection, gone));
  });
  return shapes;
}

export function griddingCounts(figure: Figure, projection: Projection): Shape[] {
  const { gridding } = figure.frame;
  if (!gridding || !figure.layers.gridding) return [];
  const { scale, area, viewport, unit } = projection;
  const size = 11.5 * scale;
  const style = { kind: "text", size, fill: "gridding", anchor: "middle", bold: true } as const;
  return gridding.axes.flatMap(({ starts, end, counts }, axis) => {
    const near = axis === 0 ? viewport.left : viewport.bottom;
    const vertical = axis === 1 && gridding.d >= 100;
    return Array.from(counts).flatMap((count, index): Shape[] => {
      const low = Math.max((starts[index] ?? 0) - 0.5, near);
      const high = Math.min((starts[index + 1] ?? end) - 0.5, near + viewport.span);
      const [text, middle] = [String(count), (low + high) / 2];
      if ((high - low) * unit < Math.max(size, textWidth(text, size)) + scale) return [];
      return axis === 0
        ? [{ ...style, text, x: projection.x(middle), y: area.y - 11 * scale }]
        : [
            {
              ...style,
              text,
              x: area.x + area.width + 13 * scale,
              y: projection.y(middle),
              vertical,
            },
          ];
    });
  });
}
