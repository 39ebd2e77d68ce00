import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Offer, Place } from "#wasm";
import type { Input } from "../../state/inputs";
import { source } from "../../state/state";
import { number, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";

/** A longer text would stall the box, which then shows only its beginning. */
const MAX_SHOWN = 60_000;
const EXCERPT = 24;

interface TextBoxProps {
  id: string;
  label: string;
  input: Input;
  /** What is said while the box is blank. */
  blank: string;
}

function OfferButton({
  input,
  offer,
}: {
  input: Input;
  offer: Offer | undefined;
}): JSX.Element | null {
  if (!offer) return null;
  const accept = (): void => input.edit({ text: input.source.value.text, options: offer.options });
  return (
    <button type="button" class="link" onClick={accept}>
      {sentence(offer.label).slice(0, -1)}
    </button>
  );
}

/** The place of an error, with a little of the text on either side. */
function Excerpt({
  text,
  at,
  onClick,
}: {
  text: string;
  at: Place;
  onClick: (at: Place) => void;
}): JSX.Element {
  const end = Math.min(at.end, at.start + EXCERPT);
  const from = Math.max(0, at.start - EXCERPT);
  return (
    <button type="button" class="excerpt" title="Go to this place" onClick={() => onClick(at)}>
      {from > 0 && "…"}
      {text.slice(from, at.start)}
      <mark>{text.slice(at.start, end) || " "}</mark>
      {text.slice(end, end + EXCERPT)}
      {end + EXCERPT < text.length && "…"}
      {(at.line > 1 || from > 0) && (
        <small>{` line ${number(at.line)}, column ${number(at.column)}`}</small>
      )}
    </button>
  );
}

export function TextBox({ id, label, input, blank }: TextBoxProps): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const { text } = input.source.value;
  const reading = input.reading.value;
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

  function goTo({ start, end }: Place): void {
    box.current?.focus();
    if (!summarised) box.current?.setSelectionRange(start, end);
  }

  const refusal = reading?.kind === "refused" && !slow ? reading : undefined;
  return (
    <div class={`text-box ${id}`} data-summarised={summarised || undefined}>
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
            <span>{sentence(refusal.message)} </span>
            {refusal.place && <Excerpt text={text} at={refusal.place} onClick={goTo} />}{" "}
            <OfferButton input={input} offer={refusal.offer} />
          </p>
        ) : reading?.kind === "read" && !slow ? (
          <p>
            Read as: {reading.description}.{" "}
            <OfferButton input={input} offer={reading.alternative} />
          </p>
        ) : (
          <p>{slow ? "Reading…" : blank}</p>
        )}
      </div>
    </div>
  );
}
