// The rectangles' names: always those that the sentence uses, and the others while there is room.
import type { Member } from "#wasm";
import type { Figure } from "../figure";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import type { Area, Shape } from "../scene";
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

export function labels(figure: Figure, projection: Projection): Shape[] {
  const { frame, pointed, overlays = [], motion = 1 } = figure;
  const { newest, parts, widest, grid } = subjectsOf(figure);
  if (!figure.layers.labels || grid) return [];
  const boxOf = (member: Member): Area =>
    projection.box(member, member.left === member.right ? projection.dot * 1.6 : projection.pad);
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
      rectangles.length * digits <= MAX_DIGITS &&
      Math.min(width, height) >= 2 * digits * projection.scale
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
