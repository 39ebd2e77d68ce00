// The story as a row of small frames, as in the paper's Figure 1.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { number } from "../../picture/format";
import { thumbnailScene } from "../../picture/plot";
import type { Scene } from "../../picture/scene";
import { useResource } from "../../state/resource";
import type { Story } from "../../story/story";
import { keySteps } from "../../story/track";
import type { Watch } from "../../worker/channel";
import { useAsSignal, useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";
import { player, show } from "../page";

/** In pixels: the least and the most that a frame takes of the row, and what lies around it. */
const LEAST_PLACE = 66;
const MOST_PLACE = 104;
const AROUND = 12;
const CAPTION = 26;
const MOST_FRAMES = 8;

interface Thumbnail {
  step: number;
  scene: Scene;
  label: string;
}

async function thumbnails(story: Story, room: number, watch: Watch): Promise<Thumbnail[]> {
  const steps = keySteps(story.track, Math.min(MOST_FRAMES, Math.floor(room / LEAST_PLACE)));
  const side = Math.floor(Math.min(MOST_PLACE, (room + 8) / steps.length)) - AROUND;
  const drawn: Thumbnail[] = [];
  // One by one, so that the plot's own still need not wait behind them all.
  for (const step of steps) {
    const moment = { step, beat: step === 0 ? 0 : undefined };
    const { picture, label } = await story.still(moment, { zoom: undefined, cells: side }, watch);
    drawn.push({ step, label, scene: thumbnailScene(picture, side) });
  }
  return drawn;
}

export function Strip(): JSX.Element {
  const [row, { width, height }] = useSize<HTMLDivElement>();
  const room = useAsSignal(width);
  const strip = useResource((watch) => {
    const story = show.telling.fresh.value;
    return story && story.track.steps > 0 && room.value > 0
      ? thumbnails(story, room.value, watch)
      : undefined;
  });
  const all =
    (strip.pending.value || show.telling.pending.value ? strip.last : strip.fresh).value ?? [];
  // Long words have the room first.
  const frames = height >= (all[0]?.scene.height ?? 0) + CAPTION ? all : [];
  const current = useComputed(() =>
    strip.last.value?.find(({ step }) => step === player.step.value),
  ).value;
  return (
    <div class="strip" ref={row}>
      {frames.map((frame) => (
        <button
          key={frame.step}
          type="button"
          aria-label={`Go to frame ${number(frame.step)}: ${frame.label}`}
          style={{ width: `${frame.scene.width + 4}px` }}
          aria-current={frame === current ? "step" : undefined}
          onClick={() => player.seek(frame.step)}
        >
          <SceneCanvas scene={frame.scene} />
          {frame.label}
        </button>
      ))}
    </div>
  );
}
