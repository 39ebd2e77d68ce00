// The rectangles' names: always those that the sentence uses, and the others while there is room.
import type { Member } from "#wasm";
import type { Figure } from "../figure";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import type { Area, Shape } from "../scene";
import { nextBox, SMALLEST_DASHED } from "./rectangles";
import { MOST_NAMED, subjectsOf } from "./subjects";
import { tagger } from "./tags";

/** With more than this to write, only the named and the pointed rectangles are labelled. */
const MAX_DIGITS = 50;

/** The member of the family with this label: a point, or a rectangle that is in view. */
export function memberOf({ run, frame }: Figure, label: number): Member | undefined {
  const value = run.text[label];
  if (value === undefined) return frame.picture.rectangles.find((box) => box.label === label);
  return { label, left: label, right: label, bottom: value, top: value };
}

/** Whether there are few enough rectangles for one with this label to be named unasked. */
function isAmongFew({ frame }: Figure, label: number): boolean {
  return frame.picture.rectangles.length * String(label + 1).length <= MAX_DIGITS;
}

export function hasLabels(figure: Figure): boolean {
  const { newest, parts, grid } = subjectsOf(figure);
  const { rectangles } = figure.frame.picture;
  const isAnyNamed =
    newest !== undefined ||
    parts.length > 0 ||
    figure.overlays?.some((overlay) => overlay.tags?.(figure).length) ||
    rectangles.some(({ label }) => isAmongFew(figure, label));
  return figure.layers.labels && !grid && isAnyNamed;
}

export function labels(figure: Figure, projection: Projection): Shape[] {
  const { frame, pointed, overlays = [], motion = 1 } = figure;
  const { newest, parts, widest, next } = subjectsOf(figure);
  if (!hasLabels(figure)) return [];
  // Labels beside the parts of a tiny next merge would hide its box, so they stand outside that,
  // each in line with its own part.
  const dashed = next && nextBox(figure, next, projection);
  const isTiny =
    dashed && Math.max(dashed.width, dashed.height) < 2 * SMALLEST_DASHED * projection.scale;
  const boxOf = (member: Member): Area => {
    if (isTiny && next?.parts.some(({ label }) => label === member.label)) {
      const { x, width } = projection.box(member, 0);
      return { ...dashed, x, width };
    }
    if (member.left < member.right) return projection.box(member);
    const isMarked = figure.occurrence?.includes(member.label);
    return projection.box(member, projection.dot + (isMarked ? 6 : 4) * projection.scale);
  };
  const tag = tagger(figure, projection);
  const done = new Set<number>();
  const label = (
    member: Member | undefined,
    role: Role,
    solid: boolean,
    needed = true,
  ): Shape[] => {
    if (!member || done.has(member.label)) return [];
    done.add(member.label);
    return tag(boxOf(member), String(member.label + 1), role, solid, needed);
  };
  const { rectangles } = frame.picture;
  const isRoomy = (member: Member): boolean => {
    const { width, height } = boxOf(member);
    const digits = String(member.label + 1).length;
    return (
      isAmongFew(figure, member.label) && Math.min(width, height) >= 2 * digits * projection.scale
    );
  };
  // The first to ask get the best places. The newest's tag waits for its merge to be made.
  const laid = overlays
    .flatMap((overlay) => overlay.tags?.(figure) ?? [])
    .flatMap(({ member, hue }) => label(member, hue ?? "rectangle", hue !== undefined));
  const made = label(newest?.made, "ink", true);
  const seen = widest && widest.seen.length <= MOST_NAMED ? widest.seen : [];
  const shapes = [
    ...laid,
    ...label(widest?.member, "widest", true),
    ...[...seen, ...parts].flatMap((member) => label(member, "rectangle", false)),
    ...label(pointed === undefined ? undefined : memberOf(figure, pointed), "rectangle", false),
    ...rectangles.filter(isRoomy).flatMap((member) => label(member, "rectangle", false, false)),
    ...(motion > 0.6 ? made : []),
  ];
  // The lines that lead to tags pass beneath other tags.
  return shapes.toSorted((a, b) => Number(b.kind === "line") - Number(a.kind === "line"));
}
