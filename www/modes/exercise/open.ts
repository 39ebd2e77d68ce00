// Ways into an exercise.

import type { Level, TaskName } from "#wasm";
import { fromSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { withKeys } from "../../state/view";
import { address, store } from "../../ui/page";
import { compute } from "../../worker/pool";

/** Back returns to what was on show, and a lecture in progress goes on. */
export function openExercise(link: string | Promise<string>): Promise<void> {
  return notices.attempt("No exercise was opened", async () => {
    const view = fromSnapshot(await compute("readLink", [await link]));
    address.branch();
    store.open(withKeys(view, store.keys(["slide"])));
  });
}

export async function randomExercise(task: TaskName, size: number, level: Level): Promise<string> {
  const seed = Math.floor(Math.random() * 2 ** 32);
  const [made] = await compute("setHomework", [{ task, size, level, count: 1, seed }]);
  return made?.[0] ?? "";
}
