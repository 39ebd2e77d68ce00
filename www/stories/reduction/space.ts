// The same points with their third coordinate, in a box that turns from its front to its side.
import { centreOf, distance, type Pixel } from "../../picture/area";
import type { Key } from "../../picture/key";
import { type Mark, type Pen, type Picture, type Positions, present } from "../../picture/mark";
import type { Role } from "../../picture/palette";
import { wholeView } from "../../picture/projection";
import { line, type Shape } from "../../picture/scene";
import type { Layers } from "../layers";
import { dotOf } from "./plane";
import { classesOf, exampleClass, type Reduced } from "./reduced";
import { partRole } from "./vertices";

/** The turn, in degrees, at which the box is seen from its side. */
export const SIDE_ON = 90;
export const FIRST_TURN = 60;
/** The lines along the classes fade in as the box turns, and can be made out from here on. */
const LINES_SEEN_FROM = 60;
/** Halfway through the turn the box is swung aside this far, in radians, so that it shows depth. */
const SWING = -0.4;

/** Each coordinate from 0 to 1. */
type Spot = readonly [x: number, y: number, z: number];
type Camera = (spot: Spot) => Pixel;

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map(
  (bits): Spot => [bits & 1, (bits >> 1) & 1, bits >> 2],
);

/** Unturned, y points up. Side on, z does. The box always just fits. */
function camera(turned: number, { area, scale }: Pen): Camera {
  const [pitch, yaw] = [(turned * Math.PI) / 2, SWING * Math.sin(turned * Math.PI)];
  const flat: Camera = ([x, y, z]) => {
    const away = (y - 0.5) * Math.sin(pitch) - (z - 0.5) * Math.cos(pitch);
    const up = (y - 0.5) * Math.cos(pitch) + (z - 0.5) * Math.sin(pitch);
    return [(x - 0.5) * Math.cos(yaw) + away * Math.sin(yaw), -up];
  };
  const zoom = (area.width / 2 - 16 * scale) / Math.max(...CORNERS.flatMap(flat));
  const [middleX, middleY] = centreOf(area);
  return (spot) => {
    const [x, y] = flat(spot);
    return [middleX + x * zoom, middleY + y * zoom];
  };
}

/** Along the box's outline, so that their names stay clear of the points. */
const AXES = [
  { text: "x", from: [0, 0, 0], to: [1, 0, 0], aside: [0, 14] },
  { text: "y", from: [0, 0, 0], to: [0, 1, 0], aside: [-12, 0] },
  { text: "z", from: [1, 0, 0], to: [1, 0, 1], aside: [12, 0] },
] as const;

function box(see: Camera, scale: number): Shape[] {
  const edges = CORNERS.flatMap((from, bits) =>
    [1, 2, 4]
      .filter((bit) => !(bits & bit))
      .map((bit) =>
        line(see(from), see(CORNERS[bits | bit] ?? from), { stroke: "rule", weight: scale }),
      ),
  );
  const axes = AXES.flatMap(({ text, from, to, aside }): Shape[] => {
    const [start, end] = [see(from), see(to)];
    // An axis that points at the viewer has no end to name.
    if (distance(start, end) < 30 * scale) return [];
    const at = { x: end[0] + aside[0] * scale, y: end[1] + aside[1] * scale };
    return [
      line(start, end, { stroke: "rectangle", weight: 1.6 * scale }),
      { kind: "text", ...at, text, size: 15 * scale, anchor: "middle", fill: "ink" },
    ];
  });
  return [...edges, ...axes];
}

export function spacePicture(of: Reduced, layers: Layers, turn: number): Picture {
  const { text, depths, vertexBands, partOf, solution } = of;
  const turned = turn / SIDE_ON;
  const inset = (rank = 0): number => 0.015 + (0.97 * rank) / (text.length - 1);
  const pixels = (pen: Pen, positions: Positions): Pixel[] => {
    const see = camera(turned, pen);
    return Array.from(positions, (at) => see([inset(at), inset(text[at]), inset(depths[at])]));
  };
  const points = (positions: Positions, size: number, fill: Role, label?: string): Mark => ({
    depth: "top",
    key: label ? { swatch: "dot", role: fill, label } : undefined,
    draw(pen) {
      const centres = Float32Array.from(pixels(pen, positions).flat());
      return [{ kind: "cloud", centres, radius: size * dotOf(pen), fill }];
    },
  });
  // Only from the side do the classes fall and the embedding rise, so the lines fade in.
  const lines = (paths: Positions[], stroke: Role, weight: number, key?: Key): Mark => ({
    depth: "boxes",
    key,
    draw(pen) {
      const paint = { stroke, weight: weight * pen.scale, strokeOpacity: turned ** 6 };
      return paths
        .map((path) => pixels(pen, path))
        .flatMap((path) => path.slice(1).map((to, at) => line(path[at] ?? to, to, paint)));
    },
  });
  const ofVertices = vertexBands[0].map(({ whole: [low, high] }, vertex) => {
    const positions = Array.from({ length: high - low + 1 }, (_, at) => low + at);
    const label = vertex === 0 ? "a colour for each part" : undefined;
    return points(positions, 1, partRole(partOf[vertex]), label);
  });
  const eachClass: Key = { swatch: "line", role: "faint", label: "each class" };
  const marks = present([
    { depth: "margin", draw: (pen) => box(camera(turned, pen), pen.scale) },
    lines(classesOf(of), "faint", 1, turn >= LINES_SEEN_FROM ? eachClass : undefined),
    points([...text.keys()], 0.85, "rectangle"),
    layers.isOn("colours", "A colour for each part") && ofVertices,
    solution && [
      lines([solution.positions], "embedding", 1.6),
      points(solution.positions, 1.5, "embedding", "the embedding"),
    ],
    lines([exampleClass(of)], "xView", 2),
    points(exampleClass(of), 2.4, "xView", "one class"),
  ]);
  return {
    text,
    viewport: wholeView(text.length),
    marks,
    subject: "the graph's permutation in three dimensions",
  };
}
