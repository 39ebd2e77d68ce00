import "./transport.css";
import type { JSX } from "preact";
import type { Player } from "../../story/player";
import { IconButton } from "../controls/icon";
import { Select } from "../controls/select";
import { Scrubber } from "./scrubber";

const SPEEDS = ["0.25", "0.5", "1", "2", "4", "8"].map((factor) => [factor, `${factor}×`] as const);

/** The buttons that step and play, and the slider. */
export function Transport({ player }: { player: Player }): JSX.Element {
  const { playing, speed } = player;
  const [atStart, atEnd] = [player.atStart.value, player.atEnd.value];
  return (
    <div class="transport">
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
        {playing.value ? "Pause" : "Play"}
      </button>
      <IconButton icon="next" label="Next step" idle={atEnd} onClick={() => player.advance(1)} />
      <Scrubber player={player} />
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
