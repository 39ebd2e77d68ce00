import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { clamp } from "../picture/area";
import type { Story } from "./story";
import { lastBeat, type Moment, type Track } from "./track";

/** Up to this many steps, each still is held until its words have been read. */
const MOST_READ = 32;
/** On a longer track a step takes at most this long at 1×, and so does the whole track's sweep. */
const STEP_SECONDS = 1.3;
const SWEEP_SECONDS = 24;
/** Steps that go by faster than this are played without their beats, which no one could follow. */
const BEAT_SECONDS = 0.3;
/** Playing starts this far through the beat on show, so that the button answers at once. */
const HEAD_START = 0.97;
/** A longer wait for a frame counts as this, so that a tab that was hidden does not leap ahead. */
const LONGEST_TICK_MS = 250;

export type Played = Pick<Story, "track" | "moment" | "goTo">;

/** Steps and plays along a story's track. A new track pauses it. */
export class Player {
  readonly track = computed(() => this.story.value?.track);
  readonly lastStep = computed(() => this.track.value?.steps ?? 0);
  private readonly wanted = computed(() => this.story.value?.moment() ?? { step: 0, beat: 0 });
  readonly step = computed(() => Math.min(this.wanted.value.step, this.lastStep.value));
  private readonly lastBeat = computed(() => lastBeat(this.track.value, this.step.value));
  readonly beat = computed(() => {
    const { step, beat = Infinity } = this.wanted.value;
    return Math.min(step > this.step.value ? Infinity : beat, this.lastBeat.value);
  });
  readonly atStart = computed(() => this.step.value === 0 && this.beat.value === 0);
  readonly atEnd = computed(
    () => this.step.value === this.lastStep.value && this.beat.value === this.lastBeat.value,
  );
  private readonly playingOn = signal<Track | undefined>(undefined);
  readonly playing = computed(
    () => this.playingOn.value !== undefined && this.playingOn.value === this.track.value,
  );
  readonly speed = signal(1);

  constructor(
    private readonly story: ReadonlySignal<Played | undefined>,
    /** How long the still on show takes to read. */
    private readonly readingSeconds: () => number = () => STEP_SECONDS,
  ) {}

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
    this.playingOn.value = undefined;
  }

  togglePlay(): void {
    const starts = !this.playing.peek();
    if (starts && this.atEnd.peek()) this.moveTo(0);
    this.playingOn.value = starts && !this.atEnd.peek() ? this.track.peek() : undefined;
  }

  /** Plays the story that comes after this one, once it is there. */
  playNext(): void {
    const before = this.track.peek();
    const stop = this.track.subscribe((track) => {
      if (!track || track === before) return;
      stop();
      this.playingOn.value = track;
    });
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
    const step = clamp(Math.round(wanted), 0, this.lastStep.peek());
    const last = lastBeat(this.track.peek(), step);
    const moment: Moment = { step, beat: Math.min(beat ?? (step === 0 ? 0 : last), last) };
    this.story.peek()?.goTo(moment);
  }

  private play(track: Track): () => void {
    // The whole part of `at` is the step, and its beats share out the fraction: 7.5 is the start of
    // the second of two beats in step 7.
    let at = this.step.peek() + (this.beat.peek() + HEAD_START) / (this.lastBeat.peek() + 1);
    let before = performance.now();
    const isRead = track.steps <= MOST_READ;
    const stepsSweptIn = (seconds: number): number =>
      isRead ? 0 : track.stepAt(track.fractionAt(at) + seconds / SWEEP_SECONDS) - at;

    const tick = (now: number): void => {
      const elapsed = clamp(now - before, 0, LONGEST_TICK_MS);
      const seconds = (elapsed / 1000) * this.speed.peek();
      before = now;
      const isSlow = stepsSweptIn(BEAT_SECONDS) < 1;
      const beats = (): number => (isSlow ? lastBeat(track, Math.floor(at)) + 1 : 1);
      const hold = isRead ? this.readingSeconds() : STEP_SECONDS;
      // The faster of the two limits sets the pace, and each beat takes as long as a plain step.
      at += Math.max(seconds / hold, stepsSweptIn(seconds)) / beats();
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
