// The same points with their third coordinate, in a box that turns from its front to its side.
import type { Paint, Scene, Shape } from "../../drawing/scene";
import { classesOf, classRings, dots, exampleClass, type Placing, partRole } from "./marks";
import { type Reduced, SIDE_ON } from "./reducer";

/** Each coordinate from 0 to 1. */
type Spot = readonly [x: number, y: number, z: number];
type Camera = (spot: Spot) => [x: number, y: number];

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map(
  (bits): Spot => [bits & 1, (bits >> 1) & 1, bits >> 2],
);
/** Halfway through the turn the box is swung aside this far, in radians, so that it shows depth. */
const SWING = -0.4;

/** Unturned, y points up. Side on, z does. The box always just fits. */
function camera(turned: number, side: number, margin: number): Camera {
  const [pitch, yaw] = [(turned * Math.PI) / 2, SWING * Math.sin(turned * Math.PI)];
  const flat: Camera = ([x, y, z]) => {
    const away = (y - 0.5) * Math.sin(pitch) - (z - 0.5) * Math.cos(pitch);
    const up = (y - 0.5) * Math.cos(pitch) + (z - 0.5) * Math.sin(pitch);
    return [(x - 0.5) * Math.cos(yaw) + away * Math.sin(yaw), -up];
  };
  const zoom = (side / 2 - margin) / Math.max(...CORNERS.flatMap(flat));
  return (spot) => {
    const [x, y] = flat(spot);
    return [side / 2 + x * zoom, side / 2 + y * zoom];
  };
}

function segment([x1, y1]: [number, number], [x2, y2]: [number, number], paint: Paint): Shape {
  return { kind: "line", x1, y1, x2, y2, ...paint };
}

/** Along the box's outline, so that their names stay clear of the points. */
const AXES = [
  { text: "x", from: [0, 0, 0], to: [1, 0, 0], aside: [0, 14] },
  { text: "y", from: [0, 0, 0], to: [0, 1, 0], aside: [-13, 0] },
  { text: "z", from: [1, 0, 0], to: [1, 0, 1], aside: [13, 0] },
] as const;

function box(see: Camera, scale: number): Shape[] {
  const faint = { stroke: "rectangle", weight: scale, strokeOpacity: 0.3 } as const;
  const edges = CORNERS.flatMap((from, bits) =>
    [1, 2, 4]
      .filter((bit) => !(bits & bit))
      .map((bit) => segment(see(from), see(CORNERS[bits | bit] ?? from), faint)),
  );
  const axes = AXES.flatMap(({ text, from, to, aside }): Shape[] => {
    const [start, end] = [see(from), see(to)];
    // An axis that points at the viewer has no end to name.
    if (Math.hypot(end[0] - start[0], end[1] - start[1]) < 30 * scale) return [];
    const at = { x: end[0] + aside[0] * scale, y: end[1] + aside[1] * scale };
    return [
      segment(start, end, { stroke: "rectangle", weight: 1.6 * scale }),
      { kind: "text", ...at, text, size: 15 * scale, anchor: "middle", fill: "ink" },
    ];
  });
  return [...edges, ...axes];
}

function path(positions: number[], place: Placing, paint: Paint): Shape[] {
  return positions.slice(1).map((to, at) => segment(place(positions[at] ?? to), place(to), paint));
}

export function spaceScene(
  reduced: Reduced,
  { side, scale, turn }: { side: number; scale: number; turn: number },
): Scene {
  const { text, depths, vertexBands, partOf, solution } = reduced;
  const turned = turn / SIDE_ON;
  const see = camera(turned, side, 26 * scale);
  const inset = (rank = 0): number => 0.015 + (0.97 * rank) / (text.length - 1);
  const place: Placing = (at) => see([inset(at), inset(text[at]), inset(depths[at])]);
  const dot = Math.min(2.6 * scale, Math.max(1.1, side / Math.sqrt(text.length) / 16));
  const ofVertices = vertexBands[0].map(({ whole: [low, high] }, vertex) => {
    const positions = Array.from({ length: high - low + 1 }, (_, at) => low + at);
    return dots(positions, place, dot, partRole(partOf[vertex]));
  });
  // Only from the side do the classes fall and the embedding rise, so the lines fade in.
  const sideOn = turned ** 6;
  const falling = { stroke: "rectangle", weight: scale, strokeOpacity: 0.45 * sideOn } as const;
  const rising = { stroke: "embedding", weight: 1.6 * scale, strokeOpacity: sideOn } as const;
  const lit = Array.from(solution?.positions ?? []);
  const shapes = [
    ...box(see, scale),
    ...classesOf(reduced).flatMap((positions) => path(positions, place, falling)),
    dots(text.keys(), place, dot * 0.8, "muted"),
    ...ofVertices,
    ...path(exampleClass(reduced), place, { ...rising, stroke: "xView" }),
    ...path(lit, place, rising),
    dots(lit, place, dot * 1.5, "embedding"),
    ...classRings(reduced, place, 3.6 * dot),
  ];
  return { width: side, height: side, shapes };
}
