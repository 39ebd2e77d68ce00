import "./why.css";
import type { JSX } from "preact";
import { type Subject, why } from "./why";

const ABOUT = { answer: "The evidence for this verdict", width: "The evidence for both bounds" };

function open(subject: Subject): void {
  why.show(subject);
  // In one column, the plot and the sentence fit the screen only from the plot's top.
  requestAnimationFrame(() => document.querySelector(".plot")?.scrollIntoView());
}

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
      onClick={() => (isOpen ? why.close() : open(subject))}
    >
      Show why
    </button>
  );
}
