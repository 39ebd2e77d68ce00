import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { decomposition } from "./decomposition";
import { store } from "./store";
import { Tied } from "./tied";
import { lastBeat, type Track, trackOf } from "./track";

/** At 1×, a step takes at most this long, and so does the whole track's sweep. */
const STEP_SECONDS = 1.3;
const SWEEP_SECONDS = 24;
/** Steps that go by faster than this are played without their beats, which no one could follow. */
const BEAT_SECONDS = 0.3;
/** Playing starts this far through the beat on show, so that the button answers at once. */
const HEAD_START = 0.85;
/** A longer wait for a frame counts as this, so that a tab that was hidden does not leap ahead. */
const LONGEST_TICK_MS = 250;

/** Where a player keeps its step. In the store, it gets into the link. */
export interface Bookmark {
  /** May lie past the track's end, which then is shown. */
  read(): number;
  /** Undefined, here and in `write`, is the step's last beat. */
  readBeat?(): number | undefined;
  write(step: number, beat: number | undefined): void;
}

/** Steps and plays along a track. A new track pauses it. */
export class Player {
  readonly lastStep = computed(() => this.track.value?.steps ?? 0);
  readonly step = computed(() => Math.min(this.bookmark.read(), this.lastStep.value));
  private readonly lastBeat = computed(() => lastBeat(this.track.value, this.step.value));
  readonly beat = computed(() => {
    const wanted = this.bookmark.read() > this.step.value ? undefined : this.bookmark.readBeat?.();
    return Math.min(wanted ?? Infinity, this.lastBeat.value);
  });
  readonly atStart = computed(() => this.step.value === 0 && this.beat.value === 0);
  readonly atEnd = computed(
    () => this.step.value === this.lastStep.value && this.beat.value === this.lastBeat.value,
  );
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

  /** Moves by hand to the next beat, or to the one before. */
  advance(direction: 1 | -1): void {
    this.pause();
    const step = this.step.peek();
    const beat = this.beat.peek() + direction;
    if (beat >= 0 && beat <= this.lastBeat.peek()) this.moveTo(step, beat);
    else if (direction === 1 && !this.atEnd.peek()) this.moveTo(step + 1, 0);
    else if (direction === -1 && step > 0) this.moveTo(step - 1, Infinity);
  }

  pause(): void {
    this.playing.value = false;
  }

  togglePlay(): void {
    if (!this.playing.peek() && (this.atEnd.peek() || this.step.peek() === 0)) this.moveTo(0);
    this.playing.value = !this.playing.peek() && !this.atEnd.peek();
  }

  /** Returns the function that ends it. */
  start(): () => void {
    return effect(() => {
      const track = this.track.value;
      return this.playing.value && track ? this.play(track) : undefined;
    });
  }

  /** Unless a beat is given, the first step is shown as it begins, and any other as it ends. */
  private moveTo(wanted: number, beat?: number): void {
    const step = Math.max(0, Math.min(Math.round(wanted), this.lastStep.peek()));
    const shown = beat ?? (step === 0 ? 0 : Infinity);
    this.bookmark.write(step, shown < lastBeat(this.track.peek(), step) ? shown : undefined);
  }

  private play(track: Track): () => void {
    // The whole part of `at` is the step, and its beats share out the fraction: 7.5 is the start of
    // the second of two beats in step 7.
    let at = this.step.peek() + (this.beat.peek() + HEAD_START) / (this.lastBeat.peek() + 1);
    let before = performance.now();
    const stepsSweptIn = (seconds: number): number =>
      track.stepAt(track.fractionAt(at) + seconds / SWEEP_SECONDS) - at;
    const tick = (now: number): void => {
      const pace = this.speed.peek() / (track.slowness ?? 1);
      const seconds = (Math.max(0, Math.min(now - before, LONGEST_TICK_MS)) / 1000) * pace;
      before = now;
      const isSlow = stepsSweptIn(BEAT_SECONDS) < 1;
      const beats = (): number => (isSlow ? lastBeat(track, Math.floor(at)) + 1 : 1);
      // The faster of the two limits sets the pace, and each beat takes as long as a plain step.
      at += Math.max(seconds / STEP_SECONDS, stepsSweptIn(seconds)) / beats();
      request = requestAnimationFrame(tick);
      const step = Math.min(Math.floor(at), track.steps);
      const beat = isSlow ? Math.floor((at - step) * beats()) : lastBeat(track, step);
      if (step !== this.step.peek() || beat !== this.beat.peek()) this.moveTo(step, beat);
      if (this.atEnd.peek()) this.pause();
    };
    let request = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(request);
  }
}

/** Plays the run in the picture. */
export const player = new Player(
  computed(() => decomposition.run.value && trackOf(decomposition.run.value)),
  {
    read: () => store.state.value.step,
    readBeat: () => store.state.value.beat,
    write: (step, beat) => store.updateShown({ step, beat }),
  },
);
