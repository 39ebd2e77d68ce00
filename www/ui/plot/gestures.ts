// Pointing, dragging, pinching, the wheel and the keys, on the plot.

import type { Pen, Picture } from "../../picture/mark";
import { hit } from "../../picture/plot";
import { pointAt, pointed } from "../../state/pointed";
import type { Still } from "../../story/story";
import { ARROWS, isShortcut } from "../controls/arrows";
import { camera } from "./camera";
import type { Hand, PlotPointer } from "./hand";

/** A press that strays this many pixels is a drag. */
export const SLOP = 5;

/** What is on the surface at the moment of a gesture. */
export interface Touched {
  picture: Picture;
  pen: Pen;
  hand: Hand | undefined;
  press: Still["press"];
}

function pointAtNeighbour({ marks }: Picture, direction: number): void {
  const members = marks.flatMap((mark) => mark.members?.() ?? []);
  const at = members.indexOf(pointed.peek().label ?? -1);
  pointAt({
    label: members.at(at < 0 ? Math.min(0, direction) : (at + direction) % members.length),
  });
}

function onKey(event: KeyboardEvent, touched: Touched | undefined): void {
  if (!touched) return;
  const { picture, hand, press } = touched;
  const [right, up] = ARROWS[event.key] ?? [0, 0];
  const stride = camera.viewport.peek().span / 6;
  if (hand?.key?.(event)) event.preventDefault();
  if (event.defaultPrevented || isShortcut(event)) return;
  const moved = picture.marks.find((mark) => mark.moved)?.moved;
  if (moved && (up || (right && event.shiftKey))) pointAt(moved(pointed.peek(), right, up));
  else if (event.shiftKey && (right || up)) camera.panBy(right * stride, up * stride);
  else if (up) pointAtNeighbour(picture, -up);
  else if (event.key === "Enter" && press) press(pointed.peek());
  else if (event.key === "+" || event.key === "=") camera.zoomBy(2);
  else if (event.key === "-") camera.zoomBy(0.5);
  else if (event.key === "0") camera.lookAt(undefined);
  else return;
  event.preventDefault();
}

/** Listens on the element that the scene fills, and returns the function that stops it. */
export function listenForGestures(
  surface: HTMLElement,
  touched: () => Touched | undefined,
): () => void {
  const pressed = new Map<number, PointerEvent>();
  let press: { began: PointerEvent; strayed: boolean; kept: boolean } | undefined;

  function pixel(event: MouseEvent): [number, number] {
    const { left, top } = surface.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  function offer(kind: PlotPointer["kind"], native: PointerEvent): boolean {
    const now = touched();
    if (!now) return false;
    const [x, y] = now.pen.invert(...pixel(native));
    const under = hit(now.picture, now.pen, pixel(native), native.pointerType === "touch" ? 16 : 7);
    if (now.hand?.pointer?.({ kind, x, y, ...under, native })) return true;
    if (kind === "click" || (kind === "move" && !press)) pointAt(under);
    if (kind === "click") now.press?.(under);
    return false;
  }

  function drag(from: PointerEvent, to: PointerEvent): void {
    const projected = touched()?.pen;
    if (!projected) return;
    const other = [...pressed.values()].find((finger) => finger.pointerId !== to.pointerId);
    if (other) {
      const apart = (finger: PointerEvent): number =>
        Math.max(1, Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY));
      camera.zoomBy(apart(to) / apart(from), projected.invert(...pixel(other)));
    } else {
      camera.panBy(
        (from.clientX - to.clientX) / projected.unit,
        (to.clientY - from.clientY) / projected.unit,
      );
    }
  }

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event);
    // A second finger makes it a pinch, and cancels any drag that the mode had begun.
    if (press?.kept) offer("leave", event);
    if (press) press = { ...press, strayed: true, kept: false };
    else press = { began: event, strayed: false, kept: offer("down", event) };
  }

  function onMove(event: PointerEvent): void {
    const from = pressed.get(event.pointerId);
    if (from && press) {
      const { began } = press;
      press.strayed ||=
        Math.hypot(event.clientX - began.clientX, event.clientY - began.clientY) > SLOP;
      pressed.set(event.pointerId, event);
    }
    if (from && !press?.kept) drag(from, event);
    else offer("move", event);
  }

  function onUp(event: PointerEvent): void {
    if (!pressed.delete(event.pointerId) || pressed.size > 0) return;
    const ended = event.type === "pointerup";
    offer(ended ? "up" : "leave", event);
    if (ended && !press?.strayed) offer("click", event);
    press = undefined;
  }

  function onLeave(event: PointerEvent): void {
    if (event.pointerType !== "touch" && !offer("leave", event)) pointAt({});
  }

  function onWheel(event: WheelEvent): void {
    const projected = touched()?.pen;
    // Where there is nothing to zoom into or out of, the wheel scrolls the page.
    if (
      !projected ||
      !camera.canZoom.peek() ||
      (!camera.isZoomed.peek() && (event.deltaY > 0 || projected.unit > 20))
    )
      return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    camera.zoomBy(
      Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.003)),
      projected.invert(...pixel(event)),
    );
  }

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  surface.addEventListener("pointerdown", onDown, options);
  surface.addEventListener("pointermove", onMove, options);
  surface.addEventListener("pointerup", onUp, options);
  surface.addEventListener("pointercancel", onUp, options);
  surface.addEventListener("pointerleave", onLeave, options);
  surface.addEventListener("wheel", onWheel, options);
  surface.addEventListener("keydown", (event) => onKey(event, touched()), options);
  return () => listening.abort();
}
