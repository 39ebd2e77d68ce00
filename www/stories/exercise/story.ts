// An exercise: its link holds the task and the work, and the core judges them.

import type { Judged, Snapshot } from "#wasm";
import type { Pointed } from "../../picture/mark";
import { wholeView } from "../../picture/projection";
import { toSnapshot } from "../../state/link";
import type { Store } from "../../state/store";
import { readNumbers, writeNumbers } from "../../state/view";
import type { Still } from "../../story/story";
import { evenTrack } from "../../story/track";
import { compute } from "../../worker/pool";
import { stemOf } from "../names";
import type { Merged } from "../paper/merged";
import { alongMerges } from "../run/step";
import type { Teller } from "../teller";
import { exerciseStill, mergedOf, taskInWords } from "./stills";

/** A still of this story brings how the work stands, for the column beside the plot. */
export interface ExerciseStill extends Still {
  judged: Judged;
}

export const isOver = ({ standing }: Judged): boolean =>
  ["solved", "givenUp", "occurs"].includes(standing.kind);

/** Reads the view afresh, since a second press may come before the first has been drawn. */
async function pressMember(
  store: Store,
  { goal }: Judged,
  merged: Merged,
  step: number,
  label: number | undefined,
): Promise<void> {
  const [first, second] = readNumbers(store.key("pick"));
  if (label === undefined || (label === first && second === undefined))
    return store.set({ pick: "" });
  if (first === undefined || second !== undefined || !merged.labels(step).includes(first))
    return store.set({ pick: writeNumbers([label]) });
  const whole = wholeView(merged.text.length);
  const { merge } = await merged.run.ask("tryMerge", [step, first, label, whole]);
  if (Math.max(...merge.views) >= goal) return store.set({ pick: writeNumbers([first, label]) });
  const merges = Uint32Array.from([...merged.facts.merges.slice(0, step).flat(), first, label]);
  store.update({ merges, step: step + 1, beat: undefined }, { pick: "" });
}

function pressPoint(store: Store, { task, goal }: Judged, point: number | undefined): void {
  const chosen = readNumbers(store.key("points"));
  const others = chosen.filter((other) => other !== point);
  const hasRoom = chosen.length < (task === "grid" ? goal * goal : goal);
  if (point !== undefined && others.length === chosen.length && hasRoom) others.push(point);
  store.set({ points: writeNumbers(others.sort((a, b) => a - b)) });
}

/** The task and the student's work on it, without whatever else the view holds. */
export function snapshotOfWork(store: Store): Snapshot {
  const [pi, sigma] = [store.field("pi"), store.field("sigma")];
  const [r, merges] = [store.field("r"), store.field("merges")];
  const extra = store.keys(["mode", "task", "width", "points", "answer"]);
  return toSnapshot({ ...store.view.peek(), pi, sigma, r, merges, extra });
}

export const tellExercise: Teller = ({ store }, watch) => {
  if (!store.key("task")) return undefined;
  const snapshot = snapshotOfWork(store);
  return compute("judgeExercise", [snapshot], watch).then(async (judged) => {
    const merged = await mergedOf(judged);
    return {
      title: taskInWords(judged),
      name: `${stemOf(judged.text)}-exercise`,
      track: evenTrack(merged.last),
      ...alongMerges(store),
      async still({ step }): Promise<ExerciseStill> {
        const isOpen = !isOver(judged) && step === Math.min(store.field("step"), merged.last);
        const held = isOpen ? [...new Set(readNumbers(store.key("pick")))] : [];
        const picked = held.filter((label) => merged.labels(step).includes(label));
        const press = ({ label }: Pointed): void =>
          judged.task === "merge"
            ? void pressMember(store, judged, merged, step, label)
            : pressPoint(store, judged, label);
        return {
          ...(await exerciseStill(judged, merged, step, picked)),
          judged,
          press: isOpen ? press : undefined,
        };
      },
    };
  });
};
