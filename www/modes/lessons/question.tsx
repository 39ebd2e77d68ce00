import "./question.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Choice, Question } from "../../stories/lessons/lesson";
import type { Response } from "../../stories/lessons/tasks";
import { Icon } from "../../ui/controls/icon";
import { Prose } from "../../ui/controls/sentence";
import { advance } from "./course";

interface AskingProps {
  of: Question;
  revealed: boolean;
  /** What the core says to what has been pressed in the picture. */
  pressed: Response | undefined;
}

/** A wrong choice says why it is wrong, before the reveal or after it. The right one reveals. */
export function Asking({ of, revealed, pressed }: AskingProps): JSX.Element {
  const { choices = [] } = of;
  const [tried, setTried] = useState<{ choice: Choice; revealed: boolean } | undefined>(undefined);
  const chosen = tried?.revealed === revealed ? tried.choice : undefined;
  const choose = (choice: Choice): void => {
    setTried({ choice, revealed });
    if (!choice.butNo && !revealed) advance(1);
  };
  const outcomeOf = (choice: Choice): "right" | "wrong" | undefined => {
    if (choice.butNo) return choice === chosen ? "wrong" : undefined;
    return revealed ? "right" : undefined;
  };
  const response = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // On a phone the response may begin below the fold.
    if (chosen || revealed || pressed) response.current?.scrollIntoView({ block: "nearest" });
  }, [chosen, revealed, pressed]);
  const right = choices.find((choice) => !choice.butNo);
  return (
    <>
      <fieldset class="question">
        <legend>
          <Prose of={of.prompt} />
        </legend>
        {choices.map((choice) => {
          const outcome = outcomeOf(choice);
          return (
            <button
              key={choice.answer}
              type="button"
              class="choice"
              data-outcome={outcome}
              onClick={() => choose(choice)}
            >
              {outcome && <Icon name={outcome === "right" ? "check" : "close"} />}
              <Prose of={choice.answer} />
            </button>
          );
        })}
      </fieldset>
      <div class="response" ref={response} aria-live="polite" aria-atomic="true">
        {pressed && (
          <p data-outcome={pressed.outcome}>
            {pressed.outcome !== "open" && (
              <b>{pressed.outcome === "right" ? "Yes. " : "Not quite. "}</b>
            )}
            <Prose of={pressed.words} />
          </p>
        )}
        {chosen?.butNo ? (
          <p data-outcome="wrong">
            <b>Not quite.</b> <Prose of={chosen.butNo} />
          </p>
        ) : (
          revealed && (
            <p data-outcome="right">
              {right && (
                <span class="spoken">
                  The answer: <Prose of={right.answer} />.{" "}
                </span>
              )}
              <Prose of={of.reveal} />
            </p>
          )
        )}
      </div>
    </>
  );
}
