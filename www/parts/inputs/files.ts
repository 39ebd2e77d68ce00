import type { Input } from "../../state/inputs";
import { fromSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { source } from "../../state/state";
import { store } from "../../state/store";
import { compute } from "../../worker/pool";

let opening = new AbortController();

/** Opens a saved run, or puts a file's text in a box. A damaged file changes nothing. */
export async function openFile(file: File, into: Input): Promise<void> {
  opening.abort();
  opening = new AbortController();
  const { signal } = opening;
  try {
    await compute("checkFileSize", [file.size], { signal });
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await compute("openFile", [bytes, into.key === "sigma"], { signal });
    notices.dismiss();
    if (opened.kind === "run") store.update(fromSnapshot(opened.snapshot));
    else into.edit(source(opened.text));
  } catch (error) {
    if (!signal.aborted) notices.report(`The file ${file.name} cannot be opened`, error);
  }
}
