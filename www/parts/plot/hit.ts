// What lies under a pixel of the plot.
import type { Member } from "#wasm";
import type { Figure } from "../../drawing/figure";
import type { Projection } from "../../drawing/projection";

export interface Hit {
  point: number | undefined;
  label: number | undefined;
}

/** A point within `reach` pixels wins, with the member that holds it. Else the smallest box does. */
export function hit(
  { run, frame }: Figure,
  projection: Projection,
  x: number,
  y: number,
  reach: number,
): Hit {
  let nearest: Hit | undefined;
  let least = projection.dot + reach;
  frame.picture.points.forEach((point, index) => {
    const distance = Math.hypot(projection.x(point) - x, projection.y(run.text[point] ?? 0) - y);
    if (distance < least)
      [least, nearest] = [distance, { point, label: frame.picture.owners[index] }];
  });
  if (nearest) return nearest;
  let smallest: Member | undefined;
  let leastArea = Infinity;
  for (const member of frame.picture.rectangles) {
    const box = projection.box(member, projection.pad + 3);
    const inside = x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
    if (inside && box.width * box.height < leastArea)
      [leastArea, smallest] = [box.width * box.height, member];
  }
  return { point: undefined, label: smallest?.label };
}

/** The labels of the members in view, points and rectangles alike, from left to right. */
export function membersInView({ frame }: Figure): number[] {
  return [
    ...new Set([
      ...frame.picture.owners,
      ...frame.picture.rectangles.map((member) => member.label),
    ]),
  ];
}
