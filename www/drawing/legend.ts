// The key to everything that a figure draws, and to nothing else.
import type { GriddingFrame } from "#wasm";
import type { Figure, Layers } from "./figure";
import type { Key } from "./key";
import { griddingCounts } from "./marks/gridding";
import { hasLabels } from "./marks/labels";
import { subjectsOf } from "./marks/subjects";
import type { Role } from "./palette";
import type { Projection } from "./projection";

export interface LayerKey extends Key {
  /** The layer that pressing it switches. */
  layer?: keyof Layers;
}

function key(swatch: Key["swatch"], role: Role, label: string, layer?: keyof Layers): LayerKey {
  return { swatch, role, label, ...(layer && { layer }) };
}

export const VIEW_KEYS = [
  key("box", "xView", "column views"),
  key("dashedBox", "yView", "row views"),
];

function griddingKeys(
  { kind, cell, axes }: GriddingFrame,
  hasCounts: boolean,
): (LayerKey | false | undefined)[] {
  const joined = ["column", "row"].filter((_, axis) => axes[axis]?.join);
  return [
    key("line", "gridding", hasCounts ? "gridding, counts" : "gridding", "gridding"),
    cell && key("box", "gridding", "its cell"),
    joined.length > 0 && key("area", "gridding", `joined ${joined.join(", ")}`),
    axes.some(({ removed }) => removed.length > 0) && key("dashes", "error", "removed line"),
    kind === "stall" && key("area", "gridding", "non-empty cell"),
  ];
}

/**
 * Those that last from step to step come first, so that they keep their places. The gridding's
 * counts are drawn only where a `projection` has room for them.
 */
export function keysOf(figure: Figure, projection?: Projection): LayerKey[] {
  const { run, frame, layers, occurrence, overlays = [] } = figure;
  const { newest, parts, viewing, widest, next, gridding, grid } = subjectsOf(figure);
  const { rectangleRaster, rectangles } = frame.picture;
  const hasOlder = rectangleRaster || rectangles.some(({ label }) => label !== newest?.made.label);
  const hasCounts = projection !== undefined && griddingCounts(figure, projection).length > 0;
  const keys = [
    occurrence && layers.occurrence && key("ring", "embedding", "σ in π", "occurrence"),
    hasLabels(figure) && key("tag", "rectangle", "labels", "labels"),
    run.runOfPoint &&
      !overlays.some(({ fades }) => fades) &&
      key("dot", "run0", "a colour for each run"),
    next && key("dashedBox", "muted", "next merge", "next"),
    newest && key("box", "ink", "just merged"),
    layers.rectangles && hasOlder && key("box", "rectangle", newest ? "older" : "merged so far"),
    ...VIEW_KEYS.map((views) => viewing && { ...views, layer: "views" as const }),
    ...(gridding ? griddingKeys(gridding, hasCounts) : []),
    newest &&
      parts.some(({ left, right }) => left < right) &&
      key("dashes", "muted", "its parts", "parts"),
    widest && key("box", "widest", "sets the width", "widest"),
    widest && key("line", "widest", widest.axis === 0 ? "its columns" : "its rows", "widest"),
    widest && key("area", "widest", "its views", "widest"),
    grid && key("line", "grid", "the grid's cuts"),
    grid && key("box", "grid", "a point of each cell"),
  ];
  return [
    ...keys.flatMap((own) => own || []),
    ...overlays.flatMap((overlay) => overlay.keys ?? []),
  ];
}
