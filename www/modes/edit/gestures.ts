// The pointer and the keys on the plot, while editing.

import { clamp } from "../../picture/area";
import { ARROWS, isShortcut } from "../../ui/controls/arrows";
import { camera } from "../../ui/plot/camera";
import { SLOP } from "../../ui/plot/gestures";
import type { PlotPointer } from "../../ui/plot/hand";
import {
  addBesideCurrent,
  apply,
  clearSelection,
  goToPoint,
  makeSelectionThePattern,
  nudge,
  removeCurrent,
  selectWithin,
  toggle,
} from "./actions";
import { beginDrag, type Drag } from "./drag";
import { editor } from "./editor";

let press: { began: PlotPointer; drag?: Drag } | undefined;

/** The position and value that a point added here would have. */
export function gapAt({ x, y }: PlotPointer): { position: number; value: number } {
  const length = editor.draft.peek()?.values.length ?? 0;
  return { position: clamp(Math.ceil(x), 0, length), value: clamp(Math.ceil(y), 0, length) };
}

function stray(held: NonNullable<typeof press>, { x, y, native }: PlotPointer): void {
  const { began } = held;
  const away = Math.hypot(
    native.clientX - began.native.clientX,
    native.clientY - began.native.clientY,
  );
  if (away <= SLOP && !held.drag && !editor.marquee.peek()) return;
  if (began.point === undefined) {
    const [left, right] = [Math.min(began.x, x), Math.max(began.x, x)];
    editor.marquee.value = { left, right, bottom: Math.min(began.y, y), top: Math.max(began.y, y) };
  } else {
    held.drag ??= beginDrag(began.point);
    held.drag.moveTo([x, y]);
  }
}

/** Ends a drag, or calls it off if it ends nowhere. */
export function release(at: PlotPointer | undefined): void {
  const box = editor.marquee.peek();
  press?.drag?.drop(at && [at.x, at.y]);
  if (box && at) selectWithin(box);
  press = editor.marquee.value = undefined;
}

function click(at: PlotPointer): void {
  if (editor.tool.peek() === "add") apply({ kind: "add", ...gapAt(at) });
  else if (at.point === undefined) return;
  else if (editor.tool.peek() === "remove") apply({ kind: "remove", position: at.point });
  else toggle(at.point);
}

export function onPointer(event: PlotPointer): boolean {
  const { kind, point, native } = event;
  editor.hover.value =
    kind === "move" && !press && native.pointerType !== "touch" ? event : undefined;
  if (kind === "down") {
    // Zoomed in, a drag between the points pans, unless Shift is down.
    const selects = editor.tool.peek() === "select" && (!camera.isZoomed.peek() || native.shiftKey);
    press = point !== undefined || selects ? { began: event } : undefined;
    return press !== undefined;
  }
  if (kind === "move" && press) stray(press, event);
  else if (kind === "up") release(event);
  else if (kind === "leave") release(undefined);
  else if (kind === "click") click(event);
  return true;
}

const KEYS: Record<string, () => void> = {
  Enter: () => toggle(),
  " ": () => toggle(),
  Delete: removeCurrent,
  Backspace: removeCurrent,
  Insert: addBesideCurrent,
  a: addBesideCurrent,
  p: makeSelectionThePattern,
  Escape: () => (press ? release(undefined) : clearSelection()),
};

function walk(right: number, up: number): void {
  goToPoint(({ values, current }) =>
    right
      ? current + right
      : values.indexOf(clamp((values[current] ?? 0) + up, 0, values.length - 1)),
  );
}

export function onKey(event: KeyboardEvent): boolean {
  const arrow = ARROWS[event.key];
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (isShortcut(event)) return false;
  if (event.key === "Escape" && !press && !editor.draft.peek()?.selected.length) return false;
  if (arrow) (event.shiftKey ? nudge : walk)(...arrow);
  else action?.();
  return arrow !== undefined || action !== undefined;
}
