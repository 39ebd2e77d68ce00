// Undo and redo, for changes that a mode makes to the view.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Store } from "./store";
import type { Keys, View } from "./view";

/** About how many characters of earlier texts are kept, within these numbers of changes. */
const KEPT_CHARACTERS = 50_000_000;
const FEWEST_KEPT = 5;
const MOST_KEPT = 1000;

type Patch = Partial<View>;
type Field = keyof View;

/** The fields that a change wrote, before it and after it. */
interface Change {
  before: Patch;
  after: Patch;
}

export interface UndoHistory {
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  /** Updates the view, as one step to undo. */
  change(patch: Patch): void;
  /** Updates the view, as part of the last step. */
  amend(patch: Patch): void;
  undo(): void;
  redo(): void;
}

interface UndoOptions {
  /** The history starts afresh once something else changes one of these. */
  owned: readonly Field[];
  /** Set with every change, undone or not. */
  keys?: Keys;
  /** What to apply when there is nothing of its own left to undo. */
  further?(): Patch | undefined;
}

export function undoHistory(store: Store, { owned, keys, further }: UndoOptions): UndoHistory {
  const empty = { past: [] as Change[], future: [] as Change[] };
  // `left` is the view as this history left it. A difference shows that something else was at work.
  const kept = signal({ ...empty, left: store.view.peek() });
  const stacks = computed(() =>
    owned.every((field) => store.view.value[field] === kept.value.left[field]) ? kept.value : empty,
  );

  const fieldsOf = (patch: Patch): Field[] => Object.keys(patch) as Field[];
  const picked = (from: Patch, fields: Field[]): Patch =>
    Object.fromEntries(fields.map((field) => [field, from[field]]));
  const changeTo = (after: Patch): Change => ({
    before: picked(store.view.peek(), fieldsOf(after)),
    after,
  });

  /** Takes a change back, but never over a text that has been typed since. */
  function reverse({ before, after }: Change): Change {
    const now = store.view.peek();
    const isRetyped = (field: Field): boolean =>
      (field === "pi" || field === "sigma") && now[field] !== after[field];
    return changeTo(
      picked(
        before,
        fieldsOf(before).filter((field) => !isRetyped(field)),
      ),
    );
  }

  function apply({ after }: Change, past: Change[], future: Change[]): void {
    const fitting = Math.floor(KEPT_CHARACTERS / store.view.peek().pi.text.length);
    const most = Math.max(FEWEST_KEPT, Math.min(fitting, MOST_KEPT));
    batch(() => {
      store.update(after, keys);
      kept.value = { past: past.slice(-most), future, left: store.view.peek() };
    });
  }

  return {
    canUndo: computed(() => stacks.value.past.length > 0 || further?.() !== undefined),
    canRedo: computed(() => stacks.value.future.length > 0),
    change(patch): void {
      const made = changeTo(patch);
      apply(made, [...stacks.peek().past, made], []);
    },
    amend(patch): void {
      const { past } = stacks.peek();
      const [last, made] = [past.at(-1), changeTo(patch)];
      const both = {
        before: { ...made.before, ...last?.before },
        after: { ...last?.after, ...patch },
      };
      apply(made, [...past.slice(0, -1), both], []);
    },
    undo(): void {
      const { past, future } = stacks.peek();
      const [last, other] = [past.at(-1), further?.()];
      const made = last ? reverse(last) : other && changeTo(other);
      if (made) apply(made, past.slice(0, -1), [...future, made]);
    },
    redo(): void {
      const { past, future } = stacks.peek();
      const undone = future.at(-1);
      const made = undone && reverse(undone);
      if (made) apply(made, [...past, made], future.slice(0, -1));
    },
  };
}
