import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { decomposition } from "./decomposition";
import { store } from "./store";
import { Tied } from "./tied";
import { type Track, trackOf } from "./track";

/** At 1×, a step takes at most this long, and so does the whole track's sweep. */
const STEP_SECONDS = 1.3;
const SWEEP_SECONDS = 24;

/** Where a player keeps its step. In the store, it gets into the link. */
export interface Bookmark {
  /** May lie past the track's end, which then is shown. */
  read(): number;
  write(step: number): void;
}

/** Steps and plays along a track. A new track pauses it. */
export class Player {
  readonly lastStep = computed(() => this.track.value?.steps ?? 0);
  readonly step = computed(() => Math.min(this.bookmark.read(), this.lastStep.value));
  readonly playing: Tied<boolean>;
  readonly speed = signal(1);

  constructor(
    readonly track: ReadonlySignal<Track | undefined>,
    private readonly bookmark: Bookmark,
  ) {
    this.playing = new Tied(track, false);
  }

  /** Moves by hand, which pauses. */
  seek(wanted: number): void {
    this.pause();
    this.moveTo(wanted);
  }

  pause(): void {
    this.playing.value = false;
  }

  togglePlay(): void {
    if (!this.playing.peek() && this.step.peek() === this.track.peek()?.steps) this.moveTo(0);
    this.playing.value = !this.playing.peek();
  }

  /** Returns the function that ends it. */
  start(): () => void {
    return effect(() => {
      const track = this.track.value;
      return this.playing.value && track ? this.play(track) : undefined;
    });
  }

  private moveTo(wanted: number): void {
    this.bookmark.write(Math.max(0, Math.min(Math.round(wanted), this.lastStep.peek())));
  }

  private play(track: Track): () => void {
    // Starting just short of the next step makes the button answer at once.
    let at = this.step.peek() + 0.85;
    let before = performance.now();
    const tick = (now: number): void => {
      const pace = this.speed.peek() / (track.slowness ?? 1);
      const seconds = (Math.max(0, Math.min(now - before, 250)) / 1000) * pace;
      before = now;
      const sweeping = track.stepAt(track.fractionAt(at) + seconds / SWEEP_SECONDS);
      at = Math.max(at + seconds / STEP_SECONDS, sweeping);
      request = requestAnimationFrame(tick);
      if (Math.floor(at) !== this.step.peek()) this.moveTo(Math.floor(at));
      if (at >= track.steps) this.pause();
    };
    let request = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(request);
  }
}

/** Plays the run in the picture. */
export const player = new Player(
  computed(() => decomposition.run.value && trackOf(decomposition.run.value)),
  { read: () => store.state.value.step, write: (step) => store.updateShown({ step }) },
);
