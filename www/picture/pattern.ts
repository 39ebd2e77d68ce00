// σ drawn small, with each entry named and coloured as in the plot.

import type { Pattern } from "#wasm";
import { clamp } from "./area";
import { shadedRegions } from "./marks/conditions";
import type { Role } from "./palette";
import type { Scene, Shape } from "./scene";

export interface PatternPicture {
  values: ArrayLike<number>;
  /** What the entries are called, if not by their values. */
  names?: readonly string[];
  /** The entries that the sentence names, which are numbered however small the others are. */
  spoken?: readonly number[];
  shading?: Pattern | undefined;
  /** The colour of an entry that the sentence speaks of. The others are faint. */
  roleOf(entry: number): Role | undefined;
}

/** A smaller disc has no room for its number. */
const SMALLEST_NUMBERED = 6.5;
const LEGIBLE = 8.5;
/** Neighbouring entries are at least √2 cells apart, so discs of this radius never overlap. */
const ROOMIEST = 0.7;
const MAX_ENTRIES = 300;
const MARGIN = 0.06;

/** The entry in the column that lies at this fraction of the picture's width. */
export function entryAt(fraction: number, length: number): number {
  const column = Math.floor(((fraction - MARGIN) / (1 - 2 * MARGIN)) * length);
  return clamp(column, 0, length - 1);
}

export function patternScene(picture: PatternPicture, side: number, pointed?: number): Scene {
  const { values, names, spoken = [], shading, roleOf } = picture;
  const cell = (side * (1 - 2 * MARGIN)) / values.length;
  const at = (rank: number): number => side * MARGIN + cell * (rank + 0.5);
  const usual = Math.max(side / 70, Math.min(cell * 0.52, side / 11));
  const areAllNumbered = Math.min(cell * ROOMIEST, side / 11) >= SMALLEST_NUMBERED;
  const numbered = Math.max(usual, Math.min(areAllNumbered ? cell * ROOMIEST : Infinity, LEGIBLE));
  const lines = Float32Array.from(values, (_, rank) => at(rank));
  const shaded = shading ? shadedRegions(shading, lines, lines, [0, side]) : [];
  const shapes: Shape[] = [
    ...shaded.slice(0, MAX_ENTRIES).map(({ left, right, bottom, top }): Shape => {
      const area = { x: left, y: side - top, width: right - left, height: top - bottom };
      return { kind: "rect", ...area, fill: "embedding", fillOpacity: 0.2 };
    }),
    { kind: "rect", x: 0.5, y: 0.5, width: side - 1, height: side - 1, radius: 6, stroke: "rule" },
  ];
  const stride = Math.ceil(values.length / MAX_ENTRIES);
  const others = Array.from(values, (_, entry) => entry).filter((entry) => {
    const isSampled = entry % stride === 0 || (roleOf(entry) && values.length <= 10 * MAX_ENTRIES);
    return isSampled && !spoken.includes(entry);
  });
  for (const entry of [...others, ...spoken]) {
    const value = values[entry] ?? 0;
    const role = roleOf(entry);
    const isNumbered = areAllNumbered || spoken.includes(entry);
    const radius = isNumbered ? numbered : usual;
    const disc = { kind: "circle", x: at(entry), y: side - at(value), radius } as const;
    if (entry === pointed) shapes.push({ ...disc, radius: radius + side / 28, fill: "pointed" });
    if (!isNumbered) {
      shapes.push({ ...disc, radius: role ? radius + side / 90 : radius, fill: role ?? "faint" });
      continue;
    }
    const text = names?.[entry] ?? String(value + 1);
    const size = radius * Math.min(1.2, 2.5 / text.length);
    const number = { text, size, bold: role !== undefined };
    shapes.push(
      { ...disc, fill: "paper" },
      {
        ...disc,
        fill: role,
        fillOpacity: 0.18,
        stroke: role ?? "faint",
        weight: Math.min(side / 55, radius / 5) / (role ? 1 : 2),
      },
      { ...disc, kind: "text", ...number, fill: role ? "ink" : "muted", anchor: "middle" },
    );
  }
  return { width: side, height: side, shapes };
}
