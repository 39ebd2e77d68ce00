// The family's rectangles, what the newest one views, and the merge to come.
import type { Member, MergeFacts } from "#wasm";
import type { Figure } from "../figure";
import type { Bounds, Projection } from "../projection";
import type { Area, Paint, Rect, Shape } from "../scene";
import { roomForRing } from "./points";
import { subjectsOf } from "./subjects";

/** How far a part of the motion, lasting from `start` to `end`, has got. */
function phase({ motion = 1 }: Figure, start: number, end: number): number {
  const t = Math.max(0, Math.min(1, (motion - start) / (end - start)));
  return t * t * (3 - 2 * t);
}

const grown = (figure: Figure): number => phase(figure, 0.1, 0.6);
export const revealed = (figure: Figure): number => phase(figure, 0.6, 1);

export function outline(bounds: Bounds, projection: Projection, paint: Paint, pad?: number): Rect {
  const area = projection.box(bounds, pad);
  const radius = Math.min(5 * projection.scale, projection.pad * 0.6);
  return { kind: "rect", ...area, radius, ...paint };
}

/** Pixels along the longer side of the smallest dashed box that still reads as one. */
export const SMALLEST_DASHED = 20;

/** The dashed box of a merge that has not happened yet. */
export function dashedBox(
  bounds: Bounds,
  projection: Projection,
  paint: Paint = {},
  leastPad = 0,
): Rect {
  const { scale, unit, pad } = projection;
  const dash = [5 * scale, 4 * scale] as const;
  const extent = unit * Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom);
  const usual = pad + Math.max(2.5 * scale, Math.min(unit * 0.13, 8 * scale));
  const wider = Math.max(usual, leastPad, (SMALLEST_DASHED * scale - extent) / 2);
  return outline(
    bounds,
    projection,
    { stroke: "muted", weight: 1.4 * scale, dash, ...paint },
    wider,
  );
}

/** That of the figure's next merge, which passes outside any ring on its parts. */
export function nextBox(
  figure: Figure,
  { made, parts }: MergeFacts,
  projection: Projection,
  paint?: Paint,
): Rect {
  const rooms = parts.map(({ label }) => roomForRing(figure, label, projection));
  return dashedBox(made, projection, paint, Math.max(...rooms));
}

/** The columns (blue, solid edges) and rows (orange, dashed edges) that `bounds` spans. */
export function bands(bounds: Bounds, projection: Projection, opacity = 1): Shape[] {
  const { area, scale } = projection;
  const box = projection.box(bounds);
  const columns: Area = { ...box, y: area.y, height: area.height };
  const rows: Area = { ...box, x: area.x, width: area.width };
  const fillOpacity = 0.085 * opacity;
  const edge = { kind: "line", strokeOpacity: 0.5 * opacity, weight: scale } as const;
  const upright = { ...edge, y1: area.y, y2: area.y + area.height, stroke: "xView" } as const;
  const level = { ...edge, x1: area.x, x2: area.x + area.width, stroke: "yView" } as const;
  return [
    { kind: "rect", ...columns, fill: "xView", fillOpacity },
    ...[box.x, box.x + box.width].map((x): Shape => ({ ...upright, x1: x, x2: x })),
    { kind: "rect", ...rows, fill: "yView", fillOpacity },
    ...[box.y, box.y + box.height].map(
      (y): Shape => ({ ...level, y1: y, y2: y, dash: [4 * scale, 3 * scale] }),
    ),
  ];
}

/** Outlines of the rectangles viewed along each axis, styled like that axis's band. */
export function viewed(
  seen: readonly [Member[], Member[]],
  projection: Projection,
  opacity = 1,
  roomAt: (label: number) => number = () => 0,
): Shape[] {
  const { scale, pad } = projection;
  const weight = (seen[0].length + seen[1].length > 24 ? 1.3 : 2.2) * scale;
  const paint = { weight, strokeOpacity: opacity };
  const roomOf = ({ label }: Member): number => Math.max(pad, 2 * scale, roomAt(label));
  return [
    ...seen[0].map((member) =>
      outline(member, projection, { ...paint, stroke: "xView" }, roomOf(member)),
    ),
    ...seen[1].map((member) => {
      const least = roomOf(member);
      const twice = seen[0].some(({ label }) => label === member.label);
      const dashed = { ...paint, stroke: "yView", dash: [6 * scale, 4 * scale] } as const;
      return outline(member, projection, dashed, twice ? least + weight + scale : least);
    }),
  ];
}

