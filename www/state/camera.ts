import { computed, signal } from "@preact/signals";
import type { Viewport } from "#wasm";
import { around, type Bounds, boundsOfPoints, wholeView } from "../drawing/projection";
import { decomposition } from "./decomposition";
import { Tied } from "./tied";

/** The closest zoom shows this many positions. */
const LEAST_SPAN = 4;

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
    if (text) this.lookAt(around(boundsOfPoints(text, positions), 1.5));
  }

  /** Zooms in by `factor` about a place in the permutation's plane, by default the centre. */
  zoomBy(factor: number, about?: readonly [number, number]): void {
    const { left, bottom, span } = this.viewport.peek();
    const [x, y] = about ?? [left + span / 2, bottom + span / 2];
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
    this.zoom.value = this.withinPlot(around(box, 4));
  }

  private withinPlot(wanted: Viewport): Viewport {
    const whole = this.whole.peek();
    const span = Math.min(whole.span, Math.max(LEAST_SPAN, wanted.span));
    const within = (low: number): number =>
      Math.max(
        whole.left,
        Math.min(low + (wanted.span - span) / 2, whole.left + whole.span - span),
      );
    return { left: within(wanted.left), bottom: within(wanted.bottom), span };
  }
}

export const camera = new Camera();
