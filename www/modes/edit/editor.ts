import { batch, computed, signal } from "@preact/signals";
import type { Change, Source, Text } from "#wasm";
import type { Bounds } from "../../picture/projection";
import { notices } from "../../state/notices";
import { undoHistory } from "../../state/undo";
import { AT_ANSWER, NEW_QUESTION, type View } from "../../state/view";
import { selectedIn } from "../../stories/edit/story";
import { inputs, store } from "../../ui/page";
import type { PlotPointer } from "../../ui/plot/hand";
import { compute } from "../../worker/pool";

export interface Draft {
  source: Source;
  text: Text;
  values: Uint32Array;
  /** Positions, in increasing order. */
  selected: Uint32Array;
  /** The position of the point that the keys and buttons act on. */
  current: number;
}

export type Place = readonly [x: number, y: number];

export type Tool = "select" | "add" | "remove";

interface Manner {
  /** Joins the change to the last, as one step to undo. */
  amends?: boolean;
  /** What else changes with it. */
  also?: Partial<View>;
}

/** π as it is being edited, with its selected points, and the gesture under way. */
class Editor {
  readonly history = undoHistory(store, { owned: ["pi"], keys: NEW_QUESTION });

  /** Whether a symmetry is applied to σ as well, which leaves the answer as it was. */
  readonly turnsPattern = signal(false);
  /** What a press on the plot does. */
  readonly tool = signal<Tool>("select");
  readonly current = signal(0);

  /** Where the held point is, not rounded. */
  readonly held = signal<Place | undefined>(undefined);
  /** Where a mouse is, while no button is down. */
  readonly hover = signal<PlotPointer | undefined>(undefined);
  /** The box being drawn around points to select. */
  readonly marquee = signal<Bounds | undefined>(undefined);

  private readonly made = new WeakMap<Source, Text>();

  /** A change is in here at once, before the page has read its text. A refused text has none. */
  readonly draft = computed((): Draft | undefined => {
    const { pi } = inputs;
    const source = pi.source.value;
    const text =
      this.made.get(source) ?? (pi.settled.value && pi.report.value ? pi.text.value : undefined);
    if (!text) return undefined;
    const { values } = text;
    const selected = selectedIn(store, values.length);
    return {
      source,
      text,
      values,
      selected,
      current: Math.min(this.current.value, values.length - 1),
    };
  });

  private queue: Promise<void> = Promise.resolve();

  select(selected: Uint32Array): void {
    store.update({ selected: selected.length > 0 ? selected : undefined });
  }

  /** Edits run in turn, so that quick key presses each start from the result of the last. */
  enqueue(edit: (now: Draft) => Promise<void> | void): void {
    this.queue = this.queue
      .then(() => {
        const now = this.draft.peek();
        return now && edit(now);
      })
      .catch((error) => notices.report("Nothing was changed", error));
  }

  /** Changes π. Its decomposition starts afresh, and undo brings the old one back. */
  async change(now: Draft, how: Change, { amends, also }: Manner = {}): Promise<void> {
    const { source, text, marked } = await compute("changePoints", [now.text, how, now.selected]);
    if (inputs.pi.source.peek() !== now.source) return;
    this.made.set(source, text);
    const patch = {
      pi: source,
      selected: marked.length > 0 ? marked : undefined,
      merges: undefined,
      ...AT_ANSWER,
      ...also,
    };
    batch(() => {
      if ("position" in how) this.current.value = how.position;
      this.history[amends ? "amend" : "change"](patch);
    });
  }
}

export const editor = new Editor();
