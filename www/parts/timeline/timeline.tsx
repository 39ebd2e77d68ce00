import "./timeline.css";
import type { ComponentChildren, JSX } from "preact";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import { modeId, store } from "../../state/store";
import { widthOfPi } from "../../state/width";
import type { RecordedRun } from "../../worker/pool";
import { LinkButton } from "../controls/action";
import { number } from "../controls/format";
import { runStory } from "./run-story";
import { Scrubber } from "./scrubber";
import { Strip } from "./strip";
import { Transport } from "./transport";

function RunWidth({ shown }: { shown: RecordedRun }): JSX.Element {
  const best = widthOfPi.bounds.value?.text === shown.text ? widthOfPi.bounds.value : undefined;
  const wide = <b>{number(shown.width)}-wide</b>;
  if (shown.grid) return <span>The merges before the stall are {wide}.</span>;
  if (!shown.complete) {
    const goOn = (): void => {
      player.seek(shown.steps);
      modeId.value = "merge";
    };
    return (
      <span>
        These merges are {wide}, but stop early.{" "}
        <LinkButton onClick={goOn}>Go on by hand</LinkButton>
      </span>
    );
  }
  if (!best || best.upper >= shown.width) {
    return (
      <span>
        This decomposition is {wide}
        {best?.lower === shown.width && ", which is optimal"}.
      </span>
    );
  }
  return (
    <span>
      This decomposition is {wide}.{" "}
      <button
        type="button"
        class="link"
        onClick={() => store.update({ merges: best.merges, step: 0 })}
      >
        {best.lower === best.upper ? "Show an optimal one" : "Show a narrower one"}
      </button>
    </span>
  );
}

/** Transport, the width at each step as a slider, and the strip. Children go beside the transport. */
export function Timeline({ children }: { children?: ComponentChildren }): JSX.Element {
  const shown = decomposition.run.value;
  return (
    <section class="timeline card" aria-label="Timeline">
      <div class="timeline-controls">
        <Transport player={player} />
        <div class="timeline-extras">{children}</div>
      </div>
      <p class="timeline-caption">
        <span>Width at each step</span> {shown && shown.merges > 0 && <RunWidth shown={shown} />}
      </p>
      <Scrubber />
      <Strip story={runStory} />
    </section>
  );
}
