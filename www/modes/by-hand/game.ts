// The family on show, and the merges made in it.
import { computed } from "@preact/signals";
import { notices } from "../../state/notices";
import { undoHistory } from "../../state/undo";
import { NEW_STEP, readNumbers, writeNumbers } from "../../state/view";
import type { Board } from "../../stories/by-hand/story";
import { decomposition, inputs, player, show, store } from "../../ui/page";
import type { RecordedRun } from "../../worker/pool";

/** A family in the picture, waiting for its next merge. */
export interface Turn {
  run: RecordedRun;
  /** How many merges led to it. */
  made: number;
}

export const board = computed(() => show.stillWith<Board>("frame"));

const runOnBoard = computed(() => {
  const { run, frame } = board.value ?? {};
  const isSettled = inputs.pi.settled.value && !decomposition.recording.pending.value;
  const isCurrent = run === decomposition.run.value && frame?.step === player.step.value;
  return isSettled && isCurrent && run?.text === inputs.pi.values.value ? run : undefined;
});

/** Undefined while the picture lags behind the view, when its labels cannot be trusted. */
export const turn = computed(
  (): Turn | undefined => runOnBoard.value && { run: runOnBoard.value, made: player.step.value },
);

export function isOver({ run, made }: Turn): boolean {
  return made === run.text.length - 1;
}

/** Merges that came from a link or a strategy are undone one by one. */
export const history = undoHistory(store, {
  owned: ["pi", "strategy", "merges", "step"],
  keys: NEW_STEP,
  further: () => (player.step.value > 0 ? { step: player.step.value - 1 } : undefined),
});

const madeHere = new WeakSet<Uint32Array>();

/** Whether the run is still that of a strategy, an example or a link. */
export const isInherited = computed(() => {
  const merges = store.field("merges");
  return !merges || !madeHere.has(merges);
});

/** Makes these merges the run, and shows its last step. */
export function adopt(merges: Uint32Array): void {
  madeHere.add(merges);
  history.change({ merges, step: merges.length / 2, beat: undefined });
}

export function startOver(): void {
  adopt(new Uint32Array());
}

/** The labels of the chosen rectangles. A second one is held until its merge is confirmed. */
export const picked = computed(() => readNumbers(store.key("pick")));

export function pick(...labels: number[]): void {
  store.set({ pick: writeNumbers(labels) });
}

/** Makes a merge, in place of whatever the run went on to do. */
export async function merge(first: number, second: number): Promise<void> {
  const [at, viewport] = [turn.peek(), board.peek()?.frame.viewport];
  if (!at || !viewport) return;
  try {
    // It refuses two that are not members of the family.
    await at.run.ask("tryMerge", [at.made, first, second, viewport]);
    const before = await at.run.ask("mergesUpTo", [at.made]);
    if (turn.peek() !== at) return;
    const merges = new Uint32Array(before.length + 2);
    merges.set(before);
    merges.set([Math.min(first, second), Math.max(first, second)], before.length);
    adopt(merges);
  } catch (error) {
    if (turn.peek() !== at) return;
    pick();
    notices.report("The merge was not made", error);
  }
}

/**
 * Presses a rectangle. No merge is made unseen: a mouse or a key has previewed it by pointing,
 * while a finger presses once for the preview and again for the merge.
 */
export function press(label: number, isPreviewed: boolean): void {
  const at = turn.peek();
  const [first, second] = picked.peek();
  if (!at || isOver(at)) return;
  if (first === undefined) pick(label);
  else if (label === first) pick();
  else if (label === second || (isPreviewed && second === undefined)) merge(first, label);
  else pick(first, label);
}
