import { batch, computed, signal } from "@preact/signals";
import type { Change, Pattern, Source, Stroke } from "#wasm";
import { notices } from "../../../state/notices";
import { undoHistory } from "../../../state/undo";
import { NEW_QUESTION, source } from "../../../state/view";
import { compute } from "../../../worker/pool";
import { inputs, store, verdicts } from "../../page";

const { sigma } = inputs;

/** The cells of a longer pattern would be too small to press. */
export const LONGEST_DRAWN = 12;

/** A column and a row. On the board, column −1 and row −1 are the handles of whole lines. */
export type Cell = [x: number, y: number];

export type Tool = "shade" | "add" | "remove";

export function isShaded({ columns, rows, cells }: Pattern, [x, y]: Cell): boolean {
  const isLoose = cells.some((column, at) => at % 2 === 0 && column === x && cells[at + 1] === y);
  return isLoose || columns.includes(x) || rows.includes(y);
}

/** The cell itself, or those of a handle's column or row. */
export function cellsAt({ values }: Pattern, [x, y]: Cell): Cell[] {
  if (x >= 0 && y >= 0) return [[x, y]];
  return Array.from({ length: values.length + 1 }, (_, at) => (x < 0 ? [at, y] : [x, at]));
}

/** σ as it is being drawn. */
class Sketch {
  readonly isOpen = signal(false);
  /** What a press on the board does. Entries can be dragged with any tool but "remove". */
  readonly tool = signal<Tool>("shade");
  readonly history = undoHistory(store, { owned: ["sigma"], keys: NEW_QUESTION });

  /** Kept by text, so that a change is here at once, before the page has read it. */
  private readonly drawn = new WeakMap<Source, Pattern[]>();
  /** A text that was refused has none: drawing on the last good one would overwrite it. */
  private readonly patterns = computed(
    () =>
      this.drawn.get(sigma.source.value) ??
      (sigma.refusal.value ? undefined : sigma.patterns.value),
  );
  private readonly index = computed(() => verdicts.standing.value?.chosen ?? 0);
  readonly pattern = computed(() => this.patterns.value?.[this.index.value]);

  private queue: Promise<void> = Promise.resolve();

  /** `amends` joins the change to the last, as one step to undo. */
  shade(at: Cell, shaded?: boolean, amends = false): void {
    this.enqueue((pattern) => {
      const cells = cellsAt(pattern, at);
      const isFull = cells.every((cell) => isShaded(pattern, cell));
      return { kind: "shade", cells, shaded: shaded ?? !isFull };
    }, amends);
  }

  add([position, value]: Cell): void {
    const change: Change = { kind: "add", position, value };
    this.enqueue(({ values }) =>
      values.length < LONGEST_DRAWN ? { kind: "entries", change } : undefined,
    );
  }

  remove(position: number): void {
    const change: Change = { kind: "remove", position };
    this.enqueue(({ values }) =>
      values.length > Math.max(1, position) ? { kind: "entries", change } : undefined,
    );
  }

  /** Takes the entry at position `from` to `position`, and `rise` places up. */
  move(from: number, position: number, rise: number): void {
    this.enqueue(({ values }) => {
      const value = (values[from] ?? 0) + rise;
      const fits = [from, position, value].every((at) => at >= 0 && at < values.length);
      return fits
        ? { kind: "entries", change: { kind: "move", from, position, value } }
        : undefined;
    });
  }

  clear(): void {
    this.enqueue((pattern) => {
      const cells = cellsAt(pattern, [0, -1]).flatMap(([, y]) => cellsAt(pattern, [-1, y]));
      return { kind: "shade", cells, shaded: false };
    });
  }

  /** Changes run in turn, so that quick presses each start from the result of the last. */
  private enqueue(strokeFor: (pattern: Pattern) => Stroke | undefined, amends = false): void {
    const change = async (): Promise<void> => {
      const before = sigma.source.peek();
      const all = this.patterns.peek();
      const index = this.index.peek();
      const stroke = all?.[index] && strokeFor(all[index]);
      if (!stroke || !(sigma.settled.peek() || this.drawn.has(before))) return;
      const { text, patterns } = await compute("changePattern", [all, index, stroke]);
      if (sigma.source.peek() !== before) return;
      const patch = { sigma: source(text) };
      this.drawn.set(patch.sigma, patterns);
      batch(() => {
        // Or a new verdict could put another pattern of the set under the pointer.
        if (patterns.length > 1) verdicts.choose(index);
        this.history[amends ? "amend" : "change"](patch);
      });
    };
    this.queue = this.queue.then(change).catch((error) => notices.report("σ is unchanged", error));
  }
}

export const sketch = new Sketch();
