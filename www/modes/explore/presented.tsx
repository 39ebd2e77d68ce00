import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Verdict } from "../../parts/answers/verdict";
import { Panels } from "../../parts/panels/panels";
import { StepSentence } from "../../parts/timeline/step-sentence";
import { Timeline } from "../../parts/timeline/timeline";
import { Explanation } from "../../parts/why/explanation";
import { why } from "../../parts/why/why";
import { answer } from "../../state/answer";
import { store } from "../../state/store";

/** Explore, cut down to what a hall can read. For a panel, the verdict shrinks to a line. */
export function PresentedExplore(): JSX.Element {
  const [details, setDetails] = useState(() => "panel" in store.state.peek().extra);
  if (why.isShown.value)
    return (
      <div class="presented">
        <Explanation />
      </div>
    );
  return (
    <div class="presented" data-details={details || undefined}>
      {answer.question.value && <Verdict />}
      <StepSentence />
      {details && <Panels />}
      <Timeline>
        <button
          type="button"
          class="button"
          aria-pressed={details}
          onClick={() => setDetails(!details)}
        >
          Details
        </button>
      </Timeline>
    </div>
  );
}
