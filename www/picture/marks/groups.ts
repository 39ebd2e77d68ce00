// Groups of points, as a lower bound on the width uses them.
import { overlaps } from "../area";
import { list, plural } from "../format";
import type { Mark, Pen } from "../mark";
import type { Role } from "../palette";
import { boundsOfPoints } from "../projection";
import type { Shape } from "../scene";
import { outline } from "./boxes";
import { cloud } from "./points";

/** Past so many groups in view, their tiles would run together, and colour alone is left. */
const MOST_TILED = 600;
/** Past so many, an even sample of the groups covers the same pixels. */
const MOST_DRAWN = 6000;
/** Up to this many groups are drawn large. */
const FEW = 60;
const MOST_DESCRIBED = 12;

export interface Group {
  /** Their positions, in increasing order. */
  points: number[];
  role: Role;
}

function inView({ text, viewport: { left, bottom, span } }: Pen, all: readonly Group[]): Group[] {
  const isNear = (x: number): boolean =>
    Math.abs(x - left - span / 2) < span && Math.abs((text[x] ?? 0) - bottom - span / 2) < span;
  const near = all.filter(({ points }) => points.some(isNear));
  const stride = Math.ceil(near.length / MOST_DRAWN);
  return near.filter((_, index) => index % stride === 0);
}

/** Each group's points on a tile of its colour. Colours repeat, so the tile is what makes a group. */
export function groups(all: readonly Group[], label?: string): Mark | undefined {
  const role = all[0]?.role;
  if (!role) return undefined;
  const mark: Mark = {
    depth: "top",
    draw(pen) {
      const shown = inView(pen, all);
      const isTiled = shown.length <= MOST_TILED;
      // Grey groups are the background, and stay small however few they are.
      const isLarge = shown.length <= FEW && !(role === "rectangle" && pen.isCrowded);
      const radius = Math.max(pen.dot, (isLarge ? 3.4 : isTiled ? 2 : 1.2) * pen.scale);
      const boxes = (isTiled ? shown : []).flatMap(({ points, role }): Shape[] => {
        const bounds = boundsOfPoints(pen.text, points);
        const area = pen.box(bounds, radius + (isLarge ? 4 : 1.2) * pen.scale);
        const paint = { fill: role, fillOpacity: 0.2 };
        return overlaps(area, pen.area) ? [outline(pen, area, paint)] : [];
      });
      const dots = [...new Set(shown.map(({ role }) => role))].map((role) => {
        const own = shown.flatMap((group) => (group.role === role ? group.points : []));
        return cloud(pen, own, role, radius);
      });
      return [...boxes, ...dots];
    },
  };
  if (!label) return mark;
  const listed = all.slice(0, MOST_DESCRIBED).map(({ points }) => list(points, " and "));
  return {
    ...mark,
    key: { swatch: "area", role, label },
    describe: () =>
      `${plural(all.length, "group")}, by position: ${listed.join("; ")}${all.length > MOST_DESCRIBED ? "; and more" : ""}.`,
  };
}
