import { computed } from "@preact/signals";
import type { Frame } from "#wasm";
import { ALL_LAYERS } from "../../drawing/figure";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import type { Story } from "../../state/story";
import type { Run } from "../../worker/pool";
import { number } from "../controls/format";
import { nameOfText } from "../controls/names";
import { Facts } from "./step-sentence";

/** The merge that follows, as under the frames of Figure 1, or else the step. */
function labelOf(run: Run, frame: Frame, isAmongAll: boolean): string {
  if (frame.step === run.steps && (run.grid || run.complete)) return run.grid ? "grid" : "done";
  if (!isAmongAll || !frame.next) return number(frame.step);
  return frame.next.parts.map((part) => part.label + 1).join(" + ");
}

/** The run in the picture, as a story. */
export const runStory = computed((): Story | undefined => {
  const [run, track] = [decomposition.run.value, player.track.value];
  if (!run || !track) return undefined;
  return {
    text: run.text,
    prefix: "",
    title: `Merging ${nameOfText(run.text)}`,
    player,
    track,
    async still(step, { viewport, cells, isAmongAll }, watch) {
      const frame = await run.ask("frame", [step, viewport, cells], watch);
      const label = labelOf(run, frame, isAmongAll);
      const [count, wide] = [`step ${number(frame.step)}`, `${number(frame.width)}-wide`];
      return {
        figure: { run, frame, viewport, layers: ALL_LAYERS },
        words: <Facts run={run} frame={frame} />,
        label,
        caption: isAmongAll ? `${count}: ${wide}` : count,
        detail: isAmongAll ? (frame.next ? `next: ${label}` : "") : wide,
      };
    },
  };
});
