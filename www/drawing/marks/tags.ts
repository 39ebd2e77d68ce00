// Name tags, and where they find room.
import type { Figure } from "../figure";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import { type Area, type Shape, textWidth } from "../scene";

const MAX_AVOIDED_POINTS = 400;

type Place = readonly [number, number];

export function overlaps(a: Area, b: Area): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function within(inner: Area, outer: Area): boolean {
  const [right, bottom] = [outer.x + outer.width, outer.y + outer.height];
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= right &&
    inner.y + inner.height <= bottom
  );
}

/** Centres to try: on the corners, along the edges, inside the corners, then just outside. */
function places(box: Area, width: number, height: number): [number, number][] {
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height];
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  const corners = (dx: number, dy: number): [number, number][] => [
    [right + dx, top - dy],
    [left - dx, top - dy],
    [right + dx, bottom + dy],
    [left - dx, bottom + dy],
  ];
  const edges = (dx: number, dy: number): [number, number][] => [
    [middleX, top - dy],
    [middleX, bottom + dy],
    [right + dx, middleY],
    [left - dx, middleY],
  ];
  const outside = [...edges(width / 2 + 1, height / 2 + 1), ...corners(width / 2, height / 2)];
  if (Math.max(box.width, box.height) < 1.5 * width) return outside;
  return [
    ...corners(0, 0),
    ...corners(-width * 0.7, 0),
    ...edges(0, 0),
    ...corners(-width / 2, -height / 2),
    ...outside,
  ];
}

/** The place of `area` that is nearest to another. */
function nearest([x, y]: Place, area: Area): Place {
  const clamp = (at: number, low: number, size: number): number =>
    Math.max(low, Math.min(at, low + size));
  return [clamp(x, area.x, area.width), clamp(y, area.y, area.height)];
}

export function centreOf({ x, y, width, height }: Area): Place {
  return [x + width / 2, y + height / 2];
}

/** Centres on ever wider circles around a place. */
function circling([x, y]: Place, width: number, height: number): Place[] {
  return Array.from({ length: 36 }, (_, index) => {
    const reach = 1.5 + Math.floor(index / 12);
    const angle = (index * Math.PI) / 6;
    return [x + reach * width * Math.cos(angle), y - reach * height * Math.sin(angle)];
  });
}

/** A line from a tag to its box, or an arrow to the plot's edge if the box lies beyond that. */
export function leader(tag: Area, box: Area, { area, scale }: Projection, role: Role): Shape[] {
  if (overlaps(tag, box)) return [];
  const [x1, y1] = centreOf(tag);
  const [x2, y2] = nearest(nearest([x1, y1], box), area);
  const line = { kind: "line", x2, y2, stroke: role, weight: 1.4 * scale } as const;
  const barbs = (overlaps(box, area) ? [] : [0.5, -0.5]).map((turn) => {
    const angle = Math.atan2(y1 - y2, x1 - x2) + turn;
    return { ...line, x1: x2 + 7 * scale * Math.cos(angle), y1: y2 + 7 * scale * Math.sin(angle) };
  });
  return [{ ...line, x1, y1 }, ...barbs];
}

function typeSize({ unit, scale }: Projection): number {
  return (unit > 30 * scale ? 13.5 : 11.5) * scale;
}

function tagArea([x, y]: Place, text: string, size: number): Area {
  const height = size * 1.5;
  const width = Math.max(height, textWidth(text, size) + size * 0.7);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** A tag with its centre at a place. */
function tagAt(
  [x, y]: Place,
  text: string,
  role: Role,
  solid: boolean,
  projection: Projection,
): Shape[] {
  const size = typeSize(projection);
  const area = tagArea([x, y], text, size);
  const paint = {
    fill: solid ? role : "paper",
    stroke: role,
    weight: 1.2 * projection.scale,
  } as const;
  const fill = solid ? "paper" : "ink";
  return [
    { kind: "rect", ...area, radius: area.height / 2, ...paint },
    { kind: "text", x, y, text, size, anchor: "middle", bold: true, fill },
  ];
}

/** A tag that finds no free place at its box is left out, unless it is `needed`. */
export type Tagger = (
  box: Area,
  text: string,
  role: Role,
  solid: boolean,
  needed?: boolean,
) => Shape[];

/** Places tags so that they keep clear of each other, of the points and of the plot's edge. */
export function tagger(figure: Figure, projection: Projection): Tagger {
  const { scale, area } = projection;
  const size = typeSize(projection);
  const around = (position: number, reach: number): Area => {
    const [x, y] = [projection.x(position), projection.y(figure.run.text[position] ?? 0)];
    return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
  };
  const { points } = figure.frame.picture;
  const dots = [
    ...Array.from(points.length > MAX_AVOIDED_POINTS ? [] : points, (at) =>
      around(at, projection.dot + scale),
    ),
    ...Array.from(figure.occurrence?.subarray(0, 50) ?? [], (at) =>
      around(at, projection.dot + 6 * scale),
    ),
  ];
  const boxes = figure.frame.picture.rectangles
    .slice(0, 60)
    .map((member) => projection.box(member));
  const tags =
    figure.overlays?.flatMap((overlay) => overlay.covers?.(figure, projection) ?? []) ?? [];
  return (box, text, role, solid, needed = false) => {
    const { width, height } = tagArea([0, 0], text, size);
    const fitting = (centres: Place[]): Area[] =>
      centres
        .map((centre) => tagArea(centre, text, size))
        .filter((tag) => within(tag, area) && !tags.some((other) => overlaps(tag, other)));
    const isFree = (tag: Area): boolean => !dots.some((dot) => overlaps(tag, dot));
    const free = fitting(places(box, width, height)).filter(isFree);
    // A tag on another's edge could be taken for that one's.
    const others = boxes.filter((other) => other.x !== box.x || other.y !== box.y);
    const close =
      free.find((tag) => others.every((other) => !overlaps(tag, other) || within(tag, other))) ??
      free[0];
    const further =
      needed && !close ? fitting(circling(nearest(centreOf(box), area), width, height)) : [];
    const place = close ?? further.find(isFree) ?? further[0];
    if (!place) return [];
    tags.push(place);
    const line = close ? [] : leader(place, box, projection, role);
    return [...line, ...tagAt(centreOf(place), text, role, solid, projection)];
  };
}
