// From a view to the still that it shows.
import { computed, signal } from "@preact/signals";
import type { Findings } from "../state/findings";
import { endTogether, resource } from "../state/resource";
import { readZoom } from "../state/zoom";
import { Player } from "../story/player";
import { readingSeconds, type Still, type Story } from "../story/story";
import { tell } from "./tell";

/** A still, with its place. */
export interface Shown {
  story: Story;
  step: number;
  beat: number;
  still: Still;
}

export class Show {
  readonly telling = resource((watch) => {
    const told = tell(this.findings, watch);
    return told && Promise.resolve(told);
  });

  /** While the next story is being prepared, the last one stays. */
  readonly story = computed(() =>
    this.telling.pending.value ? this.telling.last.value : this.telling.fresh.value,
  );

  readonly player: Player = new Player(this.story, () => {
    const still = this.shown.peek()?.still;
    return still ? readingSeconds(still) : Infinity;
  });

  readonly zoom = computed(() =>
    readZoom(this.findings.store.key("zoom"), this.story.value?.length),
  );

  /** How many cells of a density raster lie along the plot's side. */
  readonly cells = signal(400);

  readonly drawing = resource((watch): Promise<Shown> | undefined => {
    const story = this.telling.fresh.value;
    const [step, beat] = [this.player.step.value, this.player.beat.value];
    const shot = { zoom: this.zoom.value, cells: this.cells.value };
    return story
      ?.still({ step, beat }, shot, watch)
      .then((still) => ({ story, step, beat, still }));
  });

  /** It may lag behind the view for a moment. */
  readonly shown = computed((): Shown | undefined =>
    this.story.value ? this.drawing.last.value : undefined,
  );

  readonly error = computed(() => this.telling.error.value ?? this.drawing.error.value);
  readonly isLagging = computed(() => this.telling.pending.value || this.drawing.pending.value);

  constructor(readonly findings: Findings) {}

  /** The still on show, if its story has added this field to it for the column beside the plot. */
  stillWith<T extends Still>(field: keyof T): T | undefined {
    const still = this.shown.value?.still;
    return still && field in still ? (still as T) : undefined;
  }

  /** Returns the function that ends it. */
  start(): () => void {
    return endTogether(this.telling.start(), this.drawing.start(), this.player.start());
  }
}
