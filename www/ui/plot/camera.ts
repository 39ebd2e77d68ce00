// Zooming and panning. The viewer's choice is the link's key `zoom`. Without one, the story chooses.
import { computed } from "@preact/signals";
import type { Viewport } from "#wasm";
import { wholeView } from "../../picture/projection";
import { FOLLOW, LEAST_SPAN, withinPlot, writeZoom } from "../../state/zoom";
import { show, store } from "../page";

class Camera {
  private readonly length = computed(() => show.story.value?.length);
  private readonly whole = computed(() => wholeView(this.length.value ?? 1));
  /** Whether the story looks closer by itself, so that the whole plot has to be asked for. */
  private hasCloseUp = false;

  readonly viewport = computed(
    () => show.zoom.value ?? show.shown.value?.still.picture.viewport ?? this.whole.value,
  );
  readonly canZoom = computed(() => this.length.value !== undefined);
  readonly isZoomed = computed(() => this.canZoom.value && !this.isWhole(this.viewport.value));

  /** Undefined shows the whole plot. */
  lookAt(wanted: Viewport | undefined): void {
    const length = this.length.peek();
    if (length === undefined) return;
    if (!show.zoom.peek()) this.hasCloseUp = this.isZoomed.peek() && store.key("zoom") !== FOLLOW;
    const viewport = withinPlot(wanted ?? this.whole.peek(), length);
    store.set({ zoom: this.isWhole(viewport) && !this.hasCloseUp ? "" : writeZoom(viewport) });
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

  /** A link rounds the span. */
  private isWhole({ span }: Viewport): boolean {
    return span > this.whole.value.span - 0.01;
  }
}

export const camera = new Camera();
