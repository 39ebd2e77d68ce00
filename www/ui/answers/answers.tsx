import { Inputs } from "../inputs/inputs";
import "./answers.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { number, patternName, sentence } from "../../picture/format";
import type { Decision, Standing } from "../../state/verdicts";
import { useLasting } from "../controls/hooks";
import { answer, inputs, verdicts } from "../page";
import { Doubts } from "./doubts";
import { MissingPatterns } from "./missing";
import { Place, Stepper } from "./occurrence";
import { Undecided, Working } from "./open-question";
import { PatternSet } from "./pattern-set";
import { ShowWhy } from "./show-why";
import { Tally } from "./tally";
import { Width } from "./width";

/** A longer headline is set in smaller type. */
const SHORT_HEADLINE = 18;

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

/** Where the pattern is. In a set, it says which pattern it speaks of. */
function Findings({ found, name }: { found: Decision; name: string | undefined }): JSX.Element {
  const positions = answer.occurrence.value ?? found.positions;
  const subject = name && <b>{name} </b>;
  return (
    <>
      {positions && (
        <p class="aside">
          {subject}
          <Place text={found.text} positions={positions} />
        </p>
      )}
      {inputs.refused.value && (
        <p class="aside">This is for the last π and σ that could be read.</p>
      )}
      <p class="aside parts" hidden={inputs.refused.value}>
        {!positions && (
          <span title={sentence(found.reason)}>
            {subject}
            {name ? "does not occur" : "proved"}
          </span>
        )}
        {positions && (
          <span>
            <Tally />
            <Stepper />
          </span>
        )}
        <ShowWhy subject="answer" />
      </p>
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
      <h2 class="headline" data-long={title.length > SHORT_HEADLINE || undefined}>
        {title}
      </h2>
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
        <h2 class="headline">Working…</h2>
        <Working name={undefined} />
        <div class="progress" />
      </>
    );
  }
  if (inputs.pi.values.value) return <MissingPatterns />;
  return (
    <>
      <h2 class="headline">No permutation yet</h2>
      <p class="aside">Give π and a pattern σ, such as 132, to see whether π contains it.</p>
    </>
  );
}

/** The two text boxes, the verdict and the width, what they rest on, and a set's row of patterns. */
export function Question(): JSX.Element {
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
      <Inputs />
      <div class="answers" data-stale={inputs.refused.value || undefined}>
        <div class="verdict" role="status" data-verdict={verdict} data-look={known}>
          {standing ? (
            <Report standing={standing} working={working} />
          ) : (
            <Unasked reading={reading && (slow || !inputs.pi.values.value)} />
          )}
        </div>
        {inputs.pi.values.value && <Width />}
      </div>
      <div class="doubts" aria-live="polite">
        <Doubts standing={standing} />
      </div>
      {standing && standing.patterns.length > 1 && <PatternSet standing={standing} />}
    </>
  );
}
