import type { Figure } from "../figure";
import { type Role, runRole } from "../palette";
import type { Projection } from "../projection";
import type { Cloud, Shape } from "../scene";

/** More points than this get no shapes of their own. */
const MAX_MARKED = 400;

/** Dots for the points at `positions`. */
export function cloud(
  text: Uint32Array,
  positions: Uint32Array | readonly number[],
  projection: Projection,
  fill: Role,
  radius: number = projection.dot,
): Cloud {
  const centres = new Float32Array(2 * positions.length);
  positions.forEach((position, index) => {
    centres[2 * index] = projection.x(position);
    centres[2 * index + 1] = projection.y(text[position] ?? 0);
  });
  return { kind: "cloud", centres, radius, fill };
}

/** Rings around the points at `positions`, visible however small those are. A grid's are square. */
export function rings(
  text: Uint32Array,
  positions: Uint32Array | readonly number[],
  projection: Projection,
  role: Role,
): Shape[] {
  const { dot, scale } = projection;
  if (positions.length > MAX_MARKED)
    return [cloud(text, positions.slice(0, 20_000), projection, role, dot + scale)];
  const radius = Math.max(dot + 4.5 * scale, 7 * scale);
  const paint = { fill: "paper", fillOpacity: 0.85, stroke: role, weight: 2.4 * scale } as const;
  const marks = Array.from(positions, (position): Shape => {
    const [x, y] = [projection.x(position), projection.y(text[position] ?? 0)];
    if (role !== "grid") return { kind: "circle", x, y, radius, ...paint };
    const half = radius * 0.9;
    return {
      kind: "rect",
      x: x - half,
      y: y - half,
      width: 2 * half,
      height: 2 * half,
      radius: scale,
      ...paint,
    };
  });
  return [...marks, cloud(text, positions, projection, role, Math.max(dot, 2.6 * scale))];
}

/** Joins each monotone run's points, so that runs can be told apart without their colours. */
function threads(
  text: Uint32Array,
  runOfPoint: Uint32Array,
  positions: Uint32Array,
  projection: Projection,
): Shape[] {
  const ends = new Map<number, [number, number]>();
  return Array.from(positions).flatMap((position): Shape[] => {
    const run = runOfPoint[position] ?? 0;
    const [x2, y2] = [projection.x(position), projection.y(text[position] ?? 0)];
    const from = ends.get(run);
    ends.set(run, [x2, y2]);
    const paint = { stroke: runRole(run), strokeOpacity: 0.4, weight: 1.2 * projection.scale };
    return from ? [{ kind: "line", x1: from[0], y1: from[1], x2, y2, ...paint }] : [];
  });
}

export function points({ run, frame, pointed }: Figure, projection: Projection): Shape[] {
  const plain: Role = projection.unit < 1.5 * projection.scale ? "muted" : "ink";
  const roleOf = (colour: number): Role => (run.runOfPoint ? runRole(colour) : plain);
  const shapes = frame.picture.pointRasters.map(
    (raster, colour): Shape => ({
      kind: "raster",
      ...projection.place(frame.viewport),
      ...raster,
      fill: roleOf(colour),
    }),
  );
  if (run.runOfPoint && frame.picture.points.length <= MAX_MARKED) {
    shapes.push(...threads(run.text, run.runOfPoint, frame.picture.points, projection));
  }
  if (pointed !== undefined) {
    const members = frame.picture.points.filter(
      (_, index) => frame.picture.owners[index] === pointed,
    );
    shapes.push(
      cloud(run.text, members, projection, "pointed", projection.dot * 1.3 + 2 * projection.scale),
    );
  }
  const byRole = new Map<Role, number[]>();
  for (const position of frame.picture.points) {
    const role = roleOf(run.runOfPoint?.[position] ?? 0);
    if (!byRole.has(role)) byRole.set(role, []);
    byRole.get(role)?.push(position);
  }
  for (const [role, positions] of byRole) shapes.push(cloud(run.text, positions, projection, role));
  return shapes;
}

export function occurrenceMarks(
  { run, occurrence, layers }: Figure,
  projection: Projection,
): Shape[] {
  return occurrence && layers.occurrence
    ? rings(run.text, occurrence, projection, "embedding")
    : [];
}
