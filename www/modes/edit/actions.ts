// What can be done to the points, by pointer, key or button alike.

import type { Change } from "#wasm";
import { clamp } from "../../picture/area";
import type { Bounds } from "../../picture/projection";
import { source } from "../../state/view";
import { untied } from "../../stories/edit/story";
import { inputs } from "../../ui/page";
import { camera } from "../../ui/plot/camera";
import { compute } from "../../worker/pool";
import { type Draft, editor } from "./editor";

function keepInView(): void {
  const now = editor.draft.peek();
  const { left, bottom, span } = camera.viewport.peek();
  if (!now || !camera.isZoomed.peek()) return;
  const [x, y] = [now.current, now.values[now.current] ?? 0];
  if (x < left || x > left + span || y < bottom || y > bottom + span)
    camera.lookAt({ left: x - span / 2, bottom: y - span / 2, span });
}

export function apply(how: Change): void {
  editor.enqueue((now) => editor.change(now, how));
}

export function goToPoint(choose: (now: Draft) => number): void {
  editor.enqueue((now) => {
    editor.current.value = clamp(choose(now), 0, now.values.length - 1);
    keepInView();
  });
}

/** Moves the current point by one place. */
export function nudge(right: number, up: number): void {
  editor.enqueue(async (now) => {
    const [position, value] = [now.current + right, (now.values[now.current] ?? 0) + up];
    if (Math.min(position, value) < 0 || Math.max(position, value) >= now.values.length) return;
    await editor.change(now, { kind: "move", from: now.current, position, value });
    keepInView();
  });
}

export function addBesideCurrent(): void {
  editor.enqueue((now) => {
    const [position, value] = [now.current + 1, (now.values[now.current] ?? 0) + 1];
    return editor.change(now, { kind: "add", position, value });
  });
}

export function removeCurrent(): void {
  editor.enqueue((now) => editor.change(now, { kind: "remove", position: now.current }));
}

/** Selects a point or lets it go: by default, the current one. */
export function toggle(position?: number): void {
  editor.enqueue((now) => {
    const current = position ?? now.current;
    const selected = now.selected.includes(current)
      ? now.selected.filter((other) => other !== current)
      : Uint32Array.from([...now.selected, current]).sort();
    editor.current.value = current;
    editor.select(selected);
  });
}

/** Adds the points in a box to the selection. */
export function selectWithin({ left, right, bottom, top }: Bounds): void {
  editor.enqueue((now) => {
    const isSelected = new Uint8Array(now.values.length);
    for (const position of now.selected) isSelected[position] = 1;
    const selected: number[] = [];
    now.values.forEach((y, x) => {
      if (isSelected[x] || (left <= x && x <= right && bottom <= y && y <= top)) selected.push(x);
    });
    editor.select(Uint32Array.from(selected));
  });
}

export function clearSelection(): void {
  editor.enqueue(() => editor.select(new Uint32Array()));
}

export function makeSelectionThePattern(): void {
  editor.enqueue(async ({ values, selected }) => {
    if (selected.length === 0) return;
    const kept = await compute("changePoints", [untied(values), { kind: "keepMarked" }, selected]);
    editor.history.change({ sigma: kept.source });
  });
}

export function turn(symmetry: number): void {
  editor.enqueue(async (now) => {
    const how = { kind: "turn", symmetry } as const;
    const patterns = editor.turnsPattern.peek() ? inputs.sigma.patterns.peek() : undefined;
    const turned = patterns && (await compute("turnPatterns", [patterns, symmetry]));
    await editor.change(now, how, turned && { also: { sigma: source(turned.text) } });
  });
}
