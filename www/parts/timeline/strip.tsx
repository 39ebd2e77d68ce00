import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Frame } from "#wasm";
import { thumbnailScene } from "../../drawing/plot-scene";
import { wholeView } from "../../drawing/projection";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import { useResource } from "../../state/resource";
import { trackOf } from "../../state/track";
import type { Watch } from "../../worker/channel";
import type { Run } from "../../worker/pool";
import { number } from "../controls/format";
import { useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";

/** Every step if `most` frames hold them, else steps spread evenly along the timeline. */
export function keySteps(shown: Run, most: number): number[] {
  const track = trackOf(shown);
  const count = Math.min(shown.steps + 1, most);
  const spread = Array.from({ length: count }, (_, at) =>
    Math.round(track.stepAt(at / Math.max(1, count - 1))),
  );
  return [...new Set(spread)];
}

/** Whole-plot frames, asked for one by one so that the plot's own need not wait behind them. */
export async function stripFrames(
  shown: Run,
  steps: number[],
  cells: number,
  watch?: Watch,
): Promise<Frame[]> {
  const frames: Frame[] = [];
  for (const at of steps)
    frames.push(await shown.ask("frame", [at, wholeView(shown.text.length), cells], watch));
  return frames;
}

/** The merge that follows, as under the frames of Figure 1, or else the step. */
export function caption(shown: Run, frame: Frame, everyStep: boolean): string {
  if (frame.step === shown.steps && (shown.grid || shown.complete))
    return shown.grid ? "grid" : "done";
  if (!everyStep || !frame.next) return number(frame.step);
  return frame.next.parts.map((part) => part.label + 1).join(" + ");
}

export function Strip(): JSX.Element {
  const [row, { width }] = useSize<HTMLDivElement>();
  const room = useSignal(0);
  useLayoutEffect(() => {
    room.value = width;
  }, [width, room]);
  const strip = useResource((watch) => {
    const shown = decomposition.run.value;
    if (!shown || room.value === 0) return undefined;
    const fitting = Math.min(10, Math.floor(room.value / 62));
    const steps = keySteps(shown, shown.steps < fitting ? fitting : Math.min(8, fitting));
    const side = Math.floor(
      Math.min(room.value / Math.max(steps.length, Math.min(8, fitting)) - 14, innerHeight / 11.5),
    );
    return stripFrames(shown, steps, side, watch).then((frames) =>
      frames.map((frame) => ({
        step: frame.step,
        scene: thumbnailScene(shown, frame, side),
        caption: caption(shown, frame, steps.length > shown.steps),
      })),
    );
  });
  const frames = strip.last.value ?? [];
  const current = useComputed(() =>
    strip.last.value?.findLast((frame) => frame.step <= player.step.value),
  ).value;
  return (
    <div class="strip" ref={row}>
      {frames.map((frame) => (
        <button
          key={frame.step}
          type="button"
          aria-label={`Go to frame ${number(frame.step)}: ${frame.caption}`}
          aria-current={frame === current ? "step" : undefined}
          onClick={() => player.seek(frame.step)}
        >
          <SceneCanvas scene={frame.scene} />
          {frame.caption}
        </button>
      ))}
    </div>
  );
}
