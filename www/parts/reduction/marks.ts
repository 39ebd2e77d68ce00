// What the picture in the plane and the picture in space have in common.
import type { Reduction } from "#wasm";
import type { Role } from "../../drawing/palette";
import type { Cloud, Shape } from "../../drawing/scene";

/** The runs' colours, less those that could be taken for the embedding's. */
const PART_ROLES = ["run0", "run3", "run2", "run4"] as const;

export function partRole(part: number | undefined): Role {
  return PART_ROLES[(part ?? 0) % PART_ROLES.length] ?? "run0";
}

/** The pixel of the point at a position. */
export type Placing = (position: number) => [x: number, y: number];

export function dots(
  positions: Iterable<number>,
  place: Placing,
  radius: number,
  fill: Role,
): Cloud {
  return { kind: "cloud", centres: Float32Array.from([...positions].flatMap(place)), radius, fill };
}

/** The positions in each class, from left to right. */
export function classesOf({ pattern, classOf }: Reduction): number[][] {
  const classes = Array.from(pattern, (): number[] => []);
  for (const [position, entry] of classOf.entries()) classes[entry]?.push(position);
  return classes;
}

/** The class that serves as an example: that of the leftmost edge, or else of a vertex. */
export function exampleClass(reduction: Reduction): number[] {
  const first = (wanted: string): number | undefined =>
    reduction.tokens.find(({ role }) => role === wanted)?.position;
  const entry = reduction.classOf[first("edge") ?? first("vertex") ?? 0];
  return classesOf(reduction)[entry ?? 0] ?? [];
}

export function classRings(reduction: Reduction, place: Placing, radius: number): Shape[] {
  return exampleClass(reduction).map((position) => {
    const [x, y] = place(position);
    return { kind: "circle", x, y, radius, stroke: "xView", weight: radius / 4 };
  });
}
