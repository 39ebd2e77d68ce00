// Marks on rectangles: the family, the one that a sentence is about, and what that views.
import type { Frame, Member, MergeFacts } from "#wasm";
import { type Area, centred, centreOf, overlaps, within } from "../area";
import { plural } from "../format";
import type { Label } from "../labels";
import { labelsOnly, type Mark, type Pen } from "../mark";
import type { Role } from "../palette";
import type { Bounds } from "../projection";
import type { Paint, Rect, Shape } from "../scene";
import { cloud, nearestOf } from "./points";

/** How views are drawn and spoken of, along each axis. */
export const VIEWS = [
  { role: "xView", lines: "columns", swatch: "box" },
  { role: "yView", lines: "rows", swatch: "dashedBox" },
] as const;

const MOST_DESCRIBED = 8;

/** The parts of a merge's motion: its box grows, and then its views appear. */
const growth = (pen: Pen): number => pen.phase(0.1, 0.6);
const revelation = (pen: Pen): number => pen.phase(0.6, 1);

/** As much of a frame as it takes to draw its family and its points. */
type Ground = Pick<Frame, "picture" | "viewport" | "size" | "last">;

export function pointAsMember(text: Uint32Array, position: number): Member {
  const value = text[position] ?? 0;
  return { label: position, left: position, right: position, bottom: value, top: value };
}

/** The member of the family with this label: a point, or a rectangle that is in view. */
export function memberOf(text: Uint32Array, frame: Ground, label: number): Member | undefined {
  if (label < text.length) return pointAsMember(text, label);
  return frame.picture.rectangles.find((box) => box.label === label);
}

/** The labels of the members in view, points and rectangles alike, from left to right. */
export function membersInView({ picture }: Ground): number[] {
  return [...new Set([...picture.owners, ...picture.rectangles.map(({ label }) => label)])];
}

/** A rectangle has one outline, whichever mark draws it. A single point's leaves room for its dot. */
export function areaOf(pen: Pen, bounds: Bounds): Area {
  const isPoint = bounds.left === bounds.right;
  return pen.box(bounds, Math.max(pen.pad, isPoint ? pen.dot + 3 * pen.scale : 0));
}

export function outline(pen: Pen, area: Area, paint: Paint): Rect {
  return { kind: "rect", ...area, radius: Math.min(7 * pen.scale, pen.pad * 0.5), ...paint };
}

/** A rectangle's name: on a solid tag if it has a `role`. */
export function tagOf(pen: Pen, member: Member, role?: Role): Label {
  const isPoint = member.left === member.right;
  const of = isPoint
    ? centred(pen.pixel(member.left, member.top), 2 * pen.ring + 3 * pen.scale)
    : areaOf(pen, member);
  const look = role ? "solid" : "outlined";
  return {
    text: String(member.label + 1),
    member: member.label,
    of,
    role: role ?? "rectangle",
    look,
  };
}

/** The names of these rectangles. Those `isOptional` are written only where there is room. */
export function tags(members: readonly Member[], isOptional = false): Mark {
  return labelsOnly((pen) => members.map((member) => ({ ...tagOf(pen, member), isOptional })));
}

/**
 * The family's rectangles, in grey. The one that is pointed at lights up and is named. `undone` is a
 * rectangle to leave out, because the picture shows its two halves in its place.
 */
