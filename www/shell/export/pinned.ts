// What a search finds may change between releases, so whatever is passed on carries its merges.
import { effect } from "@preact/signals";
import { toSnapshot, writeLink } from "../../state/link";
import { OPENING, PLAIN_RUN, type View, withKeys } from "../../state/view";
import { decomposition, inputs, store } from "../../ui/page";

const SEARCHES = ["auto", "exact"];

export function isSearched({ strategy, merges }: View): boolean {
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

/** In Merge it yourself, the merges after the step on show would give a solution away, so they are cut. */
async function withOwnMerges(view: View): Promise<View> {
  await until(() => inputs.settled.value && !decomposition.recording.pending.value);
  const merges = await decomposition.recording.fresh.peek()?.ask("mergesUpTo", [view.step]);
  const made = merges ?? new Uint32Array();
  return { ...view, ...PLAIN_RUN, merges: made, step: made.length / 2, beat: undefined };
}

/** `view` with the merges of its search, once that has ended, if it is the run on show. */
export async function withMerges(view: View): Promise<View> {
  if (view.extra.mode === "merge") return withOwnMerges(view);
  if (view.extra.mode === "exercise") return view;
  const isShown = (): boolean => {
    const { pi, strategy, merges } = store.view.value;
    return pi === view.pi && strategy === view.strategy && !merges;
  };
  if (!isSearched(view)) return view;
  await until(() => !isShown() || (inputs.settled.value && !decomposition.recording.pending.value));
  const run = decomposition.recording.fresh.peek();
  if (!isShown() || run?.strategy !== view.strategy || run.merges === 0) return view;
  return { ...view, merges: await run.ask("mergesUpTo", [run.merges]) };
}

/** While a text is refused, the picture is that of an earlier one, which the view no longer has. */
export async function checkInputs(): Promise<void> {
  await until(() => inputs.settled.value);
  if (store.showsInput && inputs.refused.peek())
    throw new Error(
      `${inputs.pi.report.peek() ? "σ" : "π"} cannot be read, so it would not open this picture`,
    );
}

/** A link to `view`, with its merges if they fit. Undefined if not even the input does. */
export async function linkToPassOn(shown: View): Promise<string | undefined> {
  await checkInputs();
  // The key `slide` names a deck that only this browser has.
  const view = withKeys(shown, { slide: "" });
  const plain = await writeLink(toSnapshot(view));
  // A lesson or an example has no need of the input that waits behind it.
  if (!store.showsInput)
    return plain && !inputs.refused.peek()
      ? plain
      : writeLink(toSnapshot({ ...OPENING, extra: view.extra }));
  return plain && ((await writeLink(toSnapshot(await withMerges(view)))) ?? plain);
}
