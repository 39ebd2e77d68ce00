// The marks of a gesture in progress, and the point that the keys act on.
import type { Mark, Marks, Pen } from "../../picture/mark";
import { outline } from "../../picture/marks/boxes";
import { cutLine } from "../../picture/marks/regions";
import type { Paint, Shape } from "../../picture/scene";
import type { Hand } from "../../ui/plot/hand";
import { type Draft, editor, type Place } from "./editor";
import { gapAt, onKey, onPointer } from "./gestures";

function disc(pen: Pen, [x, y]: Place, extra: number, paint: Paint): Shape {
  return {
    kind: "circle",
    x: pen.x(x),
    y: pen.y(y),
    radius: pen.dot + extra * pen.scale,
    ...paint,
  };
}

/** The row and the column through a place. */
function crosshair(pen: Pen, [x, y]: Place): Shape[] {
  const paint = { stroke: "muted", weight: pen.scale, dash: pen.dashes(3, 3) } as const;
  return [cutLine(pen, 0, x + 0.5, paint), cutLine(pen, 1, y + 0.5, paint)];
}

/** What a click would do. */
function hoverShapes(pen: Pen, { values }: Draft): Shape[] {
  const at = editor.hover.value;
  if (at && editor.tool.value === "add") {
    const { position, value } = gapAt(at);
    const place = [position - 0.5, value - 0.5] as const;
    return [...crosshair(pen, place), disc(pen, place, 0, { fill: "ink", fillOpacity: 0.45 })];
  }
  if (at?.point === undefined) return [];
  const fill = editor.tool.value === "remove" ? "error" : "pointed";
  return [disc(pen, [at.point, values[at.point] ?? 0], 9.5, { fill, fillOpacity: 0.35 })];
}

function marks(): Marks {
  const [now, box, held] = [editor.draft.value, editor.marquee.value, editor.held.value];
  if (!now) return [];
  const [x, y] = [now.current, now.values[now.current] ?? 0];
  const under: Mark = {
    depth: "ground",
    draw: (pen) => (held ? crosshair(pen, [x, y]) : hoverShapes(pen, now)),
  };
  const over: Mark = {
    depth: "top",
    draw(pen) {
      const { scale } = pen;
      const around = pen.box({ left: x, right: x, bottom: y, top: y }, pen.dot + 11 * scale);
      const tint = {
        fill: "pointed",
        fillOpacity: 0.15,
        stroke: "pointed",
        weight: 1.5 * scale,
      } as const;
      return [
        outline(pen, around, { stroke: "muted", weight: 1.2 * scale, dash: pen.dashes(3, 3) }),
        ...(box ? [outline(pen, pen.box(box, 0), tint)] : []),
        ...(held ? [disc(pen, held, 4, { fill: "ink", fillOpacity: 0.4 })] : []),
      ];
    },
  };
  return [under, over];
}

function cursor(): string {
  const tool = editor.tool.value;
  if (editor.held.value) return "grabbing";
  if (tool === "add") return "copy";
  if (editor.hover.value?.point === undefined) return tool === "select" ? "crosshair" : "default";
  return tool === "select" ? "grab" : "pointer";
}

export function hand(): Hand {
  return { pointer: onPointer, key: onKey, marks, cursor: cursor(), drags: true };
}
