// The permutation that a graph becomes: each vertex's lanes, and the points that stand for edges.
import type { Token, VertexBand } from "#wasm";
import { cutLine } from "../../drawing/marks/grid";
import { type Bounds, Projection } from "../../drawing/projection";
import type { Area, Paint, Scene, Shape } from "../../drawing/scene";
import { type Pair, possibleEdges, samePair } from "./graph";
import { classRings, dots, type Placing, partRole } from "./marks";
import type { Reduced } from "./reducer";

/** Leaves room for the vertices' names, at the left and the bottom. */
export function planeProjection({ text }: Reduced, side: number, scale: number): Projection {
  const [near, far, margin] = [30 * scale, 8 * scale, text.length * 0.012];
  const inner = Math.max(1, side - near - far);
  const viewport = { left: -margin, bottom: -margin, span: text.length - 1 + 2 * margin };
  return new Projection(viewport, { x: near, y: far, width: inner, height: inner }, scale);
}

/** The edge, there or not, whose lanes cross at a position and value. */
export function pairAt({ vertexBands, partOf }: Reduced, x: number, y: number): Pair | undefined {
  const within = (at: number, { whole }: VertexBand): boolean =>
    whole[0] - 0.5 <= at && at < whole[1] + 0.5;
  const u = vertexBands[0].findIndex((columns) => within(x, columns));
  const v = vertexBands[1].findIndex((rows) => within(y, rows));
  return u >= 0 && v >= 0 && partOf[u] !== partOf[v] ? [u, v] : undefined;
}

function crossing({ vertexBands }: Reduced, [u, v]: Pair, which: keyof VertexBand): Bounds {
  const [left, right] = vertexBands[0][u]?.[which] ?? [0, 0];
  const [bottom, top] = vertexBands[1][v]?.[which] ?? [0, 0];
  return { left, right, bottom, top };
}

/** A vertex's columns and its rows, or the middle ones, across the whole plot. */
function strips(
  reduced: Reduced,
  vertex: number,
  which: keyof VertexBand,
  projection: Projection,
): Area[] {
  const { area, unit } = projection;
  const box = projection.box(crossing(reduced, [vertex, vertex], which), unit / 2);
  return [
    { ...box, y: area.y, height: area.height },
    { ...box, x: area.x, width: area.width },
  ];
}

function bands(reduced: Reduced, projection: Projection): Shape[] {
  const { partOf, vertexBands, solution } = reduced;
  const tints = (solution?.clique ?? []).flatMap((vertex) =>
    strips(reduced, vertex, "whole", projection).map(
      (strip): Shape => ({ kind: "rect", ...strip, fill: "embedding", fillOpacity: 0.075 }),
    ),
  );
  const middles = partOf.flatMap((_, vertex) =>
    strips(reduced, vertex, "middle", projection).map(
      (strip): Shape => ({ kind: "rect", ...strip, fill: "muted", fillOpacity: 0.08 }),
    ),
  );
  const lines = vertexBands.flatMap((ofVertices, axis) =>
    ofVertices.map(({ whole }, vertex) => {
      const opensPart = partOf[vertex] !== partOf[vertex - 1];
      const weight = (opensPart ? 1.4 : 1) * projection.scale;
      const strokeOpacity = opensPart ? 0.85 : 0.3;
      return cutLine(axis, whole[0], projection, { stroke: "rectangle", weight, strokeOpacity });
    }),
  );
  return [...middles, ...tints, ...lines];
}

/** Each vertex's name on a bar as long as its lanes, below the plot and beside it. */
function names(reduced: Reduced, projection: Projection): Shape[] {
  const { area, scale } = projection;
  const [thickness, gap] = [19 * scale, 5 * scale];
  return reduced.partOf.flatMap((part, vertex) => {
    const box = projection.box(crossing(reduced, [vertex, vertex], "whole"), -scale);
    const chosen = reduced.solution?.clique.includes(vertex);
    const paint: Paint = chosen
      ? { fill: "embedding" }
      : { fill: partRole(part), fillOpacity: 0.2 };
    const bars = [
      { ...box, y: area.y + area.height + gap, height: thickness },
      { ...box, x: area.x - gap - thickness, width: thickness },
    ];
    return bars.flatMap((bar): Shape[] => [
      { kind: "rect", ...bar, radius: 5 * scale, ...paint },
      {
        kind: "text",
        x: bar.x + bar.width / 2,
        y: bar.y + bar.height / 2,
        text: String(vertex + 1),
        size: 13 * scale,
        anchor: "middle",
        bold: true,
        fill: chosen ? "paper" : "ink",
      },
    ]);
  });
}

/** The two cells of each edge that the graph lacks, and a glow on those pointed at. */
function cells(reduced: Reduced, pointed: Pair | undefined, projection: Projection): Shape[] {
  const { scale, unit } = projection;
  const both = (pair: Pair, which: keyof VertexBand, pad: number, paint: Paint): Shape[] =>
    [pair, [pair[1], pair[0]] as const].map((ends) => {
      const box = projection.box(crossing(reduced, ends, which), pad);
      return { kind: "rect", ...box, radius: 3 * scale, ...paint };
    });
  const hole = { stroke: "error", weight: 1.4 * scale, dash: [3 * scale, 2.5 * scale] } as const;
  return [
    ...(pointed ? both(pointed, "whole", unit / 2, { fill: "pointed", fillOpacity: 0.3 }) : []),
    ...possibleEdges(reduced.partOf)
      .filter((pair) => !reduced.edges.some((edge) => samePair(edge, pair)))
      .flatMap((pair) => both(pair, "middle", -2 * unit, hole)),
  ];
}

function points(reduced: Reduced, place: Placing, dot: number): Shape[] {
  const lit = new Set(reduced.solution?.positions);
  const mark = ({ position, role, ends }: Token): Shape => {
    const [x, y] = place(position);
    const own = role === "edge" ? "ink" : partRole(reduced.partOf[ends[0]]);
    const fill = lit.has(position) ? "embedding" : own;
    const reach = (role === "selector" ? 1.6 : 3.2) * dot;
    return role === "vertex"
      ? { kind: "rect", x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach, fill }
      : { kind: "circle", x, y, radius: reach, fill };
  };
  return [
    dots(reduced.text.keys(), place, dot * 0.8, "muted"),
    dots(lit, place, dot * 1.6, "embedding"),
    ...reduced.tokens.map(mark),
  ];
}

export function planeScene(
  reduced: Reduced,
  look: { side: number; scale: number; pointed: Pair | undefined; showsClass: boolean },
): Scene {
  const { side, scale } = look;
  const projection = planeProjection(reduced, side, scale);
  const place: Placing = (at) => [projection.x(at), projection.y(reduced.text[at] ?? 0)];
  const lane = projection.area.width / Math.sqrt(reduced.text.length);
  const dot = Math.min(3 * scale, Math.max(1.2, lane / 14));
  const shapes: Shape[] = [
    { kind: "rect", ...projection.area, radius: 4 * scale, stroke: "rule", weight: scale },
    ...bands(reduced, projection),
    ...names(reduced, projection),
    ...cells(reduced, look.pointed, projection),
    ...points(reduced, place, dot),
    ...(look.showsClass ? classRings(reduced, place, 5.4 * dot) : []),
  ];
  return { width: side, height: side, shapes };
}
