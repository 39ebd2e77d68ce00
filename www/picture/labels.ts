// The one pass that places every label of a picture, clear of the others and of the points.
import {
  type Area,
  centred,
  centreOf,
  clamp,
  distance,
  grown,
  nearest,
  overlaps,
  type Pixel,
  within,
} from "./area";
import type { Role } from "./palette";
import type { Projection } from "./projection";
import type { Shape } from "./scene";
import { textWidth } from "./typeface";

export interface Label {
  text: string;
  /** The pixels of what it names. */
  of: Area;
  role: Role;
  /** Solid and outlined tags name rectangles. Bare type names anything else. */
  look: "solid" | "outlined" | "bare";
  /** The member of the family that it names. */
  member?: number;
  /** Whether it only answers the pointer, and so is not needed for a member that is named anyway. */
  isForPointer?: boolean;
  /** A label that the words do not need is left out if there is no room right at its place. */
  isOptional?: boolean;
  /** A label in the margin has just one place, the middle of `of`. */
  isFixed?: boolean;
  isVertical?: boolean;
}

/** Labels avoid the dots of a cloud up to this size. In a larger one they would cover some anywhere. */
const MOST_AVOIDED_DOTS = 400;
/** A label that finds no room at its place is tried on so many ever wider circles around it. */
const CIRCLES = 6;
const PLACES_ON_CIRCLE = 12;

/** What a label must not cover: every ring and dot. */
function obstaclesIn(shapes: readonly Shape[]): Area[] {
  return shapes.flatMap((shape): Area[] => {
    if (shape.kind === "circle")
      return [centred([shape.x, shape.y], 2 * shape.radius + (shape.weight ?? 0))];
    if (shape.kind !== "cloud" || shape.centres.length > 2 * MOST_AVOIDED_DOTS) return [];
    const { centres, radius } = shape;
    return Array.from({ length: centres.length / 2 }, (_, dot) =>
      centred([centres[2 * dot] ?? 0, centres[2 * dot + 1] ?? 0], 2 * radius),
    );
  });
}

function typeSize({ isFixed, look }: Label, { unit, scale }: Projection): number {
  if (isFixed || unit < 24 * scale) return 12 * scale;
  return (look === "bare" ? 16 : 13.5) * scale;
}

function extentOf(label: Label, size: number): [width: number, height: number] {
  const isTag = label.look !== "bare";
  const height = size * (isTag ? 1.55 : 1.1);
  const width = textWidth(label.text, size) + (isTag ? size * 0.8 : 0);
  return label.isVertical ? [height, width] : [Math.max(width, isTag ? height : 0), height];
}

/** Centres to try, the best first. A tag sits on a corner of its box, if that is large enough. */
function placesAt({ of, look }: Label, width: number, height: number): Pixel[] {
  const [left, top, right, bottom] = [of.x, of.y, of.x + of.width, of.y + of.height];
  const [middleX, middleY] = centreOf(of);
  const corners = (dx: number, dy: number): Pixel[] => [
    [left - dx, top - dy],
    [right + dx, top - dy],
    [left - dx, bottom + dy],
    [right + dx, bottom + dy],
  ];
  const edges = (dx: number, dy: number): Pixel[] => [
    [middleX, top - dy],
    [middleX, bottom + dy],
    [right + dx, middleY],
    [left - dx, middleY],
  ];
  const outside = [...edges(width / 2 + 1, height / 2 + 1), ...corners(width / 2, height / 2)];
  if (look === "bare" || Math.max(of.width, of.height) < 1.5 * width) return outside;
  return [...corners(0, 0), ...edges(0, 0), ...corners(-width / 2, -height / 2), ...outside];
}

function placesAround([x, y]: Pixel, width: number, height: number): Pixel[] {
  return Array.from({ length: CIRCLES * PLACES_ON_CIRCLE }, (_, index) => {
    const reach = 1.5 + Math.floor(index / PLACES_ON_CIRCLE);
    const angle = (2 * Math.PI * index) / PLACES_ON_CIRCLE;
    return [
      x + reach * Math.max(width, height) * Math.cos(angle),
      y - reach * height * Math.sin(angle),
    ];
  });
}

