// From a frame to the plot's scene.

import type { Figure, Tag } from "./figure";
import { axes } from "./marks/axes";
import { conditions, needsKey } from "./marks/conditions";
import { gridCuts, gridPoints } from "./marks/grid";
import { griddingCounts, griddingLines } from "./marks/gridding";
import { labels } from "./marks/labels";
import { occurrenceMarks, points } from "./marks/points";
import { nextMerge, rectangles, viewBands } from "./marks/rectangles";
import { subjectsOf } from "./marks/subjects";
import { widestViews } from "./marks/widest";
import { Projection } from "./projection";
import type { Scene, Shape } from "./scene";

/** Labels shrink less than the rest of a strip's frame, to stay legible. */
const STRIP_LABEL_SCALE = 0.85;

/** Leaves room for the ticks, for the gridding's counts at the top and right, and for a key. */
export function plotProjection(figure: Figure, side: number, scale: number): Projection {
  const near = 26 * scale;
  const far = (figure.frame.gridding && figure.layers.gridding ? 26 : 10) * scale;
  const top = far + (needsKey(figure) ? 16 * scale : 0);
  const inner = Math.max(1, side - near - top);
  const area = { x: near + (top - far) / 2, y: top, width: inner, height: inner };
  return new Projection(figure.viewport, area, scale);
}

function showsEveryPoint({ run, viewport: { left, bottom, span } }: Figure): boolean {
  return Math.max(left, bottom) < 0 && Math.min(left, bottom) + span > run.text.length - 1;
}

export function plotScene(figure: Figure, side: number, scale: number): Scene {
  const projection = plotProjection(figure, side, scale);

  const [regions, key] = conditions(figure, projection);
  const inside = [
    ...viewBands(figure, projection),
    ...regions,
    ...griddingLines(figure, projection),
    ...overlaid(figure, projection, "under"),
    ...body(figure, projection),
    ...labels(figure, projection),
    ...overlaid(figure, projection, "over"),
  ];
  // With every point in view, only the marks around the outermost ones reach past the frame.
  const clip = showsEveryPoint(figure)
    ? { x: 0, y: 0, width: side, height: side }
    : projection.area;
  const shapes: Shape[] = [
    ...axes(figure, projection),
    { kind: "group", clip, shapes: inside },
    ...griddingCounts(figure, projection),
    ...key,
  ];
  return { width: side, height: side, shapes };
}

/** What a strip shows of a figure, as in the paper's Figure 1: no views, and labels only if asked. */
export function forStrip(whole: Figure, isLabelled = false): Figure {
  const { layers, overlays = [] } = whole;
  const labels = isLabelled && layers.labels;
  // A strip's caption names the next merge's parts.
  const tags = (figure: Figure): Tag[] =>
    subjectsOf(figure).next?.parts.map((member) => ({ member })) ?? [];
  return {
    ...whole,
    layers: { ...layers, views: false, widest: false, parts: false, gridding: false, labels },
    overlays: [...overlays, { tags }],
  };
}

/** One frame of a strip, without axes. */
export function thumbnailScene(whole: Figure, side: number, isLabelled = false): Scene {
  const figure = forStrip(whole, isLabelled);
  const inset = side * 0.04;
  const area = { x: inset, y: inset, width: side - 2 * inset, height: side - 2 * inset };
  const projection = new Projection(figure.viewport, area, Math.min(1, 0.3 + side / 500));
  const shapes = [
    ...overlaid(figure, projection, "under"),
    ...body(figure, projection),
    ...labels(figure, new Projection(figure.viewport, area, STRIP_LABEL_SCALE)),
    ...overlaid(figure, projection, "over"),
  ];
  return { width: side, height: side, shapes };
}

function overlaid(figure: Figure, projection: Projection, where: "under" | "over"): Shape[] {
  return figure.overlays?.flatMap((overlay) => overlay[where]?.(figure, projection) ?? []) ?? [];
}

function body(figure: Figure, projection: Projection): Shape[] {
  const boxes = [...rectangles(figure, projection), ...widestViews(figure, projection)];
  const dots = points(figure, projection);
  // Crowded points would bury the rectangles, so there they go underneath.
  const crowded = projection.unit < 1.5 * projection.scale;
  return [
    ...(crowded ? [...dots, ...boxes] : [...boxes, ...dots]),
    ...nextMerge(figure, projection),
    ...gridCuts(figure, projection),
    ...gridPoints(figure, projection),
    ...occurrenceMarks(figure, projection),
  ];
}
