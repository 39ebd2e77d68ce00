// Marks on single points. Each is given their positions, and the words for its key.

import type { Frame } from "#wasm";
import { centred, distance, overlaps, type Pixel } from "../area";
import { capitalised, list } from "../format";
import { cross } from "../key";
import type { Label } from "../labels";
import { labelsOnly, type Mark, type Marks, type Pen, type Positions } from "../mark";
import { type Role, runRole } from "../palette";
import type { Cloud, Paint, Shape } from "../scene";

/** Past so many points, rings and crosses would run together. Dots stand in, in the key too. */
const MOST_OUTLINED = 400;
/** Past so many, an even sample of the dots covers the same pixels. */
const MOST_DOTS = 6000;
const MOST_NUMBERED = 40;
/** Up to this many dots are drawn large, or they would be lost in a long text. */
const FEW = 12;

export function cloud(pen: Pen, positions: Positions, fill: Role, radius = pen.dot): Cloud {
  const centres = new Float32Array(2 * positions.length);
  for (let index = 0; index < positions.length; index++)
    centres.set(pen.at(positions[index] ?? 0), 2 * index);
  return { kind: "cloud", centres, radius, fill };
}

/** Those of the points that are in view, or an even sample of them. */
function inView({ text, viewport, area }: Pen, positions: Positions): number[] {
  const { left, bottom, span } = viewport;
  const most = Math.min(MOST_DOTS, (area.width * area.width) / 16);
  // Only a sample is drawn, so most of a million points need not even be tested for being in view.
  const skip = Math.max(1, Math.floor((positions.length * (span / text.length) ** 2) / most / 2));
  const seen: number[] = [];
  for (let index = 0; index < positions.length; index += skip) {
    const x = positions[index] ?? 0;
    if (x < left - 1 || x > left + span + 1) continue;
    const y = text[x] ?? 0;
    if (y >= bottom - 1 && y <= bottom + span + 1) seen.push(x);
  }
  const stride = Math.ceil(seen.length / Math.max(most, MOST_OUTLINED));
  return stride > 1 ? seen.filter((_, index) => index % stride === 0) : seen;
}

/** The index of the nearest of these points, if one is within reach. */
export function nearestOf(
  pen: Pen,
  positions: ArrayLike<number | undefined>,
  at: Pixel,
  reach: number,
): number | undefined {
  let found: number | undefined;
  let least = pen.dot + reach;
  for (let index = 0; index < positions.length; index++) {
    const away = distance(pen.at(positions[index] ?? Number.NaN), at);
    if (away < least) [found, least] = [index, away];
  }
  return found;
}

/** The points of π in a frame: in ink, in grey, or each in the colour of its monotone run. */
export function allPoints(
  frame: Pick<Frame, "picture" | "viewport">,
  colour: "ink" | "faint" | Uint32Array = "ink",
): Mark {
  const { points, pointRasters } = frame.picture;
  const hasRuns = colour instanceof Uint32Array;
  return {
    depth: "points",
    key: hasRuns ? { swatch: "dot", role: "run0", label: "a colour for each run" } : undefined,
    draw(pen) {
      const plain = colour === "faint" ? colour : pen.isCrowded ? "muted" : "ink";
      const rasters = pointRasters.map((raster, run): Shape => {
        const fill = hasRuns ? runRole(run) : plain;
        return { kind: "raster", ...pen.place(frame.viewport), ...raster, fill };
      });
      if (!hasRuns) return [...rasters, cloud(pen, points, plain)];
      const runs = new Map<number, number[]>();
      for (const position of points) {
        const run = colour[position] ?? 0;
        if (!runs.get(run)?.push(position)) runs.set(run, [position]);
      }
      // The lines tell the runs apart without their colours.
      const isFew = points.length <= MOST_OUTLINED;
      return [
        ...rasters,
        ...[...runs].flatMap(([run, own]) => (isFew ? thread(pen, own, runRole(run)) : [])),
        ...[...runs].map(([run, own]) => cloud(pen, own, runRole(run))),
      ];
    },
    hit: (pen, at, reach) => ({ point: points[nearestOf(pen, points, at, reach) ?? -1] }),
  };
}

function dotRadius(count: number, { dot, scale }: Pen): number {
  return Math.max(dot, (count > MOST_OUTLINED ? 1.2 : count > FEW ? 2.6 : 4) * scale);
}

export function circles(pen: Pen, positions: Positions, radius: number, paint: Paint): Shape[] {
  return Array.from(positions, (position) => {
    const [x, y] = pen.at(position);
    return { kind: "circle", x, y, radius, ...paint };
  });
}

/** A mark of no points is left out, and so is its key. */
export type PointMark = (Mark & { positions: Positions }) | undefined;

export function dots(positions: Positions, role: Role, label: string): PointMark {
  if (positions.length === 0) return undefined;
  return {
    depth: "top",
    key: { swatch: "dot", role, label },
    positions,
    describe: () => `${capitalised(label)}: positions ${list(positions)}.`,
    draw(pen) {
      const shown = inView(pen, positions);
      return [cloud(pen, shown, role, dotRadius(shown.length, pen))];
    },
  };
}

