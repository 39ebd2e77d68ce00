import "./matching.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { answer, isClassical } from "../../state/answer";
import { engine, type Question, verdicts } from "../../state/verdicts";
import { oneLine } from "../controls/format";
import { Select } from "../controls/select";
import { Inspection } from "./inspection";
import { Subproblems } from "./subproblems";

const ENGINES = [
  ["auto", "Automatic"],
  ["dp", "Dynamic program"],
  ["paper", "Theorem 1.1"],
  ["monotone", "2SAT"],
  ["backtrack", "Backtracking"],
  ["propagate", "Elimination"],
] as const;

function OutOfScope({ pattern }: Question): JSX.Element {
  const entries = oneLine(pattern.values, "σ");
  return (
    <p>
      The dynamic program of Section 5 takes classical patterns in permutations only.{" "}
      {pattern.kind === "classical"
        ? "With ties kept, π is not a permutation, so it has nothing to show here."
        : `It would look for ${entries} without the shading, which is another question, so it has nothing to show here.`}{" "}
      The engines Automatic, Backtracking and Elimination answer this one.
    </p>
  );
}

/** Section 5's dynamic program over the run in the picture, whichever engine gave the verdict. */
export function MatchingPanel(): JSX.Element {
  const asked = answer.question.value;
  // The old view stays until the next verdict, which flickers less.
  const last = useRef(answer.decision.value);
  if (answer.decision.value || !verdicts.work.pending.value) last.current = answer.decision.value;
  const verdict = last.current?.verdict;
  return (
    <div class="matching">
      <div class="engine">
        <Select
          label="Engine"
          value={engine.value}
          options={ENGINES}
          onChange={(name) => {
            engine.value = name;
          }}
        />
      </div>
      {asked && !isClassical(asked) ? (
        <OutOfScope {...asked} />
      ) : verdict === "contains" ? (
        <Subproblems />
      ) : verdict ? (
        <Inspection />
      ) : (
        <p>Once there is a verdict on a pattern, this shows how the dynamic program reaches it.</p>
      )}
    </div>
  );
}
