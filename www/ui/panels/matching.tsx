import type { JSX } from "preact";
import { sentence } from "../../picture/format";
import { obstacleTo } from "../../stories/subproblems/story";
import { useLasting } from "../controls/hooks";
import { Select } from "../controls/select";
import { answer, findings, store, verdicts } from "../page";

const ENGINES = [
  ["auto", "Automatic"],
  ["dp", "Dynamic program"],
  ["paper", "Theorem 1.1"],
  ["monotone", "2SAT"],
  ["backtrack", "Backtracking"],
  ["propagate", "Elimination"],
] as const;

/** Beside the dynamic program's story: which engine gave the verdict, and how. */
export function MatchingPanel(): JSX.Element {
  const obstacle = obstacleTo(findings);
  const found = answer.decision.value;
  // An occurrence is its own proof. And the reason from a method that the viewer did not choose may
  // speak of cells that are not in the picture.
  const reason = found?.positions && verdicts.engine.value === "auto" ? undefined : found?.reason;
  return (
    <>
      {useLasting(obstacle !== undefined, 100) && <p>{obstacle}</p>}
      <p class="aside engine">
        <Select
          label="Engine"
          value={verdicts.engine.value}
          options={ENGINES}
          onChange={(name) => store.set({ engine: name === "auto" ? "" : name })}
        />{" "}
        {reason && sentence(reason)}
      </p>
    </>
  );
}
