// Where each step lies along a timeline.
import { clamp } from "../picture/area";
import type { RecordedRun } from "../worker/pool";

/** Up to this many steps of a run, they are evenly spaced. */
const EVEN_STEPS = 64;
/** About how many of the last steps keep an even spacing on a longer run. */
const EVEN_TAIL = 12;

/** The steps from 0 to `steps`, laid along a timeline. It does not know what they show. */
export interface Track {
  steps: number;
  /** From 0 at the first step to 1 at the last. */
  fractionAt(step: number): number;
  /** The inverse of `fractionAt`, not rounded. */
  stepAt(fraction: number): number;
  /** A number for each step, which the slider shows as the height of a bar. */
  heights?: Uint32Array;
  /** How many beats each step has: things that happen in it one after the other. By default one. */
  beats?: Uint8Array;
}

/** A beat of a step. */
export interface Moment {
  step: number;
  /** From 0. Undefined is the step's last. */
  beat: number | undefined;
}

export function lastBeat(track: Track | undefined, step: number): number {
  return (track?.beats?.[step] ?? 1) - 1;
}

type Scale = (value: number) => number;

/** Equal lengths of this track are equal changes of `scale(step)`. */
function scaledTrack(steps: number, scale: Scale, inverse: Scale): Track {
  const [first, last] = [scale(0), scale(steps)];
  return {
    steps,
    fractionAt: (step) => (steps === 0 ? 0 : (scale(step) - first) / (last - first)),
    stepAt: (fraction) => inverse(first + (last - first) * clamp(fraction, 0, 1)),
  };
}

export function evenTrack(steps: number): Track {
  const same: Scale = (value) => value;
  return scaledTrack(steps, same, same);
}

/**
 * The picture changes most when few rectangles are left. So on a long run, equal lengths of the
 * timeline shrink the family by equal factors.
 */
export function trackOf({ steps, text, beats, widths: heights }: RecordedRun): Track {
  if (steps <= EVEN_STEPS) return { ...evenTrack(steps), beats, heights };
  // `end - step` is the size of the family plus `EVEN_TAIL`, which keeps the logarithm from
  // stretching the very last steps.
  const end = text.length + EVEN_TAIL;
  const shrinking = scaledTrack(
    steps,
    (step) => -Math.log(end - step),
    (scaled) => end - Math.exp(-scaled),
  );
  return { ...shrinking, beats, heights };
}

/** Every step if `most` frames hold them, else steps spread evenly along the timeline. */
export function keySteps(track: Track, most: number): number[] {
  const count = Math.min(track.steps + 1, most);
  const spread = Array.from({ length: count }, (_, at) =>
    Math.round(track.stepAt(at / Math.max(1, count - 1))),
  );
  return [...new Set(spread)];
}

/** Every beat of every step if `most` frames hold them, else the `keySteps`. */
export function keyMoments(track: Track, most: number): Moment[] {
  const steps = keySteps(track, most);
  const beats = steps.flatMap((step) =>
    Array.from({ length: lastBeat(track, step) + 1 }, (_, beat) => ({ step, beat })),
  );
  const allFit = steps.length > track.steps && beats.length <= most;
  return allFit ? beats : steps.map((step) => ({ step, beat: undefined }));
}

/** Which of a story's stills a moment is, counted from 1. */
export function stillNumber({ beats }: Track, { step, beat = 0 }: Moment): number {
  const before = beats?.length ? beats.subarray(0, step).reduce((sum, own) => sum + own, 0) : step;
  return before + beat + 1;
}

/** The moments from one up to the still numbered `until`, or `most` of them, evenly spread. */
export function stretchOf(track: Track, from: Moment, until: number, most: number): Moment[] {
  const all = [from];
  let { step, beat = 0 } = from;
  for (let still = stillNumber(track, from); still < until; still++) {
    [step, beat] = beat < lastBeat(track, step) ? [step, beat + 1] : [step + 1, 0];
    if (step > track.steps) break;
    all.push({ step, beat });
  }
  return keySteps(evenTrack(all.length - 1), most).flatMap((index) => all[index] ?? []);
}
