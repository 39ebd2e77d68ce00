import { looksLikeDeck, MOST_BYTES, readDeck } from "../../state/deck";
import type { Input } from "../../state/inputs";
import { fromSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { source } from "../../state/view";
import { compute } from "../../worker/pool";
import { openDeck } from "../lecture";
import { store } from "../page";

let opening = new AbortController();

/** Opens a deck, a saved run or the question of a proof, or puts a file's text in a box. A damaged file changes nothing. */
export async function openFile(file: File, into: Input): Promise<void> {
  opening.abort();
  opening = new AbortController();
  const { signal } = opening;
  try {
    const start = await file.slice(0, MOST_BYTES).text();
    if (looksLikeDeck(start)) return await openDeck(readDeck(start, file.size));
    await compute("checkFileSize", [file.size], { signal });
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await compute("openFile", [bytes, into.key === "sigma"], { signal });
    notices.dismiss();
    if (opened.kind === "text") return into.edit(source(opened.text));
    store.open(fromSnapshot(opened.snapshot));
    if (opened.kind === "proof")
      notices.note(
        `${file.name} is a proof. Its π and σ are open here, and permwidth verify checks the proof itself.`,
      );
  } catch (error) {
    if (!signal.aborted) notices.report(`The file ${file.name} cannot be opened`, error);
  }
}
