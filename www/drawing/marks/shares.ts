// The dynamic program in the plot: rectangles, each with its share of σ.
import type { Member } from "#wasm";
import type { Figure } from "../figure";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import type { Shape } from "../scene";
import { outline } from "./rectangles";

/** The colours of the two rectangles that a merge is undone into. */
export const CHILD_HUES = ["run0", "run3"] as const;

export interface Holder {
  member: Member;
  /** Its share of σ, by position. */
  entries: readonly number[];
  hue: Role;
}

export function holderBoxes(holders: readonly Holder[], projection: Projection): Shape[] {
  const { pad, dot, scale } = projection;
  return holders.map(({ member, hue }) => {
    const paint = { fill: hue, fillOpacity: 0.1, stroke: hue, weight: 2.8 * scale };
    // The second is dashed for those who cannot tell the colours apart.
    const dash = hue === CHILD_HUES[1] ? ([9 * scale, 4 * scale] as const) : undefined;
    // A child shares edges with its parent, so it is drawn a little inside.
    const box = hue === "embedding" ? pad : pad * 0.75;
    const room = member.left === member.right ? Math.max(pad * 0.8, dot + 4 * scale) : box;
    return outline(member, projection, { ...paint, dash }, room);
  });
}

/** The point of each entry, as a disc with the entry's value in its holder's colour. */
export function entryDiscs(
  { run, occurrence }: Figure,
  pattern: Uint32Array,
  holders: readonly Holder[],
  projection: Projection,
): Shape[] {
  const radius = (pattern.length > 9 ? 10 : 12.5) * projection.scale;
  return holders.flatMap(({ entries, hue }) =>
    entries.flatMap((entry): Shape[] => {
      const position = occurrence?.[entry];
      if (position === undefined) return [];
      const [x, y] = [projection.x(position), projection.y(run.text[position] ?? 0)];
      const disc = { kind: "circle", x, y, radius } as const;
      const text = String((pattern[entry] ?? 0) + 1);
      return [
        { ...disc, fill: "paper" },
        { ...disc, fill: hue, fillOpacity: 0.18, stroke: hue, weight: 2.4 * projection.scale },
        {
          kind: "text",
          x,
          y,
          text,
          size: radius * 1.25,
          fill: "ink",
          anchor: "middle",
          bold: true,
        },
      ];
    }),
  );
}
