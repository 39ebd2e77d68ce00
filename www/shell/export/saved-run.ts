// Saves the view as a file that the page and `permwidth verify` both open.

import type { Snapshot } from "#wasm";
import { download } from "../../state/deliver";
import { toSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { withKeys } from "../../state/view";
import { stemOf } from "../../stories/names";
import { inputs, store } from "../../ui/page";
import { compute } from "../../worker/pool";
import { checkInputs, withMerges } from "./pinned";

/** The automatic strategy is the page's own, so a file holds what it chose: merges, or greedy. */
async function snapshotToSave(): Promise<Snapshot> {
  await checkInputs();
  const snapshot = toSnapshot(await withMerges(withKeys(store.view.peek(), { slide: "" })));
  return snapshot.merges || snapshot.strategy ? snapshot : { ...snapshot, strategy: "greedy" };
}

export function saveRun(): Promise<void> {
  return notices.attempt("Nothing was saved", async () => {
    notices.note("Saving the run…");
    const text = await compute("writeRun", [await snapshotToSave()]);
    const name = `${stemOf(inputs.pi.values.peek() ?? [])}-run.json`;
    download(text, name);
    notices.note(`Saved as ${name}. Open or drop it here to come back.`);
  });
}
