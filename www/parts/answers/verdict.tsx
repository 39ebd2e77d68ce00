import "./answers.css";
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { answer } from "../../state/answer";
import { inputs, pi } from "../../state/inputs";
import { plot } from "../../state/plot";
import { type Decision, engine, type Standing, verdicts } from "../../state/verdicts";
import { number, patternName, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";
import { MissingPatterns } from "../why/missing";
import { ShowWhy } from "../why/show-why";
import { why } from "../why/why";
import { Doubts } from "./doubts";
import { Place, Stepper } from "./occurrence";
import { Undecided, Working } from "./open-question";
import { PatternSet } from "./pattern-set";
import { SketchButton } from "./sketch/panel";
import { Tally } from "./tally";

/** A longer headline is set in smaller type. */
const SHORT_HEADLINE = 18;

/** The verdict's own "why" rings the occurrence itself, in place of the plot's layer. */
const isRinged = computed(
  () =>
    (why.isShown.value && why.subject.value === "answer") ||
    plot.figure.value?.layers.occurrence !== false,
);

/** A set is contained as soon as one of its patterns is. Undefined while that is open. */
function overall({ patterns, contained, avoided }: Standing): "contains" | "avoids" | undefined {
  return contained > 0 ? "contains" : avoided === patterns.length ? "avoids" : undefined;
}

function headline(standing: Standing, working: boolean): string {
  const { patterns, contained, avoided } = standing;
  const verdict = overall(standing);
  const [first] = patterns;
  const size = patterns.length;
  if (!verdict || !first) return working ? "Working…" : "Undecided";
  if (size === 1) return `π ${verdict} ${patternName(first)}`;
  if (contained === size || avoided === size)
    return `π ${verdict} ${size === 2 ? "both" : `all ${number(size)}`} patterns`;
  const share = `${number(contained)} of ${number(size)}`;
  return contained + avoided < size
    ? `π contains at least ${share}`
    : `π contains ${share} patterns`;
}

/** Where the pattern is and how that was found. In a set, it says which pattern it speaks of. */
function Findings({ found, name }: { found: Decision; name: string | undefined }): JSX.Element {
  const positions = answer.occurrence.value ?? found.positions;
  const picked = positions !== undefined && positions === answer.fromGrid.fresh.value;
  // An occurrence needs no argument, and that of an unasked method names cells or blocks not drawn.
  const speaksForItself = positions !== undefined && engine.value === "auto";
  return (
    <>
      {positions && (
        <div class="verdict-occurrence">
          <Place text={found.text} positions={positions} name={name} />
          <Stepper positions={positions} length={found.text.values.length} />
        </div>
      )}
      {name && !positions && (
        <p class="verdict-subject">
          <b>{name}</b> does not occur.
        </p>
      )}
      {inputs.refused.value ? (
        <p class="why">
          <b>This is for the last π and σ that could be read.</b>
        </p>
      ) : (
        <p class="why">
          {picked
            ? "Picked out of the grid: in column i, the point of row σ(i)."
            : speaksForItself
              ? isRinged.value && "Ringed in the plot."
              : sentence(found.reason)}{" "}
          {positions && <Tally />}
        </p>
      )}
    </>
  );
}

function Report({ standing, working }: { standing: Standing; working: boolean }): JSX.Element {
  const { patterns, decisions, chosen } = standing;
  const pattern = patterns[chosen];
  const found = decisions[chosen];
  const name = pattern && patterns.length > 1 ? patternName(pattern, chosen) : undefined;
  const title = headline(standing, working);

  return (
    <>
      <div class="verdict-line">
        <h2 data-long={title.length > SHORT_HEADLINE || undefined}>{title}</h2>

        {found && found.verdict !== "undecided" && <ShowWhy subject="answer" />}
      </div>
      {found && found.verdict !== "undecided" ? (
        <Findings found={found} name={name} />
      ) : !found && working ? (
        <Working name={name} />
      ) : (
        <Undecided found={found} name={name} />
      )}
      {working && found === undefined && <div class="progress" />}
    </>
  );
}

function Unasked({ reading }: { reading: boolean }): JSX.Element {
  if (reading) {
    return (
      <>
        <h2>Working…</h2>
        <Working name={undefined} />
        <div class="progress" />
      </>
    );
  }
  if (pi.values.value) return <MissingPatterns />;
  return (
    <>
      <h2>No permutation yet</h2>
      <p class="why">Give π and a pattern σ, such as 132, to see whether π contains it.</p>
    </>
  );
}

/** The card with the verdict and, for a set, the row of its patterns. */
export function Verdict(): JSX.Element {
  const now = verdicts.standing.value;
  const reading = !inputs.settled.value;
  const working = reading || verdicts.work.pending.value;
  const waiting = reading || (working && !now?.decisions.some(Boolean));
  const slow = useLasting(waiting);
  // Quick work leaves the old answer in place for an instant, which flickers less.
  const kept = useRef(now);
  if (!waiting || slow || !kept.current) kept.current = now;
  const standing = slow && reading ? undefined : kept.current;
  const known = standing && overall(standing);
  const verdict = waiting || (working && !known) ? "working" : now && (known ?? "undecided");
  return (
    <>
      <div
        class="verdict card"
        role="status"
        data-verdict={verdict}
        data-look={known}
        data-stale={inputs.refused.value || undefined}
      >
        {standing && <SketchButton standing={standing} />}
        <div class="verdict-text">
          {standing ? (
            <Report standing={standing} working={working} />
          ) : (
            <Unasked reading={reading && (slow || !pi.values.value)} />
          )}
        </div>
        <Doubts standing={standing} />
      </div>
      {standing && standing.patterns.length > 1 && <PatternSet standing={standing} />}
    </>
  );
}
