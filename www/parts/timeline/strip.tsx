import { type ReadonlySignal, useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { thumbnailScene } from "../../drawing/plot-scene";
import { wholeView } from "../../drawing/projection";
import type { Scene } from "../../drawing/scene";
import { useResource } from "../../state/resource";
import { keySteps, type Story } from "../../state/story";
import type { Watch } from "../../worker/channel";
import { number } from "../controls/format";
import { useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";

/** Pixels for a caption such as "12+14 → 16", and a gap. */
const CAPTION_WIDTH = 67;

interface Thumbnail {
  step: number;
  scene: Scene;
  label: string;
}

/** As many as fit, asked for one by one so that the plot's own frame need not wait behind them. */
async function thumbnails(
  story: Story,
  room: number,
  isRoomy: boolean,
  watch: Watch,
): Promise<Thumbnail[]> {
  const { track, text } = story;
  const [fewest, tallest] = isRoomy ? [4, 1 / 7] : [8, 1 / 11.5];
  const fitting = Math.min(10, Math.floor(room / CAPTION_WIDTH));
  const steps = keySteps(track, track.steps < fitting ? fitting : Math.min(8, fitting));
  const side = Math.floor(
    Math.min(room / Math.max(steps.length, Math.min(fewest, fitting)) - 14, innerHeight * tallest),
  );
  const shot = {
    viewport: wholeView(text.length),
    cells: side,
    isAmongAll: steps.length > track.steps,
  };
  const drawn: Thumbnail[] = [];
  for (const step of steps) {
    const { figure, label } = await story.still(step, shot, watch);
    drawn.push({ step, label, scene: thumbnailScene(figure, side) });
  }
  return drawn;
}

interface StripProps {
  story: ReadonlySignal<Story | undefined>;
  /** Lets a few frames grow larger. */
  isRoomy?: boolean;
}

export function Strip({ story, isRoomy = false }: StripProps): JSX.Element {
  const [row, { width }] = useSize<HTMLDivElement>();
  const room = useSignal(0);
  useLayoutEffect(() => {
    room.value = width;
  }, [width, room]);
  const strip = useResource((watch) =>
    story.value && room.value > 0 ? thumbnails(story.value, room.value, isRoomy, watch) : undefined,
  );
  const frames = (story.value && strip.last.value) ?? [];
  const current = useComputed(() =>
    strip.last.value?.find((frame) => frame.step === story.value?.player.step.value),
  ).value;
  return (
    <div class="strip" ref={row}>
      {frames.map((frame) => (
        <button
          key={frame.step}
          type="button"
          aria-label={`Go to frame ${number(frame.step)}: ${frame.label}`}
          aria-current={frame === current ? "step" : undefined}
          onClick={() => story.value?.player.seek(frame.step)}
        >
          <SceneCanvas scene={frame.scene} />
          {frame.label}
        </button>
      ))}
    </div>
  );
}
