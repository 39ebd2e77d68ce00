// What a figure is about. Its marks, their keys and the step's sentence all go by this one answer.
import type { GriddingFrame, GridView, Member, MergeFacts, Widest } from "#wasm";
import type { Figure } from "../figure";

/** Of more viewed rectangles than this, the sentence gives the number and not the names. */
export const MOST_NAMED = 3;

/** Each is undefined, or empty, unless it is drawn. */
export interface Subjects {
  /** The merge just made. */
  newest: MergeFacts | undefined;
  /** The two that it replaced or, before any merge, those of the first. */
  parts: Member[];
  /** The merge whose views are shown. */
  viewing: MergeFacts | undefined;
  widest: Widest | undefined;
  next: MergeFacts | undefined;
  gridding: GriddingFrame | undefined;
  grid: GridView | undefined;
}

export function subjectsOf({
  run,
  frame,
  layers,
}: Pick<Figure, "run" | "frame" | "layers">): Subjects {
  const kind = frame.gridding?.kind ?? "merge";
  // Algorithm 1's other beats are about the gridding, and leave the picture to it.
  const merge = kind === "merge" ? frame.last : undefined;
  const next = layers.next ? frame.next : undefined;
  const first = frame.step === 0 && !frame.gridding ? next : undefined;
  return {
    newest: layers.rectangles && (kind === "merge" || kind === "join") ? frame.last : undefined,
    parts: (layers.rectangles && layers.parts && (merge ?? first)?.parts) || [],
    viewing: layers.views && frame.size > 1 ? merge : undefined,
    widest: layers.rectangles && layers.widest ? frame.widest : undefined,
    next,
    gridding: layers.gridding ? frame.gridding : undefined,
    grid: layers.rectangles && kind === "grid" ? run.grid : undefined,
  };
}