export function family(frame: Ground, undone?: Bounds): Mark {
  const { rectangles, rectangleRaster, points, owners } = frame.picture;
  const pointedIn = ({ text, pointed: { label } }: Pen): Member | undefined =>
    label === undefined ? undefined : memberOf(text, frame, label);
  const cornersOf = ({ left, right, bottom, top }: Bounds): string =>
    [left, right, bottom, top].join();
  return {
    depth: "boxes",
    outlines: undone ? [undone] : [],
    draw(pen) {
      const isMany = rectangles.length > 60;
      const paint = {
        fill: "rectangle",
        fillOpacity: 0.09,
        stroke: "rectangle",
        strokeOpacity: pen.isCrowded ? 1 : 0.6,
        weight: (isMany ? 0.8 : 1) * pen.scale,
      } as const;
      const outlined = new Set(pen.marks.flatMap((mark) => mark.outlines ?? []).map(cornersOf));
      // Until a merge's views appear, the rectangles that will show them are still grey.
      const isPlain = (box: Member): boolean =>
        !outlined.has(cornersOf(box)) ||
        (revelation(pen) < 1 && box.label !== frame.last?.made.label);
      const shapes: Shape[] = rectangles
        .filter(isPlain)
        .map((box) => outline(pen, areaOf(pen, box), paint));
      if (rectangleRaster) {
        const place = pen.place(frame.viewport);
        shapes.push({ kind: "raster", ...place, ...rectangleRaster, fill: "rectangle" });
      }
      const lit = pointedIn(pen);
      if (!lit) return shapes;
      const own = points.filter((_, index) => owners[index] === lit.label);
      const glow = outline(pen, areaOf(pen, lit), { fill: "pointed", fillOpacity: 0.22 });
      return [glow, ...shapes, cloud(pen, own, "pointed", pen.dot * 1.3 + 2 * pen.scale)];
    },
    labels(pen) {
      const lit = pointedIn(pen);
      return lit ? [{ ...tagOf(pen, lit), isForPointer: true }] : [];
    },
    members: () => membersInView(frame),
    describe() {
      const spans = rectangles
        .slice(0, MOST_DESCRIBED)
        .map(
          ({ label, left, right, bottom, top }) =>
            `Rectangle ${label + 1} spans positions ${left + 1} to ${right + 1} and values ${bottom + 1} to ${top + 1}.`,
        );
      return [`The family has ${plural(frame.size, "rectangle")}.`, ...spans].join(" ");
    },
    /** A point within reach wins, with the member that holds it. Else the smallest box does. */
    hit(pen, at, reach) {
      const owner = owners[nearestOf(pen, points, at, reach) ?? -1];
      const size = ({ left, right, bottom, top }: Member): number =>
        (right - left + 1) * (top - bottom + 1);
      const around = rectangles.filter((box) => within(centred(at, 0), pen.box(box, pen.pad + 3)));
      return { label: owner ?? around.sort((a, b) => size(a) - size(b))[0]?.label };
    },
  };
}

/** A box that is the picture's subject must be seen, however few pixels it spans. */
function subjectArea(pen: Pen, bounds: Bounds): Area {
  const area = areaOf(pen, bounds);
  const least = 7 * pen.scale;
  return centred(centreOf(area), Math.max(area.width, least), Math.max(area.height, least));
}

export interface BoxLook {
  role: Role;
  /** Its key's words. */
  label?: string;
  isDashed?: boolean;
  isNamed?: boolean;
}

/** A rectangle that the sentence is about. */
export function subjectBox(
  box: Bounds | Member,
  { role, label, isDashed, isNamed }: BoxLook,
): Mark {
  return {
    depth: "boxes",
    key: label ? { swatch: isDashed ? "dashedBox" : "box", role, label } : undefined,
    outlines: [box],
    draw(pen) {
      const dash = isDashed ? pen.dashes(6, 4.5) : undefined;
      const paint = { fill: role, fillOpacity: 0.09, stroke: role, weight: 2.4 * pen.scale, dash };
      return [outline(pen, subjectArea(pen, box), paint)];
    },
    labels: (pen) => (isNamed && "label" in box ? [tagOf(pen, box, role)] : []),
  };
}

function between(from: Bounds, to: Bounds, t: number): Bounds {
  const mix = (side: keyof Bounds): number => from[side] + (to[side] - from[side]) * t;
  return { left: mix("left"), right: mix("right"), bottom: mix("bottom"), top: mix("top") };
}

/** The rectangle just made. In the motion its two parts, with their names, grow into it. */
export function merged({ made, parts }: MergeFacts): Mark {
  const box = subjectBox(made, { role: "ink", label: "just merged", isNamed: true });
  return {
    ...box,
    draw(pen) {
      if (growth(pen) === 1) return box.draw(pen);
      return parts.flatMap((part) =>
        subjectBox(between(part, made, growth(pen)), { role: "ink" }).draw(pen),
      );
    },
    labels: (pen) => (growth(pen) < 1 ? tags(parts) : box).labels?.(pen) ?? [],
  };
}

