// The visibility graph, laid over the plot with a vertex at the centre of each rectangle.
import type { GraphView, Member } from "#wasm";
import type { Key } from "../key";
import type { Mark, Pen } from "../mark";
import type { Shape } from "../scene";
import { tagOf, VIEWS } from "./boxes";

/** A larger graph is drawn more finely, and without names. */
const MOST_LABELLED = 24;

function vertexOf({ label, left, right, bottom, top }: Member): Member {
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  return { label, left: x, right: x, bottom: y, top: y };
}

/** With `look`, all edges are drawn alike, whatever their axis. */
export function graphMarks(
  { nodes, edges, size, newest }: GraphView,
  look?: Omit<Key, "swatch">,
): Mark[] {
  const vertices = nodes.map(vertexOf);
  const isSmall = vertices.length <= MOST_LABELLED;

  function edge(pen: Pen, [from, to, axis]: GraphView["edges"][number]): Shape[] {
    const [a, b] = [vertices[from], vertices[to]];
    const line = a && b && pen.segment([a.left, a.top], [b.left, b.top]);
    if (!line) return [];
    // The two kinds of edge run side by side, so a pair can have both.
    const { x1, y1, x2, y2 } = line;
    const aside =
      ((look ? 0 : axis === 0 ? 2 : -2) * pen.scale) / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [(y2 - y1) * aside, (x1 - x2) * aside];
    const { label } = pen.pointed;
    const isFaint = label !== undefined && a.label !== label && b.label !== label;
    return [
      {
        kind: "line",
        ...{ x1: x1 + dx, y1: y1 + dy, x2: x2 + dx, y2: y2 + dy },
        stroke: look?.role ?? (axis === 0 ? "xView" : "yView"),
        strokeOpacity: isFaint ? 0.15 : isSmall ? 1 : 0.6,
        weight: (isSmall ? 2.4 : 1.1) * pen.scale,
        dash: axis === 0 || look ? undefined : pen.dashes(6, 4),
      },
    ];
  }

  const ofAxes = VIEWS.flatMap(({ role, lines }, axis): Mark[] => {
    const own = edges.filter((ends) => ends[2] === axis);
    const key: Key = look
      ? { swatch: "line", ...look }
      : { swatch: axis === 0 ? "line" : "dashes", role, label: `share ${lines}` };
    return own.length > 0
      ? [{ depth: "top", key, draw: (pen) => own.flatMap((ends) => edge(pen, ends)) }]
      : [];
  });
  const part = nodes.length < size ? `, of the ${nodes.length} nearest the merge` : "";
  const rings: Mark = {
    depth: "top",
    key: { swatch: "ring", role: "ink", label: `a rectangle${part}` },
    draw: (pen) =>
      vertices.map(({ left, top }) => ({
        kind: "circle",
        x: pen.x(left),
        y: pen.y(top),
        radius: (isSmall ? 6.5 : 3) * pen.scale,
        fill: "paper",
        stroke: "ink",
        weight: (isSmall ? 2.2 : 1.3) * pen.scale,
      })),
    labels: (pen) =>
      isSmall ? vertices.map((at) => tagOf(pen, at, at.label === newest ? "ink" : undefined)) : [],
  };
  return [...ofAxes, rings];
}
