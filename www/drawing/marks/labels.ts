// Name tags on the rectangles' edges. A tag that finds no free place is left out.
import type { Member } from "#wasm";
import type { Figure } from "../figure";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import { type Area, type Shape, textWidth } from "../scene";
import { showsGrid } from "./grid";

/** With more than this to write, only the newest and the pointed rectangle are named. */
const MAX_DIGITS = 50;
const MAX_AVOIDED_POINTS = 400;

function overlaps(a: Area, b: Area): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function within(inner: Area, outer: Area): boolean {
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

/** Places tags so that they keep clear of each other, of the points and of the plot's edge. */
export function tagger(
  figure: Figure,
  projection: Projection,
): (box: Area, text: string, role: Role, solid: boolean) => Shape[] {
  const { scale, area } = projection;
  const size = (projection.unit > 30 * scale ? 13.5 : 11.5) * scale;
  const around = (position: number, reach: number): Area => {
    const [x, y] = [projection.x(position), projection.y(figure.run.text[position] ?? 0)];
    return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
  };
  const { points } = figure.frame.picture;
  const taken = [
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
  return (box, text, role, solid) => {
    const height = size * 1.5;
    const width = Math.max(height, textWidth(text, size) + size * 0.7);
    const free = places(box, width, height)
      .map(([x, y]): Area => ({ x: x - width / 2, y: y - height / 2, width, height }))
      .filter((tag) => within(tag, area) && !taken.some((other) => overlaps(tag, other)));
    // A tag on another's edge could be taken for that one's.
    const others = boxes.filter((other) => other.x !== box.x || other.y !== box.y);
    const place =
      free.find((tag) => others.every((other) => !overlaps(tag, other) || within(tag, other))) ??
      free[0];
    if (!place) return [];
    taken.push(place);
    const centre = { x: place.x + width / 2, y: place.y + height / 2 };
    return [
      {
        kind: "rect",
        ...place,
        radius: height / 2,
        fill: solid ? role : "paper",
        stroke: role,
        weight: 1.2 * scale,
      },
      {
        kind: "text",
        ...centre,
        text,
        size,
        anchor: "middle",
        bold: true,
        fill: solid ? "paper" : "ink",
      },
    ];
  };
}

export function labels(figure: Figure, projection: Projection): Shape[] {
  const { frame, run, pointed, motion = 1 } = figure;
  if (!figure.layers.labels || showsGrid(figure)) return [];
  const newest = frame.last?.made;
  const { rectangles } = frame.picture;
  const roomy = (member: Member): boolean => {
    const { width, height } = projection.box(member);
    const digits = String(member.label + 1).length;
    return (
      rectangles.length * digits <= MAX_DIGITS &&
      Math.min(width, height) >= 2 * digits * projection.scale
    );
  };
  const members = rectangles.filter(
    (member) => member.label !== newest?.label && (member.label === pointed || roomy(member)),
  );
  const value = pointed === undefined ? undefined : run.text[pointed];
  if (pointed !== undefined && value !== undefined) {
    members.push({ label: pointed, left: pointed, right: pointed, bottom: value, top: value });
  }
  const tag = tagger(figure, projection);
  const first = newest ? tag(projection.box(newest), String(newest.label + 1), "ink", true) : [];
  const rest = members.flatMap((member) =>
    tag(projection.box(member), String(member.label + 1), "rectangle", false),
  );
  return motion > 0.6 ? [...rest, ...first] : rest;
}
