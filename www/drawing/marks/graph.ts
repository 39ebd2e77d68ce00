// The visibility graph, laid over the plot with a vertex at the centre of each rectangle.
import type { GraphView, Member } from "#wasm";
import type { Figure, Overlay } from "../figure";
import type { Projection } from "../projection";
import type { Shape } from "../scene";

/** A larger graph has only the labels that the plot gives it. */
const MOST_LABELLED = 24;

function vertexOf({ label, left, right, bottom, top }: Member): Member {
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  return { label, left: x, right: x, bottom: y, top: y };
}

function shapesOf(graph: GraphView, { pointed }: Figure, projection: Projection): Shape[] {
  const { scale } = projection;
  const vertices = graph.nodes.map(vertexOf);
  const isSmall = vertices.length <= MOST_LABELLED;
  const isLit = vertices.some(({ label }) => label === pointed);
  const edges = graph.edges.flatMap(([from, to, axis]): Shape[] => {
    const [a, b] = [vertices[from], vertices[to]];
    const line = a && b && projection.segment([a.left, a.top], [b.left, b.top]);
    if (!line) return [];
    // The two kinds of edge run side by side, so a pair can have both.
    const { x1, y1, x2, y2 } = line;
    const aside = ((axis === 0 ? 2 : -2) * scale) / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [(y2 - y1) * aside, (x1 - x2) * aside];
    const isFaint = isLit && a.label !== pointed && b.label !== pointed;
    return [
      {
        kind: "line",
        ...{ x1: x1 + dx, y1: y1 + dy, x2: x2 + dx, y2: y2 + dy },
        stroke: axis === 0 ? "xView" : "yView",
        strokeOpacity: isFaint ? 0.15 : isSmall ? 1 : 0.6,
        weight: (isSmall ? 2.4 : 1.1) * scale,
        dash: axis === 0 ? undefined : [6 * scale, 4 * scale],
      },
    ];
  });
  const paint = {
    fill: "paper",
    stroke: "rectangle",
    weight: (isSmall ? 2.2 : 1.3) * scale,
  } as const;
  const radius = (isSmall ? 6.5 : 3) * scale;
  const dots = vertices.map(
    ({ left, top }): Shape => ({
      kind: "circle",
      x: projection.x(left),
      y: projection.y(top),
      radius,
      ...paint,
    }),
  );
  return [...edges, ...dots];
}

export function graphOverlay(graph: GraphView): Overlay {
  const { nodes, size, newest } = graph;
  const part = nodes.length < size ? `, the ${nodes.length} nearest the merge` : "";
  // Until the graph and the frame are of the same step, the graph would lie on other rectangles.
  const fits = ({ frame }: Figure): boolean => frame.size === size;
  return {
    layers: { views: false, widest: false, next: false, occurrence: false },
    fades: true,
    keys: [
      { swatch: "ring", role: "rectangle", label: `vertex${part}` },
      { swatch: "line", role: "xView", label: "share a column" },
      { swatch: "dashes", role: "yView", label: "share a row" },
    ],
    tags: (figure) =>
      fits(figure) && nodes.length <= MOST_LABELLED
        ? nodes.map((node) => ({
            member: vertexOf(node),
            hue: node.label === newest ? "ink" : undefined,
          }))
        : [],
    under: (figure, projection) => (fits(figure) ? shapesOf(graph, figure, projection) : []),
  };
}
