// The paper's results: their list, or the proof of one.
import type { JSX } from "preact";
import { RESULTS } from "../../stories/paper/results";
import { keysOfResult, resultIn } from "../../stories/paper/story";
import type { Mode } from "../../ui/mode";
import { player, store } from "../../ui/page";
import { playerKeys } from "../../ui/telling/keys";
import { Contents } from "./contents";
import { Proof } from "./proof";

/** A clicker goes on from the end of one result to the next. */
function turnPage(direction: 1 | -1): void {
  const now = resultIn(store);
  const isLeaving = !now || (direction > 0 ? player.atEnd : player.atStart).peek();
  if (!isLeaving) {
    player.advance(direction);
    return;
  }
  const next = RESULTS[(now ? RESULTS.indexOf(now) : -1) + direction];
  // A still past the end is the last one.
  store.set({ ...keysOfResult(next?.id), still: next && direction < 0 ? "99" : "" });
}

function Paper(): JSX.Element {
  const result = resultIn(store);
  return result ? <Proof of={result} /> : <Contents />;
}

export const PAPER: Mode = {
  id: "paper",
  label: "The paper",
  Side: Paper,
  hidesPlot: () => !resultIn(store),
  onEnter: () => store.set({ on: store.key("on") || "example" }),
  keys: { ...playerKeys(player), PageUp: () => turnPage(-1), PageDown: () => turnPage(1) },
};
