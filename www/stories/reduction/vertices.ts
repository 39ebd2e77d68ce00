// The graph itself: where its vertices are drawn, and in which colours.
import { clamp, distance, type Pixel } from "../../picture/area";
import type { Mark, Pen, Picture } from "../../picture/mark";
import { FRAME } from "../../picture/marks/axes";
import type { Role } from "../../picture/palette";
import { wholeView } from "../../picture/projection";
import { line, type Shape } from "../../picture/scene";
import { type Pair, possibleEdges, writeEdges } from "./graph";
import type { Reduced } from "./reduced";

/** The runs' colours, less those that could be taken for the embedding's. */
const PART_ROLES = ["run0", "run3", "run2", "run4"] as const;
/** The share of the circle that the parts take. The rest is gaps between them. */
const FILLED = 0.8;

export function partRole(part: number | undefined): Role {
  return PART_ROLES[(part ?? 0) % PART_ROLES.length] ?? "run0";
}

/** On an ellipse within this width and height, part by part, with the first part at the left. */
export function layOut(partOf: number[], width: number, height: number, margin: number): Pixel[] {
  const parts = (partOf.at(-1) ?? 0) + 1;
  const places = partOf.map((part, vertex): Pixel => {
    const [first, last] = [partOf.indexOf(part), partOf.lastIndexOf(part)];
    const within = (vertex - (first + last) / 2) / (last - first + 1);
    const angle = (2 * Math.PI * (part + FILLED * within)) / parts;
    return [-Math.cos(angle), -Math.sin(angle)];
  });
  const fit = (axis: 0 | 1, at: number, room: number): number => {
    const all = places.map((place) => place[axis]);
    const [low, high] = [Math.min(...all), Math.max(...all)];
    const fraction = high - low < 0.01 ? 0.5 : (at - low) / (high - low);
    return margin + fraction * (room - 2 * margin);
  };
  return places.map(([x, y]) => [fit(0, x, width), fit(1, y, height)]);
}

function distanceToLine([x, y]: Pixel, from: Pixel, to: Pixel): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
  const t = clamp(along, 0, 1);
  return distance([x, y], [from[0] + t * dx, from[1] + t * dy]);
}

/** The edge, there or not, whose line is nearest to a pixel, if one is within reach. */
export function nearestEdge(
  partOf: number[],
  places: Pixel[],
  at: Pixel,
  reach: number,
): Pair | undefined {
  const away = ([u, v]: Pair): number => distanceToLine(at, places[u] ?? at, places[v] ?? at);
  const near = possibleEdges(partOf).filter((pair) => away(pair) <= reach);
  return near.sort((a, b) => away(a) - away(b))[0];
}

/** The graph in the plot's place, before it has become a permutation. */
export function graphPicture({ text, partOf, edges }: Reduced): Picture {
  const placesFor = ({ area }: Pen): Pixel[] =>
    layOut(partOf, area.width, area.height, area.width / 7).map(([x, y]) => [
      area.x + x,
      area.y + y,
    ]);
  const lines: Mark = {
    depth: "boxes",
    key: { swatch: "line", role: "ink", label: "an edge" },
    draw(pen) {
      const places = placesFor(pen);
      const paint = { stroke: "ink", weight: 2.4 * pen.scale } as const;
      return edges.map(([u, v]) => line(places[u] ?? [0, 0], places[v] ?? [0, 0], paint));
    },
  };
  const vertices: Mark = {
    depth: "points",
    key: { swatch: "dot", role: partRole(0), label: "a colour for each part" },
    draw: (pen) =>
      placesFor(pen).flatMap(([x, y], vertex): Shape[] => {
        const name = { text: String(vertex + 1), size: 19 * pen.scale, bold: true };
        return [
          { kind: "circle", x, y, radius: 18 * pen.scale, fill: partRole(partOf[vertex]) },
          { kind: "text", x, y, ...name, anchor: "middle", fill: "paper" },
        ];
      }),
  };
  return {
    text,
    viewport: wholeView(text.length),
    marks: [FRAME, lines, vertices],
    subject: `the graph, whose edges are ${writeEdges(edges)}`,
  };
}
