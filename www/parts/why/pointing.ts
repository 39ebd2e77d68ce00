// Tying the entries of σ to the points that play them: pointing at one lights both.
import { signal } from "@preact/signals";
import { plot } from "../../state/plot";
import type { PlotLayer, PlotPointer } from "../../state/plot-layer";

/** A pointer is at a point within so many pixels, which suits a finger too. */
const REACH = 20;

/** The entry of σ that is pointed at, in its small plot or in π. */
export const pointedEntry = signal<number | undefined>(undefined);

/** The index of the nearest of `positions`, if one is within reach. */
export function nearestPoint(
  { x, y }: PlotPointer,
  positions: ArrayLike<number | undefined>,
): number | undefined {
  const text = plot.figure.peek()?.run.text;
  const projection = plot.projection.peek();
  if (!text || !projection) return undefined;
  let nearest = undefined as number | undefined;
  let least = (REACH * projection.scale) / projection.unit;
  for (let index = 0; index < positions.length; index++) {
    const position = positions[index] ?? Number.NaN;
    const distance = Math.hypot(position - x, (text[position] ?? 0) - y);
    if (distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}

/** A halo on the pointed entry's point. `points` has one for each entry that is placed. */
export function entryTie(
  points: ArrayLike<number | undefined>,
): Required<Pick<PlotLayer, "pointer" | "under">> {
  return {
    pointer(event) {
      pointedEntry.value = event.kind === "leave" ? undefined : nearestPoint(event, points);
      return false;
    },
    under({ run }, projection) {
      const position = points[pointedEntry.value ?? -1];
      if (position === undefined) return [];
      const [x, y] = [projection.x(position), projection.y(run.text[position] ?? 0)];
      return [
        { kind: "circle", x, y, radius: projection.dot + 12 * projection.scale, fill: "pointed" },
      ];
    },
  };
}
