import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Source } from "#wasm";
import { number } from "../../picture/format";
import type { Input } from "../../state/inputs";
import { notices } from "../../state/notices";

/** A longer text would stall the box, which then shows only its beginning. */
export const MOST_SHOWN = 60_000;
/** A longer text gets a wider box, if there is one to be had. */
const SHORT_TEXT = 8;

export const LETTERS = { pi: "π", sigma: "σ" };

interface TextBoxProps {
  input: Input;
  label: string;
  placeholder: string;
  /** A button, within the box. */
  children: ComponentChildren;
}

export function TextBox({ input, label, placeholder, children }: TextBoxProps): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  /** The long text that was last typed over. The browser's own undo never had it. */
  const replaced = useRef<Source | undefined>(undefined);
  const { text } = input.source.value;
  const isSummarised = text.length > MOST_SHOWN;
  const shown = isSummarised
    ? `${text.slice(0, 10).replace(/\s+/g, " ")}… (${number(text.length)} characters)`
    : text;

  function bringBack(): void {
    if (replaced.current) input.edit(replaced.current);
    replaced.current = undefined;
  }

  /** Takes a long text before the box has to lay it out. */
  function intercept(event: Event, added: string): void {
    if (!box.current || (!isSummarised && added.length <= MOST_SHOWN)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = box.current;
    if (isSummarised) replaced.current = input.source.peek();
    input.type(
      isSummarised ? added : value.slice(0, selectionStart) + added + value.slice(selectionEnd),
    );
    if (added.length <= 1)
      notices.note(`The long ${LETTERS[input.key]} was replaced.`, {
        label: "Undo",
        take: bringBack,
      });
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Enter is pressed out of habit, and a second line would be read as more of the input.
    if (event.key === "Enter" && !event.shiftKey && !text.includes("\n")) event.preventDefault();
    const isUndo =
      (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "z";
    if (!isUndo || !replaced.current) return;
    event.preventDefault();
    bringBack();
  }

  // A summary cannot be edited, only replaced.
  function selectSummary(): void {
    if (isSummarised) box.current?.select();
  }

  function copyWhole(event: ClipboardEvent): void {
    if (!isSummarised) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  }

  return (
    <div
      class={`text-box ${input.key}`}
      data-summarised={isSummarised || undefined}
      data-long={text.length > SHORT_TEXT || undefined}
    >
      <label for={input.key}>{LETTERS[input.key]}</label>
      <textarea
        id={input.key}
        ref={box}
        rows={shown.trimEnd().split("\n", 3).length}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        placeholder={placeholder}
        aria-label={label}
        aria-invalid={input.refusal.value !== undefined}
        aria-describedby={`${input.key}-reading`}
        value={shown}
        onInput={(event) => input.type(event.currentTarget.value)}
        onPaste={(event) => intercept(event, event.clipboardData?.getData("text/plain") ?? "")}
        onBeforeInput={(event) => intercept(event, event.data ?? "")}
        onKeyDown={onKeyDown}
        onFocus={selectSummary}
        onBlur={() => {
          if (!notices.shown.peek()) replaced.current = undefined;
        }}
        onCopy={copyWhole}
        onCut={copyWhole}
        onClick={selectSummary}
      />
      {children}
    </div>
  );
}
