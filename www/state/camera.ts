import { computed, signal } from "@preact/signals";
import type { Viewport } from "#wasm";
import { around, type Bounds, boundsOfPoints, wholeView } from "../drawing/projection";
import { decomposition } from "./decomposition";
import { Tied } from "./tied";

/** The closest zoom shows this many positions. */
const LEAST_SPAN = 4;
/** How many times their own size is shown around chosen points: a margin, and no more. */
const ROOM_AROUND_POINTS = 1.5;
/** The same around a merge's box, which needs room for what it views. */
const ROOM_AROUND_MERGE = 4;

/** Which part of the plot is in view. */
class Camera {
  private readonly length = computed(() => decomposition.run.value?.text.length ?? 1);
  private readonly whole = computed(() => wholeView(this.length.value));
  private readonly zoom = new Tied<Viewport | undefined>(this.length, undefined);

  readonly viewport = computed(() => this.zoom.value ?? this.whole.value);
  readonly isZoomed = computed(() => this.viewport.value.span < this.whole.value.span);

  /** Whether the viewport moves to each merge. Any move by hand ends that. */
  readonly following = signal(false);

  /** Zooms and pans, within the plot. Undefined shows the whole. */
  lookAt(wanted: Viewport | undefined): void {
    this.following.value = false;
    this.zoom.value = wanted && this.withinPlot(wanted);
  }

  /** Brings the points at these positions into view. */
  lookAtPoints(positions: Uint32Array): void {
    const text = decomposition.run.peek()?.text;
    if (text) this.lookAt(around(boundsOfPoints(text, positions), ROOM_AROUND_POINTS));
  }

  /** Zooms in by `factor` about a place in the permutation's plane, by default the centre. */
  zoomBy(factor: number, about?: readonly [number, number]): void {
    const { left, bottom, span } = this.viewport.peek();
    const [x, y] = about ?? [left + span / 2, bottom + span / 2];
    // The limit is applied here too, or the view would slide sideways at the closest zoom.
    const shrink = Math.max(1 / factor, Math.min(1, LEAST_SPAN / span));
    this.lookAt({
      left: x - (x - left) * shrink,
      bottom: y - (y - bottom) * shrink,
      span: span * shrink,
    });
  }

  panBy(right: number, up: number): void {
    const { left, bottom, span } = this.viewport.peek();
    if (this.isZoomed.peek()) this.lookAt({ left: left + right, bottom: bottom + up, span });
  }

  /** Moves to a merge's box, and goes on following. */
  follow(box: Bounds): void {
    this.zoom.value = this.withinPlot(around(box, ROOM_AROUND_MERGE));
  }

  private withinPlot(wanted: Viewport): Viewport {
    const whole = this.whole.peek();
    const span = Math.min(whole.span, Math.max(LEAST_SPAN, wanted.span));
    // The plot is square, so its limits are the same on both axes.
    const [lowest, highest] = [whole.left, whole.left + whole.span - span];
    const keepingCentre = (wanted.span - span) / 2;
    const within = (low: number): number =>
      Math.max(lowest, Math.min(low + keepingCentre, highest));
    return { left: within(wanted.left), bottom: within(wanted.bottom), span };
  }
}

export const camera = new Camera();
