import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { decomposition } from "../../state/decomposition";
import { type Player, player as runPlayer } from "../../state/player";
import { number } from "../controls/format";

/** Up to this many steps each get a bar of their own. */
const OWN_BARS = 65;
const SHARED_BARS = 160;
const NUMBERED_BARS = 26;

/** The greatest width among each bar's steps. A grid's step has none. */
const bars = computed((): number[] => {
  const shown = decomposition.run.value;
  const along = runPlayer.track.value;
  if (!shown || !along) return [];
  if (shown.steps < OWN_BARS)
    return Array.from({ length: shown.steps + 1 }, (_, at) => shown.widths[at] ?? 0);
  return Array.from({ length: SHARED_BARS }, (_, bar) => {
    const edge = (at: number): number => Math.round(along.stepAt(at / SHARED_BARS));
    let most = 1;
    for (let at = edge(bar), end = edge(bar + 1); at <= end; at++)
      most = Math.max(most, shown.widths[at] ?? 0);
    return most;
  });
});

/** The slider. For the run it is also the chart of widths, and for another player a row of steps. */
export function Scrubber({ player = runPlayer }: { player?: Player }): JSX.Element {
  const isChart = player === runPlayer;
  const dragging = useRef(false);
  const along = player.track.value;
  const heights = isChart ? bars.value : Array.from({ length: player.lastStep.value + 1 }, () => 2);
  const ownBars = !isChart || player.lastStep.value < OWN_BARS;
  const fraction = along?.fractionAt(player.step.value) ?? 0;
  const current = ownBars
    ? player.step.value
    : Math.min(Math.floor(fraction * SHARED_BARS), SHARED_BARS - 1);
  const tallest = Math.max(2, ...heights);

  // The timeline is not linear on a long run, so the slider's own dragging is overruled.
  function onPointer(event: PointerEvent & { currentTarget: HTMLInputElement }): void {
    if (event.type === "pointerdown") {
      dragging.current = true;
      event.currentTarget.setPointerCapture(event.pointerId);
    }
    if (!dragging.current || !along) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const at = (event.clientX - left) / width;
    player.seek(ownBars ? Math.floor(at * heights.length) : along.stepAt(at));
  }

  function onInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (dragging.current) currentTarget.value = String(player.step.peek());
    else player.seek(currentTarget.valueAsNumber);
  }

  // After a tap, the slider's own value arrives only once the finger has lifted.
  function onRelease(): void {
    setTimeout(() => {
      dragging.current = false;
    });
  }

  return (
    <div class="scrubber" data-bars={ownBars ? "own" : "shared"} data-plain={!isChart || undefined}>
      {heights.map((height, bar) => (
        <span
          key={bar}
          aria-hidden="true"
          class={
            height === 0
              ? "bar stall"
              : bar === current
                ? "bar current"
                : bar < current
                  ? "bar past"
                  : "bar"
          }
          style={{ "--height": height === 0 ? 1 : height / tallest }}
          data-width={isChart && heights.length <= NUMBERED_BARS && height > 0 ? height : undefined}
        />
      ))}
      {!ownBars && <span class="playhead" style={{ left: `${fraction * 100}%` }} />}
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${number(player.step.value)} of ${number(player.lastStep.value)}`}
        min={0}
        max={player.lastStep.value}
        value={player.step.value}
        onInput={onInput}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onPointerUp={onRelease}
        onPointerCancel={onRelease}
      />
    </div>
  );
}
