import "./step-sentence.css";
import type { JSX } from "preact";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import { number, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";
import { Facts } from "./facts";

/** Why there is no decomposition to speak of, if there is none. */
function Unrecorded(): JSX.Element {
  const { pending, error, stage, stop, restart } = decomposition.recording;
  if (!pi.values.value) return <>The merges are told here, once there is a permutation.</>;
  if (error.value)
    return <span role="alert">There is no decomposition to show. {sentence(error.value)}</span>;
  return (
    <>
      {pending.value
        ? `Building the decomposition: ${stage.value ?? "starting"}.`
        : "The decomposition was stopped."}{" "}
      <button type="button" class="link" onClick={pending.value ? stop : restart}>
        {pending.value ? "Stop decomposing" : "Start again"}
      </button>
      {pending.value && <span class="progress" />}
    </>
  );
}

/** This step's facts, with its numbers. */
export function StepSentence(): JSX.Element {
  const shown = plot.figure.value;
  const unrecorded =
    useLasting(!decomposition.recording.fresh.value) || decomposition.recording.error.value;
  return (
    <section class="step-sentence card" aria-label="This step">
      <p aria-live={player.playing.value ? "off" : "polite"} aria-atomic="true">
        {unrecorded ? (
          <Unrecorded />
        ) : (
          shown && (
            <>
              <span class="step-count">
                Step {number(shown.frame.step)} of {number(shown.run.steps)}
              </span>{" "}
              <Facts run={shown.run} frame={shown.frame} layers={shown.layers} />
            </>
          )
        )}
      </p>
    </section>
  );
}
