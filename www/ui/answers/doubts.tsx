// What was assumed, said as loudly as the answer that rests on it.
import "./doubts.css";
import type { ComponentChildren, JSX } from "preact";
import { capitalised, number, patternName, sentence } from "../../picture/format";
import type { Input } from "../../state/inputs";
import type { Standing } from "../../state/verdicts";
import { Action } from "../controls/action";
import { inputs } from "../page";

const { pi, sigma } = inputs;

interface NoteProps {
  /** A choice that the user has made needs no warning. */
  calm?: boolean;
  children: ComponentChildren;
}

function Note({ calm, children }: NoteProps): JSX.Element {
  return (
    <div class="doubt" data-calm={calm || undefined}>
      {children}
    </div>
  );
}

/** The reader's doubts about the text in one box, each with the other reading. */
export function ReadingDoubts({ input }: { input: Input }): JSX.Element {
  return (
    <>
      {input.report.value?.doubts.map(({ message, offer }) => (
        <Note key={message}>
          <p>
            <b>Check {input === pi ? "π" : "σ"}.</b> {sentence(message)}
          </p>
          {offer && (
            <Action onClick={() => input.readAs(offer.options)}>{capitalised(offer.label)}</Action>
          )}
        </Note>
      ))}
    </>
  );
}

function restingOnTies({ patterns, decisions }: Standing): string | undefined {
  const resting = decisions.filter((found) => found?.restsOnTie);
  const [first] = resting;
  if (!first) return undefined;
  if (patterns.length === 1) return "This answer rests on a tie.";
  if (resting.length > 1) return `${number(resting.length)} verdicts rest on a tie.`;
  return `The verdict on ${patternName(first.pattern, decisions.indexOf(first))} rests on a tie.`;
}

function TiesNote({ standing }: { standing: Standing | undefined }): JSX.Element | null {
  const resting = standing && restingOnTies(standing);
  const kept = pi.keepsTies.value;
  if (!pi.report.value || !(kept || resting)) return null;
  return (
    <Note calm={kept}>
      <p>
        <b>{kept ? "Ties are kept:" : resting}</b>{" "}
        {kept
          ? "no occurrence uses two equal values. The merges and the width break them."
          : "The earlier value counts as smaller."}
      </p>
      <Action onClick={() => pi.switchTies()}>{kept ? "Break ties" : "Keep ties"}</Action>
    </Note>
  );
}

export function Doubts({ standing }: { standing: Standing | undefined }): JSX.Element {
  return (
    <>
      <ReadingDoubts input={pi} />
      <ReadingDoubts input={sigma} />
      <TiesNote standing={standing} />
    </>
  );
}
