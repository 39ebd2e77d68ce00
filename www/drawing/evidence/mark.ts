// A mark of evidence: shapes for the plot, together with their key.
import { NO_LAYERS, type Overlay } from "../figure";
import type { Key } from "../key";
import type { Projection } from "../projection";
import type { Shape } from "../scene";

export interface Mark {
  /** Left out only where the mark explains itself, as a label does, or shares another's key. */
  key?: Key;
  /** Whether it goes beneath the points. */
  isUnder?: boolean;
  draw(text: Uint32Array, projection: Projection): Shape[];
}

/** A smaller picture is a thumbnail, which has no room for labels. */
const SMALLEST_LABELLED = 200;

export function isThumbnail({ area }: Projection): boolean {
  return area.width < SMALLEST_LABELLED;
}

/** The marks on the bare points, which fade so that the marked ones stand out. */
export function overlayOf(marks: readonly Mark[]): Overlay {
  const drawn =
    (isUnder: boolean): Overlay["over"] =>
    ({ run }, projection) =>
      marks.flatMap((mark) =>
        Boolean(mark.isUnder) === isUnder ? mark.draw(run.text, projection) : [],
      );
  return {
    layers: NO_LAYERS,
    fades: marks.some((mark) => !mark.isUnder),
    keys: marks.flatMap((mark) => mark.key ?? []),
    under: drawn(true),
    over: drawn(false),
  };
}
