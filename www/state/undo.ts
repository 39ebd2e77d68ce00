// Undo and redo, for changes that a mode makes to the state.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { State } from "./state";
import { store } from "./store";

/** About how many characters of earlier texts are kept, within these numbers of changes. */
const KEPT_CHARACTERS = 50_000_000;
const FEWEST_KEPT = 5;
const MOST_KEPT = 1000;

type Patch = Partial<State>;

export interface UndoHistory {
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  /** Updates the state, as one step to undo. */
  change(patch: Patch): void;
  /** Updates the state, as part of the last step. */
  amend(patch: Patch): void;
  undo(): void;
  redo(): void;
}

/** What `patch` is about to overwrite. */
function inverse(patch: Patch): Patch {
  const now = store.state.peek();
  return Object.fromEntries(Object.keys(patch).map((key) => [key, now[key as keyof State]]));
}

/**
 * A history that starts afresh once something else changes one of `owned`.
 * With nothing of its own left to undo, it applies what `further` gives.
 */
export function undoHistory(
  owned: readonly (keyof State)[],
  further: () => Patch | undefined = () => undefined,
): UndoHistory {
  const empty = { past: [] as Patch[], future: [] as Patch[] };
  // `left` is the state as this history left it. A difference shows that something else was at work.
  const kept = signal({ ...empty, left: store.state.peek() });
  const stacks = computed(() =>
    owned.every((key) => store.state.value[key] === kept.value.left[key]) ? kept.value : empty,
  );

  function apply(patch: Patch, past: Patch[], future: Patch[]): void {
    const fitting = Math.floor(KEPT_CHARACTERS / store.state.peek().pi.text.length);
    const most = Math.max(FEWEST_KEPT, Math.min(fitting, MOST_KEPT));
    batch(() => {
      store.update(patch);
      kept.value = { past: past.slice(-most), future, left: store.state.peek() };
    });
  }

  return {
    canUndo: computed(() => stacks.value.past.length > 0 || further() !== undefined),
    canRedo: computed(() => stacks.value.future.length > 0),
    change: (patch) => apply(patch, [...stacks.peek().past, inverse(patch)], []),
    amend: (patch) => apply(patch, stacks.peek().past, []),
    undo(): void {
      const { past, future } = stacks.peek();
      const patch = past.at(-1) ?? further();
      if (patch) apply(patch, past.slice(0, -1), [...future, inverse(patch)]);
    },
    redo(): void {
      const { past, future } = stacks.peek();
      const patch = future.at(-1);
      if (patch) apply(patch, [...past, inverse(patch)], future.slice(0, -1));
    },
  };
}
