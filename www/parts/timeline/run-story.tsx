import { computed } from "@preact/signals";
import type { Frame } from "#wasm";
import { ALL_LAYERS } from "../../drawing/figure";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import type { Story } from "../../state/story";
import { number } from "../controls/format";
import { nameOfText } from "../controls/names";
import { Facts } from "./facts";
import { partsOf } from "./merge-words";

/** The merge that the frame's sentence tells of, or among only some of the frames its step. */
function labelOf({ step, last, gridding }: Frame, isAmongAll: boolean): string {
  if (gridding?.kind === "grid") return "grid";
  if (!last) return "start";
  if (!isAmongAll) return step < 1000 ? `step ${step}` : number(step);
  return `${partsOf(last)
    .map((label) => label + 1)
    .join("+")} → ${last.made.label + 1}`;
}

/** The run in the picture, as a story. */
export const runStory = computed((): Story | undefined => {
  const run = decomposition.run.value;
  const track = player.track.value;
  if (!run || !track) return undefined;
  return {
    text: run.text,
    prefix: "",
    title: `Merging ${nameOfText(run.text)}`,
    player,
    track,
    async still(step, { viewport, cells, isAmongAll, beat, layers = ALL_LAYERS }, watch) {
      const frame = await run.ask("frame", [step, viewport, cells, beat], watch);
      const label = labelOf(frame, isAmongAll);
      const count = `step ${number(frame.step)}`;
      const wide = `${number(frame.width)}-wide`;
      return {
        figure: { run, frame, viewport, layers },
        words: <Facts run={run} frame={frame} layers={layers} />,
        label,
        caption: isAmongAll ? `${count}: ${wide}` : count,
        detail: isAmongAll
          ? frame.next
            ? `next: ${partsOf(frame.next)
                .map((label) => label + 1)
                .join(" + ")}`
            : ""
          : wide,
      };
    },
  };
});
