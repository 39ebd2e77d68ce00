import type { Figure } from "../figure";
import type { Projection } from "../projection";
import { type Shape, textWidth } from "../scene";

/** The least of 1, 2, 5, 10, 20, … that is at least `wanted`. */
function roundStride(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, wanted)));
  return power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
}

/** The frame of the plot, its ticks (1-based), and a faint lattice while there is room. */
export function axes({ run }: Figure, projection: Projection): Shape[] {
  const { area, viewport, unit, scale } = projection;
  const length = run.text.length;
  const size = 11.5 * scale;
  const name = (tick: number): string => tick.toLocaleString("en-US");
  const room = textWidth(name(length), size) + (length < 100 ? 3 : 18) * scale;
  const stride = roundStride(room / unit);
  const vertical = length >= 100;
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  const lattice = { stroke: "rule", strokeOpacity: 0.55, weight: scale } as const;
  const shapes: Shape[] = [
    { kind: "rect", ...area, radius: 4 * scale, stroke: "rule", weight: scale },
  ];

  const ticks = (low: number): number[] => {
    const first = Math.max(1, Math.ceil((low + 1) / stride));
    const last = Math.floor(Math.min(length, low + 1 + viewport.span) / stride);
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => (first + i) * stride);
  };
  const label = { kind: "text", size, fill: "muted", anchor: "middle" } as const;
  for (const tick of ticks(viewport.left)) {
    const x = projection.x(tick - 1);
    const half = textWidth(name(tick), size) / 2;
    if (!run.hasGridding)
      shapes.push({ kind: "line", x1: x, y1: area.y, x2: x, y2: bottom, ...lattice });
    shapes.push({
      ...label,
      text: name(tick),
      x: Math.min(x, right + 9 * scale - half),
      y: bottom + 13 * scale,
    });
  }
  for (const tick of ticks(viewport.bottom)) {
    const y = projection.y(tick - 1);
    const half = vertical ? textWidth(name(tick), size) / 2 : 0;
    if (!run.hasGridding)
      shapes.push({ kind: "line", x1: area.x, y1: y, x2: right, y2: y, ...lattice });
    shapes.push({
      ...label,
      text: name(tick),
      x: area.x - 13 * scale,
      y: Math.max(y, area.y - 9 * scale + half),
      vertical,
    });
  }
  return shapes;
}
