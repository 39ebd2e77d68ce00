// A story in time: how long each still is held, and the motion between two of them.
import { readingSeconds } from "../../story/story";
import { type Drawing, figureOf } from "./drawings";
import type { Cel } from "./gif";

/** How far a motion has got in each of its frames, and how long each of those lasts. */
const MOTIONS = [0.2, 0.3, 0.4, 0.5, 0.6, 0.8];
const MOTION_MS = 70;
/** A still without words is held this long. */
const HOLD_MS = 900;
/** A pause that shows where the loop ends. */
const END_MS = 1500;

export function celsOf({ order, stills, scenes, scene: shown }: Drawing): Cel[] {
  return stills.flatMap((still, index): Cel[] => {
    const scene = scenes[index] ?? shown;
    const before = stills[index - 1];
    const followsOn = before && still.motion === (before.motion ?? index - 1) + 1;
    const motion = (followsOn ? MOTIONS : []).map((share) => ({
      draw: () => ({ ...figureOf(still, order, share), height: scene.height }),
      milliseconds: MOTION_MS,
    }));
    const hold = order.hasWords ? 1000 * readingSeconds(still) : HOLD_MS;
    return [
      ...motion,
      { draw: () => scene, milliseconds: hold + (index === stills.length - 1 ? END_MS : 0) },
    ];
  });
}
