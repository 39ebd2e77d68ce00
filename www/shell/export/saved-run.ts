// Saves the state as a file that the page and `permwidth verify` both open.
import { effect } from "@preact/signals";
import type { Snapshot } from "#wasm";
import { download } from "../../parts/controls/deliver";
import { fileName } from "../../parts/controls/names";
import { decomposition } from "../../state/decomposition";
import { inputs } from "../../state/inputs";
import { toSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { store } from "../../state/store";
import { compute } from "../../worker/pool";

function until(holds: () => boolean): Promise<void> {
  let stop: (() => void) | undefined;
  return new Promise<void>((resolve) => {
    stop = effect(() => {
      if (holds()) resolve();
    });
  }).finally(stop);
}

/** The automatic strategy is the page's own, so a file holds what it chose: merges, or greedy. */
async function snapshotToSave(): Promise<Snapshot> {
  const isAutomatic = (): boolean =>
    store.state.value.strategy === "auto" && !store.state.value.merges;
  await until(
    () => inputs.settled.value && !(isAutomatic() && decomposition.recording.pending.value),
  );
  const [snapshot, run] = [toSnapshot(store.state.peek()), decomposition.recording.fresh.peek()];
  if (!isAutomatic()) return snapshot;
  if (run?.strategy !== "auto") return { ...snapshot, strategy: "greedy" };
  return { ...snapshot, merges: await run.ask("mergesUpTo", [run.merges]) };
}

export async function saveRun(): Promise<void> {
  try {
    notices.note("Saving the run…");
    const text = await compute("writeRun", [await snapshotToSave()]);
    const name = fileName("run", "json");
    download(new Blob([text], { type: "application/json" }), name);
    notices.note(`Saved as ${name}. Open or drop it here to come back.`);
  } catch (error) {
    notices.report("Nothing was saved", error);
  }
}
