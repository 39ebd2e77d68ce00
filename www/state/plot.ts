import { computed, effect, signal } from "@preact/signals";
import { ALL_LAYERS, type Figure, type Layers, layersUnder } from "../drawing/figure";
import { plotProjection, plotScene } from "../drawing/plot-scene";
import { answer } from "./answer";
import { camera } from "./camera";
import { decomposition } from "./decomposition";
import { pi } from "./inputs";
import { player } from "./player";
import type { OwnPicture, PlotLayer } from "./plot-layer";
import { presentation } from "./presentation";
import { resource } from "./resource";
import type { Story } from "./story";
import { Tied } from "./tied";

/** The side of one cell of a density raster, in CSS pixels. */
const RASTER_CELL = 1.5;

/** What the plot shows: from the run to a frame, a figure and a scene. None of it is in the link. */
class Plot {
  /** The layers that the legend has switched on. */
  readonly layers = signal<Layers>(ALL_LAYERS);
  /** What modes and panels have laid on it. */
  readonly overlays = signal<readonly PlotLayer[]>([]);
  /** What is on screen in its place, if anything. */
  readonly ownPicture = signal<OwnPicture | undefined>(undefined);

  /** What is being stepped through in place of the run, if anything. */
  readonly story = signal<Story | undefined>(undefined);

  /** The label of the rectangle being pointed at, in the plot or anywhere else. */
  readonly pointed = new Tied<number | undefined>(decomposition.run, undefined);
  /** How far this step's merge has got, from 0 to 1. */
  readonly motion = signal(1);

  /** In CSS pixels. */
  readonly side = signal(500);
  readonly scale = computed(() => presentation.scaleFor(this.side.value));
  /** How many cells of a density raster lie along a side. */
  readonly cells = computed(() => Math.round(this.side.value / RASTER_CELL));

  /** The frame in the plot, with the run it belongs to. */
  readonly framed = resource((watch) => {
    const run = decomposition.run.value;
    const step = player.step.value;
    const beat = player.beat.value;
    return run
      ?.ask("frame", [step, camera.viewport.value, this.cells.value, beat], watch)
      .then((frame) => ({ run, frame }));
  });

  /** The figure at rest, as it would be exported. */
  readonly figure = computed((): Figure | undefined => {
    if (!this.framed.last.value) return undefined;
    const { run, frame } = this.framed.last.value;
    const overlays = this.overlays.value;
    const isCurrent = run.text === pi.values.value;
    return {
      run,
      frame,
      // While a frame is on its way, the old one is stretched to the new viewport.
      viewport: run === decomposition.run.value ? camera.viewport.value : frame.viewport,
      layers: layersUnder(this.layers.value, overlays),
      occurrence: isCurrent ? answer.occurrence.value : undefined,
      pattern: answer.question.value?.pattern,
      ties: isCurrent ? pi.text.value?.ties : undefined,
      overlays,
    };
  });

  readonly projection = computed(
    () => this.figure.value && plotProjection(this.figure.value, this.side.value, this.scale.value),
  );

  readonly scene = computed(() => {
    if (!this.figure.value) return undefined;
    const moving = { ...this.figure.value, pointed: this.pointed.value, motion: this.motion.value };
    return plotScene(moving, this.side.value, this.scale.value);
  });

  /** Returns the function that takes the layer off again. */
  lay(layer: PlotLayer): () => void {
    this.overlays.value = [...this.overlays.peek(), layer];
    return () => {
      this.overlays.value = this.overlays.peek().filter((other) => other !== layer);
    };
  }

  start(): void {
    this.framed.start();
    const merged = computed(() => {
      const frame = this.framed.last.value?.frame;
      return (frame?.last ?? frame?.next)?.made;
    });
    // Following fetches a new frame with an equal box, which must not start another move.
    const mergedKey = computed(() => JSON.stringify(merged.value));
    effect(() => {
      const box = camera.following.value && mergedKey.value ? merged.peek() : undefined;
      if (box) camera.follow(box);
    });
  }
}

export const plot = new Plot();
