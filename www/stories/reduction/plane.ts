// The permutation that a graph becomes: each vertex's lanes, and the points that stand for edges.
import type { Token, VertexBand } from "#wasm";
import type { Label } from "../../picture/labels";
import { type Mark, type Pen, type Picture, type Positions, present } from "../../picture/mark";
import { FRAME, inMargin } from "../../picture/marks/axes";
import { circles, cloud } from "../../picture/marks/points";
import { cutLine } from "../../picture/marks/regions";
import type { Role } from "../../picture/palette";
import { type Bounds, wholeView } from "../../picture/projection";
import type { Paint, Shape } from "../../picture/scene";
import type { Layers } from "../layers";
import { type Pair, possibleEdges, samePair } from "./graph";
import { exampleClass, type Reduced } from "./reduced";
import { partRole } from "./vertices";

/** A point's radius, which follows the width of a lane. */
export function dotOf({ area, text, scale }: Pen): number {
  return Math.min(3 * scale, area.width / Math.sqrt(text.length) / 14);
}

/** Where the columns of one vertex meet the rows of another. */
function crossing({ vertexBands }: Reduced, [u, v]: Pair, which: keyof VertexBand): Bounds {
  const [left, right] = vertexBands[0][u]?.[which] ?? [0, 0];
  const [bottom, top] = vertexBands[1][v]?.[which] ?? [0, 0];
  return { left, right, bottom, top };
}

/** An edge has two cells, which mirror each other across the diagonal. */
function cells(
  pen: Pen,
  of: Reduced,
  [u, v]: Pair,
  which: keyof VertexBand,
  paint: Paint,
): Shape[] {
  return [crossing(of, [u, v], which), crossing(of, [v, u], which)].map((bounds) => {
    const area = pen.box(bounds, which === "whole" ? pen.unit / 2 : -2 * pen.unit);
    return { kind: "rect", ...area, radius: 3 * pen.scale, ...paint };
  });
}

/** Each vertex's columns and rows, named in the margin, with the middle ones shaded. */
function lanes(of: Reduced): Mark {
  const { partOf, vertexBands, solution } = of;
  const middles = (pen: Pen, vertex: number): Shape[] => {
    const { area } = pen;
    const box = pen.box(crossing(of, [vertex, vertex], "middle"), pen.unit / 2);
    const strip = { kind: "rect", ...box, fill: "muted", fillOpacity: 0.08 } as const;
    return [
      { ...strip, y: area.y, height: area.height },
      { ...strip, x: area.x, width: area.width },
    ];
  };
  const border = (pen: Pen, axis: number, vertex: number): Shape => {
    const opensPart = partOf[vertex] !== partOf[vertex - 1];
    const paint = { stroke: opensPart ? "rectangle" : "rule", weight: pen.scale } as const;
    return cutLine(pen, axis, vertexBands[axis]?.[vertex]?.whole[0] ?? 0, paint);
  };
  const name = (pen: Pen, axis: number, vertex: number): Label => {
    const [low, high] = vertexBands[axis]?.[vertex]?.whole ?? [0, 0];
    const label = inMargin(pen, axis, (low + high) / 2, String(vertex + 1));
    return solution?.clique.includes(vertex)
      ? { ...label, role: "embedding", look: "solid" }
      : { ...label, role: partRole(partOf[vertex]), look: "outlined" };
  };
  const vertices = [...partOf.keys()];
  return {
    depth: "ground",
    key: { swatch: "area", role: "muted", label: "middle lanes" },
    draw: (pen) =>
      vertices.flatMap((at) => [...middles(pen, at), border(pen, 0, at), border(pen, 1, at)]),
    labels: (pen) => vertices.flatMap((at) => [name(pen, 0, at), name(pen, 1, at)]),
  };
}

/** Lights the cells of the edge that is pointed at, there or not, or else those of `lit`. */
function glow(of: Reduced, lit: Pair | undefined): Mark {
  return {
    depth: "ground",
    key: lit && { swatch: "area", role: "pointed", label: `cells of ${lit[0] + 1}–${lit[1] + 1}` },
    draw(pen) {
      const pair = pen.pointed.pair ?? lit;
      return pair ? cells(pen, of, pair, "whole", { fill: "pointed", fillOpacity: 0.3 }) : [];
    },
    hit(pen, at) {
      const [u = -1, v = -1] = pen
        .invert(...at)
        .map((place, axis) =>
          of.vertexBands[axis]?.findIndex(
            ({ whole }) => whole[0] - 0.5 <= place && place < whole[1] + 0.5,
          ),
        );
      return u >= 0 && v >= 0 && of.partOf[u] !== of.partOf[v] ? { pair: [u, v] } : undefined;
    },
  };
}

function holes(of: Reduced): Mark | undefined {
  const missing = possibleEdges(of.partOf).filter(
    (pair) => !of.edges.some((edge) => samePair(edge, pair)),
  );
  if (missing.length === 0) return undefined;
  return {
    depth: "boxes",
    key: { swatch: "dashedBox", role: "error", label: "no edge" },
    draw(pen) {
      const dash = pen.dashes(3, 2.5);
      const paint = { stroke: "error", weight: 1.3 * pen.scale, dash } as const;
      return missing.flatMap((pair) => cells(pen, of, pair, "middle", paint));
    },
  };
}

/** Points that are `size` times as large as a plain one. */
function points(positions: Positions, size: number, role: Role, label?: string): Mark {
  return {
    depth: "top",
    key: label ? { swatch: "dot", role, label } : undefined,
    draw: (pen) => [cloud(pen, positions, role, size * dotOf(pen))],
  };
}

function classRings(of: Reduced): Mark {
  return {
    depth: "top",
    key: { swatch: "ring", role: "xView", label: "one class" },
    draw: (pen) =>
      circles(pen, exampleClass(of), 5 * dotOf(pen), { stroke: "xView", weight: dotOf(pen) }),
  };
}

/** `litPair` is the edge whose two cells are lit while no other is pointed at. */
export function planePicture(of: Reduced, layers: Layers, litPair?: Pair): Picture {
  const { text, tokens, solution } = of;
  const placesOf = (...roles: Token["role"][]): number[] =>
    tokens.filter(({ role }) => roles.includes(role)).map(({ position }) => position);
  const large = placesOf("edge", "vertex");
  const embedded = solution?.positions ?? new Uint32Array();
  const marks = present([
    FRAME,
    lanes(of),
    glow(of, litPair),
    points([...text.keys()], 0.85, "rectangle"),
    points(large, 2.8, "ink", "an edge, or a vertex with itself"),
    holes(of),
    layers.isOn("selectors", "The points that pick a lane") &&
      points(placesOf("selector"), 1.7, "grid", "picks a lane"),
    solution && [
      points(embedded, 1.6, "embedding", "the embedding"),
      points(
        large.filter((position) => embedded.includes(position)),
        3,
        "embedding",
      ),
    ],
    layers.isOn("class", "One class") && classRings(of),
  ]);
  return {
    text,
    viewport: wholeView(text.length),
    marks,
    subject: "the permutation that the graph becomes",
  };
}
