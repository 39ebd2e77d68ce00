// A story in time: how long each step is held, and the motion of a merge between two of them.
import type { Drawing } from "./drawings";
import type { Cel } from "./gif";
import { plainSentence } from "./sentence";

/** How far a merge has got in each of its frames, and how long each of those lasts. */
const MOTIONS = [0.2, 0.3, 0.4, 0.5, 0.6, 0.8];
const MOTION_MS = 70;
/** A step is held this long, or for as long as its sentence takes to read. */
const HOLD_MS = 900;
const WORD_MS = 160;
/** A pause that shows where the loop ends. */
const END_MS = 1500;

export function celsOf({ parts }: Drawing, hasSentences: boolean): Cel[] {
  return parts.flatMap(({ figure, scene, words, moving }, index): Cel[] => {
    const { step, gridding } = figure.frame;
    const isMerge = (gridding?.kind ?? "merge") === "merge";
    const followsOn = isMerge && step - 1 === parts[index - 1]?.figure.frame.step;
    const motion = (followsOn ? MOTIONS : []).map((share) => ({
      draw: () => moving?.(share) ?? scene,
      milliseconds: MOTION_MS,
    }));
    const reading = hasSentences ? WORD_MS * plainSentence(words).split(" ").length : 0;
    const hold = Math.max(HOLD_MS, reading) + (index === parts.length - 1 ? END_MS : 0);
    return [...motion, { draw: () => scene, milliseconds: hold }];
  });
}
