// From the two text boxes to permutations.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Reading, Source } from "#wasm";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import { notices } from "./notices";
import { resource } from "./resource";
import { store } from "./store";

export function sameNumbers(a: Uint32Array | undefined, b: Uint32Array | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  return a.every((number, index) => number === b[index]);
}

async function readSource(from: Source, watch: Watch): Promise<Reading | undefined> {
  if (!/\S/.test(from.text)) return undefined;
  // An oversized text is refused before it is copied to a worker.
  if (from.text.length > 1_000_000) await compute("checkFileSize", [from.text.length], watch);
  return compute("readPermutation", [from], watch);
}

/** One text box, and the permutation that its text is read as. */
export class Input {
  readonly source: ReadonlySignal<Source> = computed(() => store.state.value[this.key]);

  private readonly adopted = signal<{ from: Source; reading: Reading | undefined } | undefined>(
    undefined,
  );
  private readonly lastRead = signal<Uint32Array | undefined>(undefined);
  private readonly wasOneLine = signal(true);
  private readonly edited = new WeakSet<Source>();

  /** How the newest text was read, or why it was not. Undefined while the box is blank. */
  readonly reading = computed(() => this.adopted.value?.reading);
  /** Whether `reading` belongs to the text now in the box. */
  readonly settled = computed(() => this.adopted.value?.from === this.source.value);
  /** The last permutation that could be read, 0-based. Equal ones keep their identity. */
  readonly values: ReadonlySignal<Uint32Array | undefined> = this.lastRead;
  /** Whether `values` are the numbers that were typed, not their ranks or cycles. */
  readonly asTyped: ReadonlySignal<boolean> = this.wasOneLine;

  constructor(private readonly key: "pi" | "sigma") {}

  /** A change by the user. Unlike `store.update`, a new π starts its decomposition afresh. */
  edit(typed: Source): void {
    this.edited.add(typed);
    notices.dismiss();
    store.update({ [this.key]: typed });
  }

  start(): void {
    const read = resource((watch) => {
      const from = this.source.value;
      return readSource(from, watch).then((reading) => ({ from, reading }));
    });
    read.start();
    effect(() => {
      const [result, message] = [read.fresh.value, read.error.value];
      const refusal = { kind: "refused", place: undefined, offer: undefined } as const;
      untracked(() => {
        if (result) batch(() => this.adopt(result.from, result.reading));
        else if (message) this.adopt(this.source.value, { ...refusal, message });
      });
    });
  }

  private adopt(from: Source, reading: Reading | undefined): void {
    this.adopted.value = { from, reading };
    // Only the first reading counts as an edit: a text that comes back keeps its merges.
    const isEdit = this.edited.delete(from);
    if (!reading && this.key === "sigma") this.lastRead.value = undefined;
    if (reading?.kind !== "read") return;
    this.wasOneLine.value = reading.description.startsWith("one-line");
    if (sameNumbers(reading.values, this.values.value)) return;
    this.lastRead.value = reading.values;
    if (this.key === "pi" && isEdit) store.update({ merges: undefined, step: 0 });
  }
}

class Inputs {
  readonly pi = new Input("pi");
  readonly sigma = new Input("sigma");

  readonly settled = computed(() => this.pi.settled.value && this.sigma.settled.value);

  /** Whether the picture and the answer are those of an earlier text, since this one is bad. */
  readonly refused = computed(
    () => this.pi.reading.value?.kind !== "read" || this.sigma.reading.value?.kind === "refused",
  );

  start(): void {
    this.pi.start();
    this.sigma.start();
  }
}

export const inputs = new Inputs();
export const { pi, sigma } = inputs;
