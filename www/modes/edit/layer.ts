// The marks that editing draws on the plot.

import { NO_LAYERS } from "../../drawing/figure";
import { cutLine } from "../../drawing/marks/grid";
import { cloud } from "../../drawing/marks/points";
import { outline } from "../../drawing/marks/rectangles";
import type { Projection } from "../../drawing/projection";
import type { Paint, Shape } from "../../drawing/scene";
import type { PlotLayer } from "../../state/plot-layer";
import { type Draft, editor, type Place } from "./editor";
import { gapAt, onKey, onPointer } from "./gestures";

/** A larger selection is drawn as plain dots, and one larger still as a sample of them. */
const MAX_RINGS = 400;
const MAX_HALOS = 5000;

function disc([x, y]: Place, projection: Projection, extra: number, paint: Paint): Shape {
  const radius = projection.dot + extra * projection.scale;
  return { kind: "circle", x: projection.x(x), y: projection.y(y), radius, ...paint };
}

function halos({ values, selected }: Draft, projection: Projection): Shape[] {
  const { viewport, dot, scale, unit } = projection;
  const inView = selected.filter((x) => x >= viewport.left && x <= viewport.left + viewport.span);
  if (inView.length > MAX_RINGS) {
    const stride = Math.ceil(inView.length / MAX_HALOS);
    const drawn = inView.filter((_, index) => index % stride === 0);
    return [cloud(values, drawn, projection, "pointed", dot + scale)];
  }
  const paint = {
    fill: "pointed",
    fillOpacity: 0.3,
    stroke: "pointed",
    weight: 2 * scale,
  } as const;
  // Wider than an occurrence's ring, which would hide it.
  const margin = Math.min(9.5, 8 + unit / scale / 10);
  return Array.from(inView, (x) => disc([x, values[x] ?? 0], projection, margin, paint));
}

/** The row and the column through a place. */
function crosshair([x, y]: Place, projection: Projection): Shape[] {
  const { scale } = projection;
  const paint = { stroke: "muted", weight: scale, dash: [3 * scale, 3 * scale] } as const;
  return [cutLine(0, x + 0.5, projection, paint), cutLine(1, y + 0.5, projection, paint)];
}

function currentMark({ values, current }: Draft, projection: Projection): Shape {
  const value = values[current] ?? 0;
  const { dot, scale } = projection;
  const box = { left: current, right: current, bottom: value, top: value };
  const paint = { stroke: "ink", weight: 1.3 * scale, dash: [3 * scale, 3 * scale] } as const;
  return outline(box, projection, paint, dot + 12.5 * scale);
}

/** What a click would do. */
function hoverMarks({ values }: Draft, projection: Projection): Shape[] {
  const at = editor.hover.value;
  if (at && editor.tool.value === "add") {
    const { position, value } = gapAt(at);
    const place = [position - 0.5, value - 0.5] as const;
    const ghost = disc(place, projection, 0, { fill: "ink", fillOpacity: 0.45 });
    return [...crosshair(place, projection), ghost];
  }
  if (at?.point === undefined) return [];
  const fill = editor.tool.value === "remove" ? "error" : "pointed";
  return [disc([at.point, values[at.point] ?? 0], projection, 9.5, { fill, fillOpacity: 0.35 })];
}

export const editLayer: PlotLayer = {
  layers: { ...NO_LAYERS, occurrence: true },
  keys: [
    { swatch: "dashedBox", role: "ink", label: "current point" },
    { swatch: "halo", role: "pointed", label: "selected" },
  ],
  drags: true,
  pointer: onPointer,
  key: onKey,

  get cursor() {
    if (editor.held.value) return "grabbing";
    if (editor.tool.value === "add") return "copy";
    if (editor.hover.value?.point === undefined)
      return editor.tool.value === "select" ? "crosshair" : "default";
    return editor.tool.value === "select" ? "grab" : "pointer";
  },

  under(_, projection) {
    const now = editor.draft.value;
    if (!now) return [];
    const place = [now.current, now.values[now.current] ?? 0] as const;
    return [
      ...(editor.held.value ? crosshair(place, projection) : hoverMarks(now, projection)),
      ...(projection.unit >= projection.scale ? halos(now, projection) : []),
    ];
  },

  over(_, projection) {
    const now = editor.draft.value;
    const box = editor.marquee.value;
    const place = editor.held.value;
    if (!now) return [];
    const paint = {
      fill: "pointed",
      fillOpacity: 0.15,
      stroke: "pointed",
      weight: 1.5 * projection.scale,
    } as const;
    return [
      // Crowded points would bury the selection.
      ...(projection.unit < projection.scale ? halos(now, projection) : []),
      currentMark(now, projection),
      ...(box ? [outline(box, projection, paint, 0)] : []),
      ...(place ? [disc(place, projection, 4, { fill: "ink", fillOpacity: 0.4 })] : []),
    ];
  },
};