/** A line from a label to what it names, or an arrow to the plot's edge if that lies beyond. */
function leader(from: Area, { of, role }: Label, { area, scale }: Projection): Shape[] {
  const [x2, y2] = nearest(nearest(centreOf(from), of), area);
  const [x1, y1] = nearest([x2, y2], from);
  const line = { kind: "line", x2, y2, stroke: role, weight: 1.2 * scale } as const;
  const barbs = (overlaps(of, area) ? [] : [0.5, -0.5]).map((turn) => {
    const angle = Math.atan2(y1 - y2, x1 - x2) + turn;
    return { ...line, x1: x2 + 7 * scale * Math.cos(angle), y1: y2 + 7 * scale * Math.sin(angle) };
  });
  return [{ ...line, x1, y1 }, ...barbs];
}

function drawn(label: Label, place: Area, pen: Projection): Shape[] {
  const { text, role, look, isFixed, isVertical: vertical = false } = label;
  const [x, y] = centreOf(place);
  const size = typeSize(label, pen);
  const bold = !isFixed || role !== "muted";
  const type = { kind: "text", x, y, text, size, anchor: "middle", bold, vertical } as const;
  const ground = {
    kind: "rect",
    ...place,
    radius: Math.min(place.width, place.height) / 2,
  } as const;
  if (look === "solid")
    return [
      { ...ground, fill: role },
      { ...type, fill: "paper" },
    ];
  if (look === "outlined")
    return [
      { ...ground, fill: "paper", stroke: role, weight: pen.scale },
      { ...type, fill: "ink" },
    ];
  // Among many points, bare type needs a clear ground to be read on.
  const isAmongMany = !isFixed && pen.unit < 6 * pen.scale;
  const clearing = isAmongMany
    ? [{ ...ground, ...grown(place, pen.scale), fill: "paper" } as const]
    : [];
  return [...clearing, { ...type, fill: role }];
}

/** Whether a label there would be nearer to another small thing that is named than to its own. */
function misleads(place: Area, own: Area, named: readonly Area[]): boolean {
  const centre = centreOf(place);
  const gap = (area: Area): number => distance(centre, nearest(centre, area));
  return named.some((other) => !overlaps(other, own) && gap(other) < gap(own) + 2);
}

/**
 * Earlier labels get the better places. `ink` is what has been drawn, and `whole` is the scene's
 * area, which has room for the labels in the margin.
 */
export function placeLabels(
  all: readonly Label[],
  ink: Shape[],
  pen: Projection,
  whole: Area,
): Shape[] {
  const isNamed = ({ member }: Label): boolean =>
    all.some((other) => other.member === member && !other.isForPointer && !other.isOptional);
  const labels = all.filter((label) => !(label.isForPointer && isNamed(label)));
  const obstacles = labels.some(({ isFixed }) => !isFixed) ? obstaclesIn(ink) : [];
  const named = labels.filter(({ isFixed }) => !isFixed).map(({ of }) => of);
  const taken: Area[] = [];
  const [leaders, shapes]: [Shape[], Shape[]] = [[], []];
  const isClearOf = (areas: Area[]) => (place: Area) =>
    !areas.some((other) => overlaps(place, other));

  for (const label of labels) {
    const [width, height] = extentOf(label, typeSize(label, pen));
    const free = (centres: Pixel[]): Area[] =>
      centres
        .map((centre) => centred(centre, width, height))
        .filter((place) => within(place, pen.area))
        .filter(isClearOf(taken))
        .filter(isClearOf(obstacles));

    let place: Area | undefined;
    if (label.isFixed) {
      const { x, y } = centred(centreOf(label.of), width, height);
      const fitted = { x: clamp(x, 0, whole.width - width), y: clamp(y, 0, whole.height - height) };
      place = [{ ...fitted, width, height }].find(isClearOf(taken));
    } else {
      place = free(placesAt(label, width, height)).find((at) => !misleads(at, label.of, named));
      if (!place && !label.isOptional) {
        [place] = free(placesAround(nearest(centreOf(label.of), pen.area), width, height));
        if (place) leaders.push(...leader(place, label, pen));
      }
    }
    if (!place) continue;
    taken.push(grown(place, pen.scale));
    shapes.push(...drawn(label, place, pen));
  }
  return [...leaders, ...shapes];
}
