// How a mode takes the plot's pointer and keys.
import type { Marks, Pointed } from "../../picture/mark";

/** With what the still's marks have under the pointer. */
export interface PlotPointer extends Pointed {
  /** A "click" follows an "up" that ended where its "down" began. */
  kind: "down" | "move" | "up" | "click" | "leave";
  /** Where, as a 0-based position and value, not rounded. */
  x: number;
  y: number;
  native: PointerEvent;
}

export interface Hand {
  /** Returns true to keep the event from the plot. Keeping a "down" stops that drag from panning. */
  pointer?(event: PlotPointer): boolean;
  /** Keys pressed while the plot has the focus. Returns true to keep one. */
  key?(event: KeyboardEvent): boolean;
  /** A gesture in progress. Like the pointer itself, it is on the screen alone. It may read signals. */
  marks?(): Marks;
  /** A CSS cursor. */
  cursor?: string;
  /** Gives the hand touch drags, which would otherwise scroll the page. */
  drags?: boolean;
}
