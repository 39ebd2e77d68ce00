import "./why.css";
import type { JSX } from "preact";
import { type Subject, why } from "./why";

const ABOUT = { answer: "The evidence for this verdict", width: "The evidence for both bounds" };

/** Opens the explanation of a card's answer, and closes it again. */
export function ShowWhy({ subject }: { subject: Subject }): JSX.Element {
  const isOpen = why.isShown.value && why.subject.value === subject;
  return (
    <button
      type="button"
      class="button show-why"
      title={ABOUT[subject]}
      data-subject={subject}
      aria-pressed={isOpen}
      onClick={() => (isOpen ? why.close() : why.show(subject))}
    >
      Show why
    </button>
  );
}
