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

/** The same with a colour for each point: one cloud for each colour. */
function clouds(
  text: Uint32Array,
  positions: Iterable<number>,
  projection: Projection,
  roleAt: (position: number) => Role,
  radius?: number,
): Cloud[] {
  const byRole = new Map<Role, number[]>();
  for (const position of positions) {
    const role = roleAt(position);
    if (!byRole.has(role)) byRole.set(role, []);
    byRole.get(role)?.push(position);
  }
  return Array.from(byRole, ([role, own]) => cloud(text, own, projection, role, radius));
}

function ringRadius({ dot, scale }: Projection): number {
  return Math.max(dot + 4.5 * scale, 7 * scale);
}

/** The least room for a box around one point, if it is to show outside the occurrence's ring. */
export function roomForRing(figure: Figure, label: number, projection: Projection): number {
  const { occurrence, layers } = figure;
  const isRinged =
    layers.occurrence &&
    occurrence &&
    occurrence.length <= MAX_MARKED &&
    occurrence.includes(label);
  return isRinged ? ringRadius(projection) + 3.5 * projection.scale : 0;
}

interface RingOptions {
  /** The least room that a grid's square leaves around a point. */
  roomAt?(position: number): number;
  /** The colour of a point, if not that of its ring. */
  roleAt?: ((position: number) => Role) | undefined;
}

/** Rings around the points at `positions`, visible however small those are. A grid's are square. */
export function rings(
  text: Uint32Array,
  positions: Uint32Array | readonly number[],
  projection: Projection,
  role: Role,
  { roomAt = () => 0, roleAt = () => role }: RingOptions = {},
): Shape[] {
  const { dot, scale } = projection;
  if (positions.length > MAX_MARKED)
    return [cloud(text, positions.slice(0, 20_000), projection, role, dot + scale)];
  const radius = ringRadius(projection);
  const paint = { fill: "paper", fillOpacity: 0.85, stroke: role, weight: 2.4 * scale } as const;
  const marks = Array.from(positions, (position): Shape => {
    const [x, y] = [projection.x(position), projection.y(text[position] ?? 0)];
    if (role !== "grid") return { kind: "circle", x, y, radius, ...paint };
    const half = Math.max(radius * 0.9, roomAt(position));
    const square = { x: x - half, y: y - half, width: 2 * half, height: 2 * half };
    return { kind: "rect", ...square, radius: scale, ...paint };
  });
  return [...marks, ...clouds(text, positions, projection, roleAt, Math.max(dot, 2.6 * scale))];
}

/** A line through the points at `positions`, in that order. Of very many it takes a sample. */
export function thread(
  text: Uint32Array,
  positions: Uint32Array | readonly number[],
  projection: Projection,
  role: Role,
): Shape[] {
  const stride = Math.ceil(positions.length / MAX_MARKED);
  const paint = { stroke: role, strokeOpacity: 0.5, weight: 1.5 * projection.scale };
  const lines: Shape[] = [];
  for (let at = 0; at < positions.length - 1; at += stride) {
    const [from = 0, to = 0] = [positions[at], positions[at + stride] ?? positions.at(-1)];
    const line = projection.segment([from, text[from] ?? 0], [to, text[to] ?? 0]);
    if (line) lines.push({ ...line, ...paint });
  }
  return lines;
}

/** Joins each monotone run's points, so that runs can be told apart without their colours. */
function threads(
  text: Uint32Array,
  runOfPoint: Uint32Array,
  positions: Uint32Array,
  projection: Projection,
): Shape[] {
  return [...new Set(positions.map((position) => runOfPoint[position] ?? 0))].flatMap((run) => {
    const own = positions.filter((position) => runOfPoint[position] === run);
    return thread(text, own, projection, runRole(run));
  });
}

export function points({ run, frame, pointed, overlays }: Figure, projection: Projection): Shape[] {
  const fades = overlays?.some((overlay) => overlay.fades);
  const plain: Role = projection.unit < 1.5 * projection.scale ? "muted" : "ink";
  const roleOf = (colour: number): Role =>
    fades ? "faint" : run.runOfPoint ? runRole(colour) : plain;
  const shapes = frame.picture.pointRasters.map(
    (raster, colour): Shape => ({
      kind: "raster",
      ...projection.place(frame.viewport),
      ...raster,
      fill: roleOf(colour),
    }),
  );
  if (run.runOfPoint && !fades && frame.picture.points.length <= MAX_MARKED) {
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
  const roleAt = (position: number): Role => roleOf(run.runOfPoint?.[position] ?? 0);
  return [...shapes, ...clouds(run.text, frame.picture.points, projection, roleAt)];
}

export function occurrenceMarks(
  { run, occurrence, layers }: Figure,
  projection: Projection,
): Shape[] {
  if (!occurrence || !layers.occurrence) return [];
  const { text, runOfPoint } = run;
  // A ringed point keeps its run's colour, since Section 7 guesses just those.
  const roleAt = runOfPoint && ((position: number) => runRole(runOfPoint[position] ?? 0));
  return [
    ...thread(text, occurrence, projection, "embedding"),
    ...rings(text, occurrence, projection, "embedding", { roleAt }),
  ];
}
