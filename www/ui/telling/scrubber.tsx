import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { number } from "../../picture/format";
import type { Player } from "../../story/player";
import type { Track } from "../../story/track";

/** Up to this many steps each get a bar of their own. */
const OWN_BARS = 65;
const SHARED_BARS = 100;
const NUMBERED_BARS = 20;

/** The greatest height among each bar's steps. A grid's step has none. */
function barsOf({ steps, heights, stepAt }: Track): number[] {
  if (steps < OWN_BARS || !heights)
    return Array.from({ length: Math.min(steps + 1, SHARED_BARS) }, (_, at) =>
      heights ? (heights[at] ?? 0) : 1,
    );
  return Array.from({ length: SHARED_BARS }, (_, bar) => {
    const edge = (at: number): number => Math.round(stepAt(at / SHARED_BARS));
    let most = 1;
    for (let at = edge(bar), end = edge(bar + 1); at <= end; at++)
      most = Math.max(most, heights[at] ?? 0);
    return most;
  });
}

/** The slider. For a run it is also the chart of its widths. */
export function Scrubber({ player }: { player: Player }): JSX.Element {
  const dragging = useRef(false);
  const along = player.track.value;
  const heights = useMemo(() => (along ? barsOf(along) : []), [along]);
  const isChart = along?.heights !== undefined;
  const ownBars = heights.length === player.lastStep.value + 1;
  const fraction = along?.fractionAt(player.step.value) ?? 0;
  const current = ownBars
    ? player.step.value
    : Math.min(Math.floor(fraction * SHARED_BARS), SHARED_BARS - 1);
  const tallest = Math.max(3, ...heights);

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
    <div
      class="scrubber"
      title={isChart ? "The width of the family at each step" : undefined}
      data-bars={ownBars ? "own" : "shared"}
      data-plain={!isChart || undefined}
    >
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
        class="unseen"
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
