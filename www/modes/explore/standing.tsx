// Notes beneath a story's words: that it is not ready yet, or that narrower merges are known.
import type { JSX } from "preact";
import { number, sentence } from "../../picture/format";
import { AT_START, NEW_STEP } from "../../state/view";
import { LinkButton } from "../../ui/controls/action";
import { useLasting } from "../../ui/controls/hooks";
import { answer, decomposition, inputs, store, verdicts, width } from "../../ui/page";
import type { RecordedRun } from "../../worker/pool";

/** Why there are no merges to show. */
function Unrecorded(): JSX.Element {
  const { pending, error, stage, stop, restart } = decomposition.recording;
  if (!inputs.pi.values.value)
    return <>The merges are explained here, once there is a permutation.</>;
  if (error.value)
    return <span role="alert">There is no decomposition to show. {sentence(error.value)}</span>;
  return (
    <>
      {pending.value
        ? `Building the decomposition: ${stage.value ?? "starting"}.`
        : "The decomposition was stopped."}{" "}
      <LinkButton onClick={pending.value ? stop : restart}>
        {pending.value ? "Stop decomposing" : "Start again"}
      </LinkButton>
    </>
  );
}

/** One width is on show, that of π, unless the run has another. */
function RunWidth({ run }: { run: RecordedRun }): JSX.Element | null {
  const best = width.bounds.value?.text === run.text ? width.bounds.value : undefined;
  const wide = `${number(run.width)}-wide`;
  if (!run.complete && !run.grid)
    return (
      <p class="aside">
        These merges are {wide}, but stop early.{" "}
        <LinkButton
          onClick={() => store.update({ step: run.steps, beat: undefined }, { mode: "merge" })}
        >
          Go on by hand
        </LinkButton>
      </p>
    );
  if (!best || run.grid || best.upper >= run.width) return null;
  const isOptimal = best.lower === best.upper;
  return (
    <p class="aside">
      These merges are {wide}. The width of π is that of its best merges,{" "}
      {isOptimal ? "" : "at most "}
      {number(best.upper)}.{" "}
      <LinkButton onClick={() => store.update({ merges: best.merges, ...AT_START }, NEW_STEP)}>
        {isOptimal ? "Show the best" : "Show narrower ones"}
      </LinkButton>
    </p>
  );
}

export function RunStanding(): JSX.Element | null {
  const { fresh, error } = decomposition.recording;
  if (useLasting(!fresh.value) || error.value)
    return (
      <p class="aside">
        <Unrecorded />
      </p>
    );
  const isAsked = store.field("step") > 0 || store.field("merges") !== undefined;
  const isOnShow = isAsked && !["structure", "matching"].includes(store.key("panel"));
  return fresh.value && isOnShow ? <RunWidth run={fresh.value} /> : null;
}

/** Why the proof that a link brings is not shown. */
export function ProofStanding(): JSX.Element | null {
  const { claim, ofProof } = width;
  if (!useLasting(!ofProof.value)) return null;
  if (claim.pending.value || decomposition.recording.pending.value)
    return <p class="aside">Checking the proof…</p>;
  return (
    <p class="aside" role="alert">
      {sentence(claim.error.value ?? "there is no proof of a width for this π")}
    </p>
  );
}

export function WhyStanding(): JSX.Element | null {
  const isOfWidth = store.key("why") === "width";
  const verdict = answer.decision.value?.verdict;
  const isThere = isOfWidth
    ? width.bounds.value
    : (answer.occurrence.value ?? answer.avoidance.fresh.value);
  const error = (isOfWidth ? width.refinement : answer.avoidance).error.value;
  if (!useLasting(!isThere)) return null;
  if (error) return <p class="aside">This could not be explained. {sentence(error)}</p>;
  const isComing = isOfWidth || verdict === "avoids" || verdicts.work.pending.value;
  return (
    <p class="aside">
      {isComing ? "Gathering the evidence…" : "There is no verdict to explain yet."}
    </p>
  );
}
