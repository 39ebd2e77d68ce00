import { effect } from "@preact/signals";
import { appearance } from "../../state/appearance";
import { player } from "../../state/player";
import { plot } from "../../state/plot";

const MOTION_MS = 700;
/** Past this many rectangles and points, a merge is too small a change to be worth a motion. */
const MAX_MOVING = 600;

/** Animates each step forward by one, within a run or into a run that continues it. */
export function animateMerges(): () => void {
  let before: { text: Uint32Array; step: number } | undefined;
  let request = 0;
  return effect(() => {
    if (!plot.framed.last.value) return;
    const { run, frame } = plot.framed.last.value;
    const advance = before?.text === run.text ? frame.step - before.step : Number.NaN;
    before = { text: run.text, step: frame.step };
    if (advance === 0) return;
    cancelAnimationFrame(request);
    const simple =
      frame.picture.pointRasters.length === 0 &&
      frame.picture.points.length + frame.picture.rectangles.length <= MAX_MOVING;
    const moves = advance === 1 && simple && !appearance.reducedMotion.peek();
    plot.motion.value = moves ? 0 : 1;
    if (!moves) return;
    const start = performance.now();
    const duration = player.playing.peek()
      ? MOTION_MS / Math.max(1, player.speed.peek(), frame.size / 12)
      : MOTION_MS;
    request = requestAnimationFrame(function tick(now: number): void {
      plot.motion.value = Math.max(0, Math.min(1, (now - start) / duration));
      if (plot.motion.peek() < 1) request = requestAnimationFrame(tick);
    });
  });
}
