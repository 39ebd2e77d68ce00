// What a search finds may change between releases, so whatever is passed on carries its merges.
import { effect } from "@preact/signals";
import { decomposition } from "../../state/decomposition";
import { inputs } from "../../state/inputs";
import { linkOf } from "../../state/link";
import type { State } from "../../state/state";
import { store } from "../../state/store";

const SEARCHES = ["auto", "exact"];

export function isSearched({ strategy, merges }: State): boolean {
  return !merges && SEARCHES.includes(strategy);
}

export function until(holds: () => boolean): Promise<void> {
  let stop: (() => void) | undefined;
  return new Promise<void>((resolve) => {
    stop = effect(() => {
      if (holds()) resolve();
    });
  }).finally(stop);
}

/** `state` with the merges of its search, once that has ended, if it is the run on show. */
export async function withMerges(state: State): Promise<State> {
  const isShown = (): boolean => {
    const { pi, strategy, merges } = store.state.value;
    return pi === state.pi && strategy === state.strategy && !merges;
  };
  if (!isSearched(state)) return state;
  await until(() => !isShown() || (inputs.settled.value && !decomposition.recording.pending.value));
  const run = decomposition.recording.fresh.peek();
  if (!isShown() || run?.strategy !== state.strategy || run.merges === 0) return state;
  return { ...state, merges: await run.ask("mergesUpTo", [run.merges]) };
}

/** A link to `state`, with its merges if they fit. Undefined if not even the input does. */
export async function linkToPassOn(state: State): Promise<string | undefined> {
  const plain = await linkOf(state);
  return plain && ((await linkOf(await withMerges(state))) ?? plain);
}