export function viewBands(figure: Figure, projection: Projection): Shape[] {
  const last = subjectsOf(figure).viewing;
  if (!last) return [];
  // Where the two bands cross, their colours would mix to mud.
  const crossing = outline(last.made, projection, { fill: "paper" });
  return [...bands(last.made, projection, revealed(figure)), crossing];
}

function between(from: Bounds, to: Bounds, t: number): Bounds {
  const mix = (side: keyof Bounds): number => from[side] + (to[side] - from[side]) * t;
  return { left: mix("left"), right: mix("right"), bottom: mix("bottom"), top: mix("top") };
}

function newest(figure: Figure, projection: Projection): Shape[] {
  const { newest: last, parts: replaced } = subjectsOf(figure);
  if (!last) return [];
  const { scale, pad } = projection;
  const paint = {
    fill: "rectangle",
    fillOpacity: 0.17,
    stroke: "ink",
    weight: 2.4 * scale,
  } as const;
  const t = grown(figure);
  if (t === 1) {
    const trace = {
      stroke: "muted",
      weight: 1.3 * scale,
      dash: [1.5 * scale, 2.5 * scale],
    } as const;
    // A little inside, since each shares some of its edges with the new rectangle.
    const traces = replaced
      .filter((part) => part.left < part.right)
      .map((part) => outline(part, projection, trace, pad * 0.65));
    return [outline(last.made, projection, paint, Math.max(pad, 2 * scale)), ...traces];
  }
  const parts = last.parts.map((part) =>
    outline(between(part, last.made, t), projection, { ...paint, fillOpacity: 0.11 }),
  );
  return [dashedBox(last.made, projection, { stroke: "ink" }), ...parts];
}

export function rectangles(figure: Figure, projection: Projection): Shape[] {
  if (!figure.layers.rectangles) return [];
  const { frame, pointed } = figure;
  const { scale } = projection;
  const subjects = subjectsOf(figure);
  const faded = subjects.grid !== undefined;
  const many = frame.picture.rectangles.length > 60;
  const paint: Paint = {
    fill: "rectangle",
    fillOpacity: many || faded ? 0.06 : 0.09,
    stroke: "rectangle",
    strokeOpacity: faded ? 0.35 : many ? 0.8 : 1,
    weight: (many ? 0.9 : 1.3) * scale,
  };
  const seen = subjects.viewing && frame.seen;
  // A dashed outline would not read on top of a solid one.
  const restyled = new Set(revealed(figure) === 1 ? seen?.[1].map((member) => member.label) : []);
  const shapes: Shape[] = frame.picture.rectangles
    .filter((member) => member.label !== subjects.newest?.made.label)
    .map((member) =>
      outline(
        member,
        projection,
        restyled.has(member.label) ? { ...paint, strokeOpacity: 0 } : paint,
      ),
    );
  if (frame.picture.rectangleRaster) {
    shapes.push({
      kind: "raster",
      ...projection.place(frame.viewport),
      ...frame.picture.rectangleRaster,
      fill: "rectangle",
    });
  }
  const lit = frame.picture.rectangles.find((member) => member.label === pointed);
  if (lit) {
    const glow = {
      fill: "pointed",
      fillOpacity: 0.16,
      stroke: "pointed",
      weight: 7 * scale,
    } as const;
    shapes.unshift(outline(lit, projection, { ...glow, strokeOpacity: 0.75 }));
  }
  const roomAt = (label: number): number => roomForRing(figure, label, projection);
  if (seen) shapes.push(...viewed(seen, projection, revealed(figure), roomAt));
  return [...shapes, ...newest(figure, projection)];
}

export function nextMerge(figure: Figure, projection: Projection): Shape[] {
  const { next } = subjectsOf(figure);
  if (!next) return [];
  const paint = { strokeOpacity: revealed(figure) };
  if (projection.unit >= 1.5 * projection.scale) return [nextBox(figure, next, projection, paint)];
  // Crowded points are as grey as the dashes, which therefore get ink and a clear ground.
  const ground = { stroke: "paper", weight: 4.5 * projection.scale, dash: undefined } as const;
  return [ground, { stroke: "ink" } as const].map((own) =>
    nextBox(figure, next, projection, { ...paint, ...own }),
  );
}