/** A mark of one shape for each point, which gives way to dots if they are very many. */
function outlined(
  plain: PointMark,
  look: Pick<Mark, "depth"> & { swatch: "halo" | "ring" | "cross" },
  draw: (pen: Pen, shown: number[]) => Shape[],
): PointMark {
  if (!plain?.key || plain.positions.length > MOST_OUTLINED) return plain;
  return {
    ...plain,
    depth: look.depth,
    key: { ...plain.key, swatch: look.swatch },
    draw: (pen) => draw(pen, inView(pen, plain.positions)),
  };
}

/** Pale discs beneath the points, for a set that another mark overlaps. */
export function halos(positions: Positions, role: Role, label: string): PointMark {
  return outlined(dots(positions, role, label), { depth: "boxes", swatch: "halo" }, (pen, shown) =>
    circles(pen, shown, pen.ring + (shown.length > FEW ? -1 : 3) * pen.scale, {
      fill: role,
      fillOpacity: 0.35,
    }),
  );
}

/** `centre` is the colour of the points within the rings, if they are not to keep their own. */
export function rings(positions: Positions, role: Role, label: string, centre?: Role): PointMark {
  return outlined(dots(positions, role, label), { depth: "top", swatch: "ring" }, (pen, shown) => {
    const isFew = shown.length <= 60;
    const ring = { stroke: role, weight: (isFew ? 2 : 1.3) * pen.scale };
    // Among many points a ring needs a clear ground, and its own point drawn again.
    const isLost = pen.unit < 6 * pen.scale && isFew;
    const inner = centre ?? (isLost ? "ink" : undefined);
    return [
      ...circles(pen, shown, isFew ? pen.ring : pen.dot + 2.4 * pen.scale, {
        ...ring,
        ...(isLost && { fill: "paper" }),
      }),
      ...(inner ? [cloud(pen, shown, inner, Math.max(pen.dot, isFew ? 2.6 * pen.scale : 0))] : []),
    ];
  });
}

export function crosses(positions: Positions, label: string): PointMark {
  return outlined(
    dots(positions, "ink", label),
    { depth: "top", swatch: "cross" },
    (pen, shown) => {
      const { dot, scale } = pen;
      const paint = { stroke: "ink", weight: (shown.length > 60 ? 1.1 : 1.7) * scale } as const;
      const arm = Math.max(Math.min(dot * 1.1, 6 * scale), 2.4 * scale);
      return shown.flatMap((position) => cross(...pen.at(position), arm, paint));
    },
  );
}

/** A line through the points, in the order given. */
export function thread(pen: Pen, positions: Positions, role: Role): Shape[] {
  const paint = { stroke: role, strokeOpacity: 0.55, weight: 1.6 * pen.scale };
  return Array.from(positions.slice(1)).flatMap((to, index) => {
    const from = positions[index] ?? 0;
    const line = pen.segment([from, pen.text[from] ?? 0], [to, pen.text[to] ?? 0]);
    return line ? { ...line, ...paint } : [];
  });
}

/** `mark`, and a line through its points unless they are so many that they make one themselves. */
export function threaded(mark: PointMark): (Mark | undefined)[] {
  const role = mark?.key?.role;
  if (!role || mark.positions.length > MOST_OUTLINED) return [mark];
  return [{ depth: "boxes", draw: (pen) => thread(pen, mark.positions, role) }, mark];
}

/** A text beside each of these points. */
export function captioned(
  positions: Positions,
  texts: readonly string[],
  role: Role,
  look: Label["look"] = "bare",
): Mark {
  return labelsOnly((pen) =>
    Array.from(positions, (position, index) => {
      const of = centred(pen.at(position), 2 * pen.ring + 4 * pen.scale);
      return { text: texts[index] ?? "", of, role, look };
    }).filter(({ of }) => overlaps(of, pen.area)),
  );
}

/** One of the 0-based `numbers` beside each of these points, unless they are too many. */
export function numbered(
  positions: Positions,
  numbers: ArrayLike<number>,
  role: Role,
  look?: Label["look"],
): Mark | undefined {
  const texts = (): string[] => Array.from(numbers, (number) => String(number + 1));
  return positions.length > MOST_NUMBERED ? undefined : captioned(positions, texts(), role, look);
}

/** Ties each entry of σ to the point that plays it: pointing at one lights both. */
export function players(points: ArrayLike<number | undefined>): Mark {
  return {
    depth: "ground",
    draw(pen) {
      const position = points[pen.pointed.entry ?? -1];
      if (position === undefined) return [];
      return circles(pen, [position], pen.ring + 5 * pen.scale, { fill: "pointed" });
    },
    hit: (pen, at, reach) => ({ entry: nearestOf(pen, points, at, 2 * reach) }),
  };
}

/**
 * The points that play the entries of a pattern, or some of its entries: ringed, and numbered as in
 * the pattern. `isJoined` draws a line through them, and `keepsColour` does not turn them to ink.
 */
export function embedding(
  points: ArrayLike<number | undefined>,
  values: ArrayLike<number>,
  label: string,
  { isJoined = false, keepsColour = false } = {},
): Marks {
  const positions = Array.from(points).filter((point) => point !== undefined);
  const played = Array.from(values).filter((_, entry) => points[entry] !== undefined);
  const ringed = rings(positions, "embedding", label, keepsColour ? undefined : "ink");
  return [
    isJoined ? threaded(ringed) : ringed,
    numbered(positions, played, "embedding"),
    players(points),
  ];
}
