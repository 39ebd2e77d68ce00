// Tells stories without a browser. The core runs in this process, behind the workers' own protocol.
import { readFileSync } from "node:fs";
import { keysOf } from "../www/picture/plot";
import { plainText } from "../www/picture/words";
import { fromSnapshot } from "../www/state/link";
import { offstage, settled } from "../www/stories/offstage";
import { compute, provideWorkers } from "../www/worker/pool";
import { server } from "../www/worker/serve";

export function worker() {
  const reply = server();
  const self = {
    onmessage: undefined,
    postMessage: (request) =>
      setImmediate(() => self.onmessage?.({ data: structuredClone(reply(request)) })),
    terminate() {
      self.onmessage = undefined;
    },
  };
  return self;
}

const file = new URL("../build/wasm/permwidth_bg.wasm", import.meta.url);
export const core = new WebAssembly.Module(readFileSync(file));
provideWorkers(worker, core);

export { settled };

/** Opens a view, or a link's part after `#`, and gives `use` its show once that has settled. */
export async function staged(link, use) {
  return offstage(
    typeof link === "string" ? fromSnapshot(await compute("readLink", [link])) : link,
    use,
  );
}

/** The still that a link shows. */
export const stillOf = (link) => staged(link, (show) => show.shown.value?.still);

/** Every still of a link's story, each as stepping to it shows it. */
export function stillsOf(link) {
  return staged(link, async (show) => {
    show.player.seek(0);
    const stills = [(await settled(show)).still];
    while (!show.player.atEnd.value) {
      show.player.advance(1);
      stills.push((await settled(show)).still);
    }
    return stills;
  });
}

export const keyOf = (still) => keysOf(still.picture).map(({ label }) => label);

/** A still's words and note, and then each key in brackets. */
export const told = (still) =>
  `${plainText([still.words, " ", still.note])} [${keyOf(still).join("][")}]`.replace(/\s/g, " ");

/** All of a link's story, a line for each still. */
export const toldOf = async (link) => (await stillsOf(link)).map(told).join("\n");
