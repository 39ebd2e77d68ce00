// Saves the state as a file that the page and `permwidth verify` both open.
import type { Snapshot } from "#wasm";
import { download } from "../../parts/controls/deliver";
import { fileName } from "../../parts/controls/names";
import { inputs } from "../../state/inputs";
import { toSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { store } from "../../state/store";
import { compute } from "../../worker/pool";
import { until, withMerges } from "./pinned";

/** The automatic strategy is the page's own, so a file holds what it chose: merges, or greedy. */
async function snapshotToSave(): Promise<Snapshot> {
  await until(() => inputs.settled.value);
  const snapshot = toSnapshot(await withMerges(store.state.peek()));
  return snapshot.merges || snapshot.strategy ? snapshot : { ...snapshot, strategy: "greedy" };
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
