// The rectangle that sets the family's width, when the newest does not, and what it views.
import type { Figure } from "../figure";
import type { Projection } from "../projection";
import type { Shape } from "../scene";
import { outline, revealed } from "./rectangles";
import { subjectsOf } from "./subjects";

/** Its columns or its rows as a band, in which the part of each viewed rectangle is filled. */
export function widestViews(figure: Figure, projection: Projection): Shape[] {
  const { widest, viewing } = subjectsOf(figure);
  if (!widest) return [];
  const { member, axis, seen } = widest;
  const { area, scale, pad, dot } = projection;
  const opacity = revealed(figure);
  const least = Math.max(pad, 2 * scale);
  const box = projection.box(member, least);
  const band =
    axis === 0
      ? { ...box, y: area.y, height: area.height }
      : { ...box, x: area.x, width: area.width };
  const [low, high] = axis === 0 ? (["left", "right"] as const) : (["bottom", "top"] as const);
  const shared = seen.map((other) => ({
    ...other,
    [low]: Math.max(other[low], member[low]),
    [high]: Math.min(other[high], member[high]),
  }));
  const edge = { stroke: "widest", strokeOpacity: 0.55 * opacity, weight: scale } as const;
  const fill = { fill: "widest", fillOpacity: 0.16 * opacity } as const;
  // If the newest views it, that outline stays in sight around this one.
  const isViewed = viewing && figure.frame.seen.flat().some(({ label }) => label === member.label);
  const room = isViewed ? least - 3 * scale : least;
  const heavy = { ...edge, strokeOpacity: opacity, weight: 2.6 * scale };
  return [
    { kind: "rect", ...band, ...edge },
    ...shared.map((part) => outline(part, projection, fill, Math.max(pad, dot + 2 * scale))),
    outline(member, projection, heavy, Math.max(room, 0)),
  ];
}
