// Tells stories without a browser. The core runs in this process, behind the workers' own protocol.
import { readFileSync } from "node:fs";
import { keysOf } from "../www/picture/plot";
import { plainText } from "../www/picture/words";
import { Findings } from "../www/state/findings";
import { fromSnapshot } from "../www/state/link";
import { Store } from "../www/state/store";
import { Show } from "../www/stories/show";
import { compute, provideWorkers } from "../www/worker/pool";
import { server } from "../www/worker/serve";

function worker() {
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

const module = new URL("../build/wasm/permwidth_bg.wasm", import.meta.url);
provideWorkers(worker, new WebAssembly.Module(readFileSync(module)));

/** Waits until all is worked out, and gives what the view shows: `{ story, step, beat, still }`. */
export async function settled(show) {
  for (let calm = 0; calm < 3; ) {
    await new Promise((resolve) => setTimeout(resolve));
    calm = show.findings.isBusy.value || show.isLagging.value ? 0 : calm + 1;
  }
  if (show.error.value) throw new Error(show.error.value);
  return show.shown.value;
}

/** Opens a view, or a link's part after `#`, and gives `use` its show once that has settled. */
export async function staged(link, use) {
  const view = typeof link === "string" ? fromSnapshot(await compute("readLink", [link])) : link;
  const show = new Show(new Findings(new Store(view)));
  const ends = [show.findings.start(), show.start()];
  try {
    await settled(show);
    return await use(show);
  } finally {
    for (const end of ends) end();
  }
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