/** Thin outlines, for rectangles that are not in the family. `isPast` draws them dotted and tighter. */
export function ghosts(all: readonly Bounds[], label: string, isPast = false): Mark | undefined {
  if (all.length === 0) return undefined;
  return {
    depth: "boxes",
    key: { swatch: isPast ? "dashes" : "dashedBox", role: "muted", label },
    draw: (pen) =>
      all.map((box) => {
        const dash = pen.dashes(isPast ? 2 : 5, 3.5);
        const pad = isPast ? pen.pad * 0.65 : Math.max(pen.pad * 1.3, pen.ring + 3 * pen.scale);
        return outline(pen, pen.box(box, pad), { stroke: "muted", weight: 1.3 * pen.scale, dash });
      }),
  };
}

/** The columns (axis 0) or rows that a box spans. With `label` they have a key of their own. */
export function band(bounds: Bounds, axis: number, label?: string, role?: Role): Mark {
  const fill = role ?? VIEWS[axis]?.role ?? "xView";
  return {
    depth: "ground",
    key: label ? { swatch: "area", role: fill, label } : undefined,
    draw(pen) {
      const { area } = pen;
      const box = subjectArea(pen, bounds);
      const across =
        axis === 0 ? { y: area.y, height: area.height } : { x: area.x, width: area.width };
      const fillOpacity = (pen.isCrowded ? 0.16 : 0.075) * revelation(pen);
      return [{ kind: "rect", ...box, ...across, fill, fillOpacity }];
    },
  };
}

/**
 * The rectangles viewed along each axis: blue for the columns, orange and dashed for the rows. One
 * that is viewed both ways has a single outline, blue across and orange upright.
 */
export function viewed(seen: readonly (readonly Member[])[], keys?: readonly string[]): Mark[] {
  const labels = seen.map((members) => new Set(members.map(({ label }) => label)));
  const isFew = seen.flat().length <= 24;
  return VIEWS.flatMap(({ role, lines, swatch }, axis): Mark[] => {
    const draw = (pen: Pen, member: Member): Shape[] => {
      const area = areaOf(pen, member);
      const weight = (isFew ? 2.2 : 1.2) * pen.scale;
      const dash = axis === 1 ? pen.dashes(6, 4.5) : undefined;
      const paint = { stroke: role, strokeOpacity: revelation(pen), weight, dash };
      const isBoth = labels[1 - axis]?.has(member.label);
      const tint = {
        fill: "rectangle",
        fillOpacity: (isFew ? 0.07 : 0.02) * revelation(pen),
      } as const;
      if (!isBoth)
        return overlaps(area, pen.area) ? [outline(pen, area, { ...tint, ...paint })] : [];
      const [x1, y1, x2, y2] = [area.x, area.y, area.x + area.width, area.y + area.height];
      const line = { kind: "line", x1, y1, x2, y2, ...paint } as const;
      return axis === 0
        ? [
            { kind: "rect", ...area, ...tint },
            { ...line, y2: y1 },
            { ...line, y1: y2 },
          ]
        : [
            { ...line, x2: x1 },
            { ...line, x1: x2 },
          ];
    };
    const members = seen[axis] ?? [];
    if (members.length === 0) return [];
    const key = { swatch, role, label: keys?.[axis] ?? `viewed in its ${lines}` };
    const drawAll = (pen: Pen): Shape[] => members.flatMap((member) => draw(pen, member));
    return [{ depth: "boxes", key, outlines: members, draw: drawAll }];
  });
}

/** The same for what is viewed along one axis only. */
export function viewedOn(axis: number, members: readonly Member[]): Mark[] {
  return viewed(axis === 0 ? [members, []] : [[], members]);
}

/** A box's two bands, and what it views in them. */
export function views(bounds: Bounds, seen: readonly (readonly Member[])[]): Mark[] {
  return [band(bounds, 0), band(bounds, 1), ...viewed(seen)];
}

/**
 * Blocks of the substitution decomposition, each labelled with its depth. Deeper ones are drawn
 * tighter, and none is padded by half a unit, so blocks that share no row or column never touch.
 */
export function blocks(all: readonly Member[], role: Role, label: string): Mark | undefined {
  if (all.length === 0) return undefined;
  return {
    depth: "boxes",
    key: { swatch: "box", role, label },
    draw: (pen) =>
      all.map((block) => {
        const weight = Math.max(0.6, Math.min(1.5, pen.unit / 3)) * pen.scale;
        const area = pen.box(block, pen.unit * (0.18 + 0.26 / block.label));
        return outline(pen, area, { fill: role, fillOpacity: 0.07, stroke: role, weight });
      }),
  };
}
