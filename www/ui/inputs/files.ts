import type { Claim } from "#wasm";
import { counted, range } from "../../picture/format";
import { looksLikeDeck, MOST_BYTES, readDeck } from "../../state/deck";
import type { Input } from "../../state/inputs";
import { fromSnapshot } from "../../state/link";
import { notices } from "../../state/notices";
import { source } from "../../state/view";
import { compute } from "../../worker/pool";
import { openDeck } from "../lecture";
import { store } from "../page";

let opening = new AbortController();

function verdictOn(claim: Claim): string {
  if (claim.kind === "width")
    return `is a proof, and it holds: the width is ${range(claim.lower, claim.upper)}.`;
  return `is a proof, and it holds: π avoids σ, in ${counted(claim.cases, "case")}. The steps shown are the page's own argument.`;
}

/** Opens a deck, a saved run or a proof that holds, or puts a file's text in a box. A damaged file changes nothing. */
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
    if (opened.kind === "proof") notices.note(`${file.name} ${verdictOn(opened.claim)}`);
  } catch (error) {
    if (!signal.aborted) notices.report(`The file ${file.name} cannot be opened`, error);
  }
}
