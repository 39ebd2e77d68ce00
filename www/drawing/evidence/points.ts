// Marks on single points. Each is given their positions, and the words for its key.
import { cross, type Key } from "../key";
import { cloud, rings, thread } from "../marks/points";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import { type Area, type Shape, textWidth } from "../scene";
import { isThumbnail, type Mark } from "./mark";

export type Positions = Uint32Array | readonly number[];

/** Past so many points in view, rings and crosses would run together, and dots stand in. */
const MAX_OUTLINED = 400;
/** Past so many, an even sample of the dots covers the same pixels. */
const MAX_DOTS = 6000;
const MAX_TAGS = 40;

export function keyOf(swatch: Key["swatch"], role: Role, label?: string): Key | undefined {
  return label === undefined ? undefined : { swatch, role, label };
}

function inView(text: Uint32Array, positions: Positions, projection: Projection): Positions {
  const { left, bottom, span } = projection.viewport;
  const isWithin = (at: number, low: number): boolean => at >= low - 1 && at <= low + span + 1;
  const seen = positions.filter((x) => isWithin(x, left) && isWithin(text[x] ?? 0, bottom));
  const stride = Math.ceil(seen.length / (isThumbnail(projection) ? MAX_OUTLINED : MAX_DOTS));
  return stride > 1 ? seen.filter((_, index) => index % stride === 0) : seen;
}

function centres(text: Uint32Array, positions: Positions, projection: Projection): number[][] {
  return Array.from(positions, (x) => [projection.x(x), projection.y(text[x] ?? 0)]);
}

export function dots(positions: Positions, role: Role, label?: string): Mark {
  return {
    key: keyOf("dot", role, label),
    draw(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      const least = shown.length > MAX_OUTLINED ? 1.2 : 2.6;
      return [cloud(text, shown, projection, role, Math.max(dot * 1.1, least * scale))];
    },
  };
}

/** Pale discs beneath the points, for a set that another mark overlaps. */
export function halos(positions: Positions, role: Role, label?: string): Mark {
  return {
    key: keyOf("halo", role, label),
    isUnder: true,
    draw(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      if (shown.length > MAX_OUTLINED)
        return [cloud(text, shown, projection, role, dot + 1.2 * scale)];
      const halo = { radius: 1.5 * dot + 3.5 * scale, fill: role, fillOpacity: 0.3 };
      return centres(text, shown, projection).map(
        ([x = 0, y = 0]): Shape => ({ kind: "circle", x, y, ...halo }),
      );
    },
  };
}

/** Open rings, which leave another mark on the same point in sight. */
export function hoops(positions: Positions, role: Role, label?: string): Mark {
  return {
    key: keyOf("ring", role, label),
    draw(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      if (shown.length > MAX_OUTLINED) return [cloud(text, shown, projection, role, dot + scale)];
      const [more, weight] = shown.length > 60 ? [2.4, 1.3] : [4.5, 2];
      const ring = { radius: Math.max(dot, 2 * scale) + more * scale, weight: weight * scale };
      return centres(text, shown, projection).map(
        ([x = 0, y = 0]): Shape => ({ kind: "circle", x, y, stroke: role, ...ring }),
      );
    },
  };
}

export function crosses(positions: Positions, label?: string): Mark {
  return {
    key: keyOf("cross", "ink", label),
    draw(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      if (shown.length > MAX_OUTLINED) return [cloud(text, shown, projection, "ink")];
      const paint = { stroke: "ink", weight: (shown.length > 60 ? 1.1 : 1.7) * scale } as const;
      return centres(text, shown, projection).flatMap(([x = 0, y = 0]) =>
        cross(x, y, Math.max(Math.min(dot * 1.1, 6 * scale), 2.4 * scale), paint),
      );
    },
  };
}

/** Rings as an occurrence has them. */
export function ringed(positions: Positions, role: Role, label?: string): Mark {
  return {
    key: keyOf("ring", role, label),
    draw: (text, projection) => rings(text, inView(text, positions, projection), projection, role),
  };
}

/** A line through the points, in the order given. */
export function joined(positions: Positions, role: Role, label?: string): Mark {
  return {
    key: keyOf("line", role, label),
    isUnder: true,
    draw(text, projection) {
      // A long line is drawn through a sample of its points, so zooming in must thin it less.
      const shown =
        positions.length > MAX_OUTLINED ? inView(text, positions, projection) : positions;
      return thread(text, shown, projection, role);
    },
  };
}

/** Labels beside places in the plot, each in the first corner that is free. */
export function tagShapes(
  places: readonly (readonly number[])[],
  labels: readonly string[],
  role: Role,
  projection: Projection,
): Shape[] {
  const { area, dot, scale } = projection;
  if (isThumbnail(projection) || places.length > MAX_TAGS) return [];
  const size = 12.5 * scale;
  const height = 19 * scale;
  const off = Math.max(dot, 2.5 * scale) + 4 * scale;
  const meet = (a: Area, b: Area): boolean =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const isInside = ({ x, y, width }: Area): boolean =>
    Math.min(x - area.x, y - area.y) > -8 * scale &&
    Math.max(x + width - area.x, y + height - area.y) < area.width + 8 * scale;
  const taken = places.map(
    ([x = 0, y = 0]): Area => ({ x: x - off, y: y - off, width: 2 * off - 1, height: 2 * off - 1 }),
  );
  return places.flatMap(([x = 0, y = 0], index): Shape[] => {
    const text = labels[index] ?? "";
    const width = Math.max(height, textWidth(text, size) + 8 * scale);
    const corners = [y - off - height, y + off]
      .flatMap((top) =>
        [x + off, x - off - width].map((left) => ({ x: left, y: top, width, height })),
      )
      .filter(isInside);
    const box = corners.find((corner) => !taken.some((other) => meet(corner, other))) ?? corners[0];
    if (!box) return [];
    taken.push(box);
    const middle = { x: box.x + width / 2, y: box.y + height / 2 };
    return [
      {
        kind: "rect",
        ...box,
        radius: height / 2,
        fill: "paper",
        stroke: role,
        weight: 1.4 * scale,
      },
      { kind: "text", ...middle, text, size, fill: "ink", anchor: "middle", bold: true },
    ];
  });
}

export function tags(positions: Positions, labels: readonly string[], role: Role): Mark {
  return {
    draw: (text, projection) =>
      tagShapes(centres(text, positions, projection), labels, role, projection),
  };
}
