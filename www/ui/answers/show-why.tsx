import type { JSX } from "preact";
import { store } from "../page";

const ABOUT = { answer: "The evidence for this verdict", width: "The evidence for both bounds" };

type Subject = keyof typeof ABOUT;

export function explain(subject: Subject | ""): void {
  store.set({ mode: "", why: subject, at: "", pair: "", zoom: "", evidence: "" });
}

/** Opens the explanation of an answer, and closes it again. */
export function ShowWhy({ subject }: { subject: Subject }): JSX.Element {
  const isOpen = store.mode === "explore" && store.key("why") === subject;
  return (
    <span>
      <button
        type="button"
        class="link show-why"
        title={ABOUT[subject]}
        data-subject={subject}
        aria-pressed={isOpen}
        onClick={() => explain(isOpen ? "" : subject)}
      >
        Show why
      </button>
    </span>
  );
}
