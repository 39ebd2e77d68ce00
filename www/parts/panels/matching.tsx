import "./matching.css";
import type { JSX } from "preact";
import { answer, engine } from "../../state/answer";
import { Select } from "../controls/select";
import { Inspection } from "./inspection";
import { Subproblems } from "./subproblems";

const ENGINES = [
  ["auto", "Automatic"],
  ["dp", "Dynamic program"],
  ["paper", "Theorem 1.1"],
  ["monotone", "2SAT"],
  ["backtrack", "Backtracking"],
] as const;

/** Section 5's dynamic program over the run in the picture, whichever engine gave the verdict. */
export function MatchingPanel(): JSX.Element {
  const verdict = (answer.decision.pending.value ? answer.decision.last : answer.decision.fresh)
    .value?.verdict;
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
      {verdict === "contains" ? (
        <Subproblems />
      ) : verdict ? (
        <Inspection />
      ) : (
        <p>Once there is a verdict on a pattern, this shows how the dynamic program reaches it.</p>
      )}
    </div>
  );
}
