import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ReportOffer, ReportRefusal } from "#wasm";
import type { Input } from "../../state/inputs";
import { source } from "../../state/state";
import { LinkButton } from "../controls/action";
import { capitalised, number, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";

/** A longer text would stall the box, which then shows only its beginning. */
const MAX_SHOWN = 60_000;
const EXCERPT = 24;
/** A table has an offer for each of its columns. The likeliest come first. */
const MAX_OFFERS = 8;
/** A longer text gets a wider box, if there is one to be had. */
const SHORT_TEXT = 12;

type Span = [start: number, end: number];

interface TextBoxProps {
  id: string;
  label: string;
  input: Input;
  /** What is said while the box is blank. */
  blank: string;
}

function Offers({ input, offers }: { input: Input; offers: ReportOffer[] }): JSX.Element {
  return (
    <span class="other-readings">
      {offers.slice(0, MAX_OFFERS).map(({ label, options }) => (
        <LinkButton key={options} onClick={() => input.readAs(options)}>
          {capitalised(label)}
        </LinkButton>
      ))}
    </span>
  );
}

interface ExcerptProps {
  text: string;
  refusal: ReportRefusal;
  onClick: (span: Span) => void;
}

/** The place of an error, with a little of the text on either side. */
function Excerpt({ text, refusal, onClick }: ExcerptProps): JSX.Element | null {
  const { span, line = 1, column = 1 } = refusal;
  if (!span) return null;
  const [start] = span;
  const end = Math.min(span[1], start + EXCERPT);
  const from = Math.max(0, start - EXCERPT);
  return (
    <button type="button" class="excerpt" title="Go to this place" onClick={() => onClick(span)}>
      {from > 0 && "…"}
      {text.slice(from, start)}
      <mark>{text.slice(start, end) || " "}</mark>
      {text.slice(end, end + EXCERPT)}
      {end + EXCERPT < text.length && "…"}
      {(line > 1 || from > 0) && <small>{` line ${number(line)}, column ${number(column)}`}</small>}
    </button>
  );
}

export function TextBox({ id, label, input, blank }: TextBoxProps): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const { text } = input.source.value;
  const slow = useLasting(!input.settled.value);
  const summarised = text.length > MAX_SHOWN;
  const shown = summarised
    ? `${text.slice(0, 30).replace(/\s+/g, " ")}… (${number(text.length)} characters)`
    : text;

  /** Takes a long text before the box has to lay it out. */
  function intercept(event: Event, added: string): void {
    if (!box.current || (!summarised && added.length <= MAX_SHOWN)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = box.current;
    input.edit(
      source(
        summarised ? added : value.slice(0, selectionStart) + added + value.slice(selectionEnd),
      ),
    );
  }

  // A summary cannot be edited, only replaced.
  function selectSummary(): void {
    if (summarised) box.current?.select();
  }

  function copyWhole(event: ClipboardEvent): void {
    if (!summarised) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  }

  function goTo([start, end]: Span): void {
    box.current?.focus();
    if (!summarised) box.current?.setSelectionRange(start, end);
  }

  const [report, refusal] = slow ? [] : [input.report.value, input.refusal.value];
  // The offer of a doubt stands with the doubt, beside the answer.
  const isCalm = ({ options }: ReportOffer): boolean =>
    !report?.doubts.some(({ offer }) => offer?.options === options);
  return (
    <div
      class={`text-box ${id}`}
      data-summarised={summarised || undefined}
      data-long={text.length > SHORT_TEXT || undefined}
    >
      <label for={id}>{label}</label>
      <textarea
        id={id}
        ref={box}
        rows={shown.split("\n", 3).length}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        aria-invalid={refusal !== undefined}
        aria-describedby={`${id}-reading`}
        value={shown}
        onInput={(event) => input.edit(source(event.currentTarget.value))}
        onPaste={(event) => intercept(event, event.clipboardData?.getData("text/plain") ?? "")}
        onBeforeInput={(event) => intercept(event, event.data ?? "")}
        onFocus={selectSummary}
        onCopy={copyWhole}
        onCut={copyWhole}
        onClick={selectSummary}
      />
      <div class="reading" id={`${id}-reading`}>
        {refusal ? (
          <p class="refusal" role="alert">
            <span>{sentence(refusal.error)} </span>
            <Excerpt text={text} refusal={refusal} onClick={goTo} />{" "}
            <Offers input={input} offers={refusal.offers} />
          </p>
        ) : report ? (
          <p>
            Read as: {report.description}
            {report.description.endsWith("…") ? " " : ". "}
            <Offers input={input} offers={report.offers.filter(isCalm)} />
          </p>
        ) : (
          <p>{slow ? "Reading…" : blank}</p>
        )}
      </div>
    </div>
  );
}
