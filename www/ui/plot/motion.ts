import { effect, signal } from "@preact/signals";
import { clamp } from "../../picture/area";
import { appearance } from "../appearance";
import { player, show } from "../page";

const MOTION_MS = 700;

/** How far the still's motion has got, from 0 to 1. */
export const motion = signal(1);

/** Plays the motion of each still that follows the one before it. Returns the function that ends it. */
export function playMotions(): () => void {
  let before: { text: Uint32Array; order: number } | undefined;
  let request = 0;
  return effect(() => {
    const still = show.shown.value?.still;
    if (!still) return;
    const { text } = still.picture;
    const order = still.motion ?? show.shown.value?.step ?? 0;
    const advance = before?.text === text ? order - before.order : Number.NaN;
    before = { text, order };
    if (advance === 0) return;
    cancelAnimationFrame(request);
    const moves = advance === 1 && still.motion !== undefined && !appearance.reducedMotion.peek();
    motion.value = moves ? 0 : 1;
    if (!moves) return;
    const start = performance.now();
    // Many steps go by quickly, and their motions must keep up.
    const haste = player.playing.peek()
      ? Math.max(1, player.speed.peek(), (text.length - order) / 12)
      : 1;
    request = requestAnimationFrame(function tick(now: number): void {
      motion.value = clamp(((now - start) * haste) / MOTION_MS, 0, 1);
      if (motion.peek() < 1) request = requestAnimationFrame(tick);
    });
  });
}
