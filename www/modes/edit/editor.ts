import { batch, computed, signal } from "@preact/signals";
import type { Change, Source } from "#wasm";
import type { Bounds } from "../../drawing/projection";
import { pi } from "../../state/inputs";
import { notices } from "../../state/notices";
import type { PlotPointer } from "../../state/plot-layer";
import { BEGINNING, type State, source } from "../../state/state";
import { undoHistory } from "../../state/undo";
import { compute } from "../../worker/pool";

export interface Draft {
  source: Source;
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
  also?: Partial<State>;
}

/** π as it is being edited, with its selected points, and the gesture under way. */
class Editor {
  readonly history = undoHistory(["pi"]);

  /** Whether a symmetry is applied to σ as well, which leaves the answer as it was. */
  readonly turnsPattern = signal(false);

  /** Where the held point is, not rounded. */
  readonly held = signal<Place | undefined>(undefined);

  /** What a press on the plot does. */
  readonly tool = signal<Tool>("select");

  /** Where a mouse is, while no button is down. */
  readonly hover = signal<PlotPointer | undefined>(undefined);
  /** The box being drawn around points to select. */
  readonly marquee = signal<Bounds | undefined>(undefined);

  /** Kept by text, so that undo brings the selection back too. */
  private readonly drafts = new WeakMap<Source, Draft>();
  private readonly revision = signal(0);

  /** A change is in here at once, before the page has read its text. */
  readonly draft = computed((): Draft | undefined => {
    this.revision.value;
    const text = pi.source.value;
    const values = pi.values.value;
    const plain = values && { source: text, values, selected: new Uint32Array(), current: 0 };
    return this.drafts.get(text) ?? (pi.settled.value ? plain : undefined);
  });

  private queue: Promise<void> = Promise.resolve();

  keep(kept: Draft): void {
    this.drafts.set(kept.source, kept);
    this.revision.value++;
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
    const { text, values, marked } = await compute("changePoints", [now.values, how, now.selected]);
    if (pi.source.peek() !== now.source) return;
    const current = Math.min("position" in how ? how.position : now.current, values.length - 1);
    const changed = { source: source(text), values, selected: marked, current };
    const patch = { pi: changed.source, merges: undefined, ...BEGINNING, ...also };
    batch(() => {
      this.keep(changed);
      if (amends) this.history.amend(patch);
      else this.history.change(patch);
    });
  }
}

export const editor = new Editor();
