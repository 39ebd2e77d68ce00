// A hint, "Finish for me", and the way back to the optimum. Each may have to wait for the search.
import { batch } from "@preact/signals";
import { around, wholeView } from "../../picture/projection";
import { resource } from "../../state/resource";
import { Tied } from "../../state/tied";
import { withinPlot, writeZoom } from "../../state/zoom";
import { show, store } from "../../ui/page";
import type { Watch } from "../../worker/channel";
import { compute } from "../../worker/pool";
import { adopt, history, pick, turn } from "./game";
import { lookahead, type Outlook } from "./lookahead";

type Help = "hint" | "finish" | "rewind";

/** The rounds of the search that each waits for, unless a finish is proved best before. */
const ROUNDS = { hint: 1, finish: 2 };
/** From this length on, a hinted box may be too small to find. */
const ZOOM_LENGTH = 150;

/** The help that is being waited for. */
export const awaited = new Tied<Help | undefined>(turn, undefined);

export function ask(help: Help | undefined): void {
  if (!turn.peek()) return;
  batch(() => {
    lookahead.isAsked.value = help !== undefined;
    awaited.value = help;
  });
}

async function hint({ turn: { run, made }, merges }: Outlook, finish: Uint32Array, watch: Watch) {
  const [first = 0, second = 0] = finish.subarray(merges.length);
  const { length } = run.text;
  const { merge } = await run.ask("tryMerge", [made, first, second, wholeView(length)], watch);
  const view = withinPlot(around(merge.made, 3), length);
  return () => {
    pick(first, second);
    const isTiny = length > ZOOM_LENGTH && view.span < ZOOM_LENGTH;
    if (isTiny || show.zoom.peek()) store.set({ zoom: writeZoom(view) });
  };
}

/** What gives the help, if the search has got far enough. */
function prepare(help: Help, now: Outlook, watch: Watch): Promise<() => void> | undefined {
  if (help === "rewind") {
    const narrowest = now.optimum.upper ?? now.width;
    const found = compute("lastChance", [now.turn.run.text, now.merges, narrowest], watch);
    return found.then((step) => () => history.change({ step }));
  }
  if (!now.finish || (now.rounds < ROUNDS[help] && !now.isSettled)) return undefined;
  const { merges } = now.finish;
  return help === "hint" ? hint(now, merges, watch) : Promise.resolve(() => adopt(merges));
}

export const advice = resource((watch) => {
  const [help, now] = [awaited.value, lookahead.outlook.value];
  if (!help || !now || now.turn !== turn.value) return undefined;
  return prepare(help, now, watch)?.then((give) => {
    if (watch.signal.aborted) return;
    awaited.value = undefined;
    batch(give);
  });
});
