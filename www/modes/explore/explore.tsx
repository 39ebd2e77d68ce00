import type { JSX } from "preact";
import { Answers } from "../../parts/answers/answers";
import { Panels } from "../../parts/panels/panels";
import { StepSentence } from "../../parts/timeline/step-sentence";
import { Timeline } from "../../parts/timeline/timeline";
import { Explanation } from "../../parts/why/explanation";
import { why } from "../../parts/why/why";
import { StrategyControls } from "./strategy-controls";

export function Explore(): JSX.Element {
  return (
    <>
      <Answers />
      {why.isShown.value ? (
        <Explanation />
      ) : (
        <>
          <StepSentence />
          <Panels />
          <Timeline>
            <StrategyControls />
          </Timeline>
        </>
      )}
    </>
  );
}
