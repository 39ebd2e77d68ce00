import "./timeline.css";
import type { JSX } from "preact";
import type { Player } from "../../state/player";
import { Icon, IconButton } from "../controls/icon";
import { Select } from "../controls/select";
import { useStepKeys } from "./keys";

const SPEEDS = ["0.25", "0.5", "1", "2", "4", "8"].map((factor) => [factor, `${factor}×`] as const);

/** The buttons that step and play. While they are shown, their keys work too. */
export function Transport({ player }: { player: Player }): JSX.Element {
  useStepKeys(player);
  const { lastStep, playing, speed } = player;
  const atStart = player.atStart.value;
  const atEnd = player.atEnd.value;
  return (
    <div class="transport">
      <IconButton icon="first" label="First step" idle={atStart} onClick={() => player.seek(0)} />
      <IconButton
        icon="previous"
        label="Previous step"
        idle={atStart}
        onClick={() => player.advance(-1)}
      />
      <button
        type="button"
        class="button primary play"
        data-idle={(player.track.value && atStart && atEnd) || undefined}
        onClick={() => player.togglePlay()}
      >
        <Icon name={playing.value ? "pause" : "play"} />
        {playing.value ? "Pause" : "Play"}
      </button>
      <IconButton icon="next" label="Next step" idle={atEnd} onClick={() => player.advance(1)} />
      <IconButton
        icon="last"
        label="Last step"
        idle={atEnd}
        onClick={() => player.seek(lastStep.value)}
      />
      <Select
        label="Speed"
        quiet
        value={String(speed.value)}
        options={SPEEDS}
        onChange={(factor) => {
          speed.value = Number(factor);
        }}
      />
    </div>
  );
}
