// A chart of a ratio between 0 and 1 against the length n, which is on a logarithmic axis.

import { centred, type Pixel } from "../area";
import { number } from "../format";
import type { Label } from "../labels";
import type { Mark, Pen } from "../mark";
import type { Role } from "../palette";
import { line } from "../scene";
import { FRAME } from "./axes";

/** The logarithms of the lengths at the chart's two sides, and the ratio at its top. */
const [LEFT, RIGHT, TOP] = [1.2, 5.4, 1.12];
const LENGTHS = [100, 1000, 10_000, 100_000];
const SHARES = [0.25, 0.5, 0.75, 1];

/** A length and a share. */
type Reading = readonly [number, number];

function pixelOf({ area }: Pen, [length, share]: Reading): Pixel {
  const across = (Math.log10(length) - LEFT) / (RIGHT - LEFT);
  return [area.x + across * area.width, area.y + (1 - share / TOP) * area.height];
}

const fixed = (text: string, at: Pixel, isVertical = false): Label => ({
  text,
  of: centred(at, 0),
  role: "muted",
  look: "bare",
  isFixed: true,
  isVertical,
});

export function chartAxes(across: string, upright: string): Mark {
  return {
    ...FRAME,
    draw: (pen) => [
      ...FRAME.draw(pen),
      ...SHARES.map((share) => {
        const [{ x, width }, [, y]] = [pen.area, pixelOf(pen, [1, share])];
        return line([x, y], [x + width, y], { stroke: "rule", weight: pen.scale });
      }),
    ],
    labels(pen) {
      const { area, scale } = pen;
      const [left, below] = [area.x - 13 * scale, area.y + area.height + 13 * scale];
      return [
        ...LENGTHS.map((length) => fixed(number(length), [pixelOf(pen, [length, 0])[0], below])),
        ...SHARES.map((share) =>
          fixed(share.toFixed(2), [left, pixelOf(pen, [1, share])[1]], true),
        ),
        fixed(across, [area.x + area.width / 2, below - 28 * scale]),
        fixed(upright, [area.x + area.width / 2, area.y + 15 * scale]),
      ];
    },
  };
}

/** A measured curve has a dot at each reading. One that is known throughout is dashed. */
export function curve(
  readings: readonly Reading[],
  role: Role,
  label: string,
  isMeasured = true,
): Mark {
  const told = readings.map(([length, share]) => `${share.toFixed(2)} at ${number(length)}`);
  return {
    depth: "top",
    key: { swatch: isMeasured ? "line" : "dashes", role, label },
    describe: () => `${label}: ${told.join(", ")}.`,
    draw(pen) {
      const pixels = readings.map((reading) => pixelOf(pen, reading));
      const paint = {
        stroke: role,
        weight: 2 * pen.scale,
        dash: isMeasured ? undefined : pen.dashes(6, 4),
      };
      const lines = pixels.slice(1).map((to, index) => line(pixels[index] ?? to, to, paint));
      const dot = { kind: "circle", radius: 4 * pen.scale, fill: role } as const;
      return [...lines, ...(isMeasured ? pixels : []).map(([x, y]) => ({ ...dot, x, y }))];
    },
  };
}
