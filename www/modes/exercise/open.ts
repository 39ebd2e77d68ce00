// Ways into an exercise.
import type { Level, TaskName } from "#wasm";
import { fromSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { address, store } from "../../ui/page";
import { compute } from "../../worker/pool";

/** Back returns to what was on show, and a lecture in progress goes on. */
export async function openExercise(link: string | Promise<string>): Promise<void> {
  try {
    const view = fromSnapshot(await compute("readLink", [await link]));
    const slide = store.key("slide");
    address.branch();
    store.open(view);
    store.set({ slide });
  } catch (error) {
    notices.report("No exercise was opened", error);
  }
}

export async function randomExercise(task: TaskName, size: number, level: Level): Promise<string> {
  const seed = Math.floor(Math.random() * 2 ** 32);
  const [made] = await compute("setHomework", [{ task, size, level, count: 1, seed }]);
  return made?.[0] ?? "";
}

/** A whole address, to give to someone else. */
export const addressOf = (link: string): string => new URL(`#${link}`, location.href).href;
