import "./answers.css";
import type { JSX } from "preact";
import { answer } from "../../state/answer";
import { inputs, pi } from "../../state/inputs";
import { oneLine, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";
import { MiniPlot } from "../controls/mini-plot";
import { Place, Stepper, Tally } from "./occurrence";

function Undecided({ reason }: { reason: string }): JSX.Element {
  const longer = Math.min(3600, answer.seconds.value * 6);
  return (
    <>
      <h2>Undecided</h2>
      <p class="why">
        {sentence(reason)}{" "}
        <button type="button" class="link" onClick={() => answer.allowSeconds(longer)}>
          Give it more time ({longer < 120 ? `${longer} seconds` : `${longer / 60} minutes`})
        </button>
      </p>
    </>
  );
}

function Working(): JSX.Element {
  return (
    <>
      <h2>Working…</h2>
      <p class="why">
        {sentence(
          answer.decision.pending.value
            ? (answer.decision.stage.value ?? "searching")
            : "reading the input",
        )}{" "}
        {answer.decision.pending.value && (
          <button type="button" class="link" onClick={answer.decision.stop}>
            Stop
          </button>
        )}
      </p>
      <div class="progress" />
    </>
  );
}

function Decided({
  found,
}: {
  found: NonNullable<typeof answer.decision.last.value>;
}): JSX.Element {
  if (found.verdict === "undecided") return <Undecided reason={found.reason} />;
  const positions = answer.occurrence.value ?? found.positions;
  const picked = positions !== undefined && positions === answer.fromGrid.fresh.value;
  return (
    <>
      <div class="verdict-line">
        <h2>
          π {found.verdict} {oneLine(found.pattern)}
        </h2>
        {positions && <Stepper positions={positions} length={found.text.length} />}
      </div>
      {positions && <Place text={found.text} positions={positions} />}
      {inputs.refused.value ? (
        <p class="why">
          <b>This is for the last π and σ that could be read.</b>
        </p>
      ) : (
        <p class="why">
          {picked
            ? "Picked out of the grid: in column i, the point of row σ(i)."
            : sentence(found.reason)}{" "}
          {positions && <Tally />}
        </p>
      )}
    </>
  );
}

export function Verdict(): JSX.Element {
  const working = !inputs.settled.value || answer.decision.pending.value;
  const slow = useLasting(working);
  const asked = answer.question.value;
  // Quick work leaves the old answer in place for an instant, which flickers less.
  const found = working ? answer.decision.last.value : answer.decision.fresh.value;
  const verdict = working ? "working" : asked && (found?.verdict ?? "undecided");
  const look = slow || !asked ? undefined : found?.verdict;
  return (
    <div
      class="verdict card"
      role="status"
      data-verdict={verdict}
      data-look={look}
      data-stale={inputs.refused.value || undefined}
    >
      {asked && <MiniPlot values={asked.pattern} />}
      <div class="verdict-text">
        {slow || (working && !found) ? (
          <Working />
        ) : !asked ? (
          <>
            <h2>{pi.values.value ? "No pattern yet" : "No permutation yet"}</h2>
            <p class="why">Give π and a pattern σ, such as 132, to see whether π contains it.</p>
          </>
        ) : found ? (
          <Decided found={found} />
        ) : (
          <Undecided reason={answer.decision.error.value ?? "the search was stopped"} />
        )}
      </div>
    </div>
  );
}
