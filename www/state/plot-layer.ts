// What a mode or a panel may lay on the plot, or put in its place.
import type { Overlay } from "../drawing/figure";
import type { Scene } from "../drawing/scene";

export interface PlotPointer {
  /** A "click" follows an "up" that ended where its "down" began. */
  kind: "down" | "move" | "up" | "click" | "leave";
  /** Where, as a 0-based position and value, not rounded. */
  x: number;
  y: number;
  /** The position of the point under the pointer. */
  point: number | undefined;
  /** The label of the family's member under the pointer: a single point or a rectangle. */
  label: number | undefined;
  native: PointerEvent;
}

/** The plot is drawn again when a signal read by `under` or `over` changes. */
export interface PlotLayer extends Overlay {
  /** Returns true to keep the event from the plot. Keeping a "down" stops that drag from panning. */
  pointer?(event: PlotPointer): boolean;
  /** Keys pressed while the plot has the focus. Returns true to keep one. */
  key?(event: KeyboardEvent): boolean;
  /** A CSS cursor. */
  cursor?: string;
  /** Gives the layer touch drags, which would otherwise scroll the page. */
  drags?: boolean;
}

/** The picture of a stage that takes the plot's place, as it is offered for export. */
export interface OwnPicture {
  /** A word for its file's name. */
  name: string;
  /** Its text alternative. */
  title: string;
  /** The picture as it is shown, with its type and strokes multiplied. */
  draw(magnification: number): Scene;
}
