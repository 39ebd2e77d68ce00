// How a box's text was read, or why it was not. What needs no saying is not said.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReportOffer, ReportRefusal } from "#wasm";
import { capitalised, number, sentence } from "../../picture/format";
import type { Input } from "../../state/inputs";
import { LinkButton } from "../controls/action";
import { useLasting } from "../controls/hooks";
import { LETTERS, MOST_SHOWN } from "./text-box";

const EXCERPT = 24;
/** A table has an offer for each of its columns. The likeliest come first. */
const MOST_OFFERS = 8;
/** One list of whole numbers, with nothing else. */
const PLAIN = { pi: /^[\d\s,]*$/, sigma: /^[\d ]*$/ };

type Span = [start: number, end: number];

function Offers({ input, offers }: { input: Input; offers: ReportOffer[] }): JSX.Element {
  return (
    <span class="other-readings">
      {offers.slice(0, MOST_OFFERS).map(({ label, options }) => (
        <LinkButton key={options} onClick={() => input.readAs(options)}>
          {capitalised(input.refusal.value ? label : `or ${label}`)}
        </LinkButton>
      ))}
    </span>
  );
}

/** Changes one place of a text that is too long for its box. */
function Mend({ input, span: [start, end] }: { input: Input; span: Span }): JSX.Element {
  const { text, options } = input.source.value;
  const onSubmit = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const entry = event.currentTarget.querySelector("input")?.value ?? "";
    input.edit({ text: text.slice(0, start) + entry + text.slice(end), options });
  };
  return (
    <form class="mend" onSubmit={onSubmit}>
      <label class="control">
        This entry
        <input
          type="text"
          defaultValue={text.slice(start, Math.min(end, start + MOST_SHOWN))}
          ref={(field) => field?.select()}
        />
      </label>
      <button type="submit" class="button">
        Replace
      </button>
    </form>
  );
}

/** The cause, and its place with a little of the text on either side. */
function Refusal({ input, refusal }: { input: Input; refusal: ReportRefusal }): JSX.Element {
  const [mended, setMended] = useState<ReportRefusal | undefined>(undefined);
  const { text } = input.source.value;
  const { span, line = 1, column = 1 } = refusal;
  const [start, whole] = span ?? [0, 0];
  const [from, end] = [Math.max(0, start - EXCERPT), Math.min(whole, start + EXCERPT)];
  const goThere = (): void => {
    const box = document.getElementById(input.key) as HTMLTextAreaElement;
    box.focus();
    if (text.length > MOST_SHOWN) setMended(refusal);
    else box.setSelectionRange(start, whole);
  };
  return (
    <>
      <p class="refusal" role="alert">
        <span>{sentence(refusal.error)} </span>
        {span && (
          <button type="button" class="excerpt" title="Go to this place" onClick={goThere}>
            {from > 0 && "…"}
            {text.slice(from, start)}
            <mark>{text.slice(start, end) || " "}</mark>
            {text.slice(end, end + EXCERPT)}
            {end + EXCERPT < text.length && "…"}
            {(line > 1 || from > 0) && (
              <small>{` line ${number(line)}, column ${number(column)}`}</small>
            )}
          </button>
        )}{" "}
        <Offers input={input} offers={refusal.offers} />
      </p>
      {span && mended === refusal && input.settled.value && <Mend input={input} span={span} />}
    </>
  );
}

export function Reading({ input }: { input: Input }): JSX.Element {
  const isSlow = useLasting(!input.settled.value);
  const [report, refusal] = isSlow ? [] : [input.report.value, input.refusal.value];
  const { text } = input.source.value;
  const letter = LETTERS[input.key];
  // The offer of a doubt stands with the doubt, beside the answer.
  const offers =
    report?.offers.filter(
      ({ options }) => !report.doubts.some(({ offer }) => offer?.options === options),
    ) ?? [];
  // Of a long text, the number of entries is worth a word.
  const isPlain = report?.kind === "one-line" && text.length < 200 && PLAIN[input.key].test(text);
  return (
    <div class="reading" id={`${input.key}-reading`}>
      {isSlow && <p>Reading {letter}…</p>}
      {refusal && <Refusal input={input} refusal={refusal} />}
      {report && !isPlain && (
        <p>
          {letter} is read as: {report.description}
          {report.description.endsWith("…") ? " " : ". "}
          <Offers input={input} offers={offers} />
        </p>
      )}
    </div>
  );
}
