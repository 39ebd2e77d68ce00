// Marks on single points. Each is given their positions, and the words for its key.
import { cross } from "../key";
import { cloud, rings, thread } from "../marks/points";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import type { Shape } from "../scene";
import { isThumbnail, type Mark, type Positions } from "./mark";

/** Past so many points, rings and crosses would run together. Dots stand in, in the key too. */
const MAX_OUTLINED = 400;
/** Past so many, an even sample of the dots covers the same pixels. */
const MAX_DOTS = 6000;
const MAX_NAMED = 40;
/** So few dots are drawn large, or they would be lost in a long text. */
const FEW = 12;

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

function dotRadius(count: number, { dot, scale }: Projection): number {
  const least = count > MAX_OUTLINED ? 1.2 : count > FEW ? 2.6 : 4;
  return Math.max(dot * 1.1, least * scale);
}

export function dots(positions: Positions, role: Role, label: string): Mark {
  return {
    key: { swatch: "dot", role, label },
    positions,
    over(text, projection) {
      const shown = inView(text, positions, projection);
      return [cloud(text, shown, projection, role, dotRadius(shown.length, projection))];
    },
  };
}

/** Pale discs beneath the points, for a set that another mark overlaps. */
export function halos(positions: Positions, role: Role, label: string): Mark {
  return {
    key: { swatch: "halo", role, label },
    positions,
    under(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      if (shown.length > MAX_OUTLINED)
        return [cloud(text, shown, projection, role, dot + 1.2 * scale)];
      const radius = Math.max(1.5 * dot, dotRadius(shown.length, projection)) + 3.5 * scale;
      const halo = { radius, fill: role, fillOpacity: 0.3 };
      return centres(text, shown, projection).map(
        ([x = 0, y = 0]): Shape => ({ kind: "circle", x, y, ...halo }),
      );
    },
  };
}

/** Open rings, which leave another mark on the same point in sight. */
export function hoops(positions: Positions, role: Role, label: string): Mark {
  if (positions.length > MAX_OUTLINED) return dots(positions, role, label);
  return {
    key: { swatch: "ring", role, label },
    positions,
    over(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      const [more, weight] = shown.length > 60 ? [2.4, 1.3] : [4.5, 2];
      const ring = { radius: Math.max(dot, 2 * scale) + more * scale, weight: weight * scale };
      return centres(text, shown, projection).map(
        ([x = 0, y = 0]): Shape => ({ kind: "circle", x, y, stroke: role, ...ring }),
      );
    },
  };
}

export function crosses(positions: Positions, label: string): Mark {
  if (positions.length > MAX_OUTLINED) return dots(positions, "ink", label);
  return {
    key: { swatch: "cross", role: "ink", label },
    positions,
    over(text, projection) {
      const shown = inView(text, positions, projection);
      const { dot, scale } = projection;
      const paint = { stroke: "ink", weight: (shown.length > 60 ? 1.1 : 1.7) * scale } as const;
      return centres(text, shown, projection).flatMap(([x = 0, y = 0]) =>
        cross(x, y, Math.max(Math.min(dot * 1.1, 6 * scale), 2.4 * scale), paint),
      );
    },
  };
}

/** Rings as an occurrence has them. */
export function ringed(positions: Positions, role: Role, label: string): Mark {
  return {
    key: { swatch: "ring", role, label },
    positions,
    over: (text, projection) => rings(text, inView(text, positions, projection), projection, role),
  };
}

/** `mark` with a line through its points, in the order given. */
export function joined(mark: Mark): Mark {
  const { positions = [], key } = mark;
  return {
    ...mark,
    under(text, projection) {
      // A long line is drawn through a sample of its points, so zooming in must thin it less.
      const shown =
        positions.length > MAX_OUTLINED ? inView(text, positions, projection) : positions;
      return thread(text, shown, projection, key.role);
    },
  };
}

/**
 * `mark` with one of the 0-based `numbers` beside each of its points, or of those at `positions`,
 * unless they are too many. Only then does its key go on to say `how` they are named.
 */
export function named(
  mark: Mark,
  numbers: ArrayLike<number>,
  how: string,
  positions: Positions = mark.positions ?? [],
): Mark {
  if (positions.length === 0 || positions.length > MAX_NAMED) return mark;
  return {
    ...mark,
    key: { ...mark.key, label: `${mark.key.label}, ${how}` },
    names(text, projection) {
      const reach = Math.max(projection.dot, 2.5 * projection.scale) + 5 * projection.scale;
      return centres(text, positions, projection).map(([x = 0, y = 0], index) => ({
        text: String((numbers[index] ?? 0) + 1),
        of: { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach },
      }));
    },
  };
}
