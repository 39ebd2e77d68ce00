// From the two text boxes to a text and its patterns.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Pattern, Reading, ReportReading, ReportRefusal, Source, Text } from "#wasm";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import { notices } from "./notices";
import { recovery } from "./recovery";
import { endTogether, resource } from "./resource";
import type { Store } from "./store";
import { AT_ANSWER, NEW_QUESTION, NEW_TEXT, sameNumbers, type View } from "./view";

const READERS = { pi: "readPermutation", sigma: "readPatterns" } as const;
/** The size of a longer text is checked first, so that one too large is never copied to a worker. */
const UNCHECKED_LENGTH = 1_000_000;

/** One text box, and how its text was read. */
export abstract class Input {
  readonly source: ReadonlySignal<Source> = computed(() => this.store.field(this.key));

  private readonly adopted = signal<{ from: Source; reading: Reading | undefined } | undefined>(
    undefined,
  );
  private readonly edited = new WeakSet<Source>();

  /** The outcome for the newest text. Undefined while the box is blank. */
  protected readonly reading = computed(() => this.adopted.value?.reading);
  /** How the newest text was read, if it was. */
  readonly report = computed((): ReportReading | undefined =>
    this.reading.value?.kind === "refused" ? undefined : this.reading.value?.report,
  );
  /** Why it was not. */
  readonly refusal = computed((): ReportRefusal | undefined =>
    this.reading.value?.kind === "refused" ? this.reading.value.refusal : undefined,
  );
  /** Whether those two belong to the text now in the box. */
  readonly settled = computed(() => this.adopted.value?.from === this.source.value);

  constructor(
    protected readonly store: Store,
    readonly key: "pi" | "sigma",
  ) {}

  /** Whether the text was changed by the user, and has not been read yet. */
  get isBeingEdited(): boolean {
    return this.edited.has(this.source.peek());
  }

  /** A change by the user. Unlike `store.update`, it drops what was chosen for the old input. */
  edit(typed: Source): void {
    this.edited.add(typed);
    notices.dismiss();
    this.store.update({ [this.key]: typed });
  }

  /** Takes a newly typed text. A notation chosen for the old text is dropped, but a choice about ties stays. */
  type(text: string): void {
    const ties = this.source
      .peek()
      .options.split(",")
      .filter((option) => option.endsWith("ties"));
    this.edit({ text, options: ties.join(",") });
  }

  /** Reads the same text with the options of an offer. */
  readAs(options: string): void {
    this.edit({ text: this.source.peek().text, options });
  }

  /** What this box would make of a text. */
  async read(from: Source, watch: Watch = {}): Promise<Reading | undefined> {
    if (!/\S/.test(from.text)) return undefined;
    if (from.text.length > UNCHECKED_LENGTH)
      await compute("checkFileSize", [from.text.length], watch);
    return compute(READERS[this.key], [from], watch);
  }

  start(): () => void {
    const read = resource((watch) => {
      const from = this.source.value;
      return this.read(from, watch).then((reading) => ({ from, reading }));
    });
    const end = read.start();
    const adopting = effect(() => {
      const result = read.fresh.value;
      const error = read.error.value;
      untracked(() => {
        if (result) this.adopt(result.from, result.reading);
        else if (error) {
          // The reader returns its refusals. What is thrown is the check of the size, or a crash.
          const refusal = { error, kind: "limit", offers: [] };
          this.adopt(this.source.value, { kind: "refused", refusal });
        }
      });
    });
    return endTogether(end, adopting);
  }

  private adopt(from: Source, reading: Reading | undefined): void {
    batch(() => {
      if (reading?.kind !== "refused" && from !== this.adopted.value?.from) recovery.renew();
      this.adopted.value = { from, reading };
      // Only the first reading counts as an edit: a text that comes back keeps its merges.
      this.keep(reading, this.edited.delete(from));
    });
  }

  /**
   * Stores a successful reading, so that it can stay on show while a later text is refused. If it
   * equals the last one, the old object is kept, so that nothing is computed again.
   */
  protected abstract keep(reading: Reading | undefined, isEdit: boolean): void;
}

class TextInput extends Input {
  /** The last π that could be read, with its ties. */
  readonly text = signal<Text | undefined>(undefined);
  /** Its values, 0-based, with any ties broken. */
  readonly values = computed(() => this.text.value?.values);
  /** Whether `values` are the numbers that were typed, not their ranks or cycles. */
  readonly asTyped = signal(true);
  /** Whether only the answer is about π as typed, and all else about π with its ties broken. */
  readonly keepsTies = computed(() => this.text.value?.keepsTies ?? false);

  /** Keeps the ties if they are broken, and breaks them if they are kept. */
  switchTies(): void {
    const reading = this.reading.peek();
    if (reading?.kind === "text") this.readAs(reading.retied);
  }

  protected keep(reading: Reading | undefined, isEdit: boolean): void {
    if (reading?.kind !== "text") return;
    const now = reading.text;
    const before = this.text.value;
    this.asTyped.value = reading.report.kind === "one-line";
    if (!before || !sameNumbers(now.values, before.values)) {
      this.text.value = now;
      if (isEdit)
        this.store.update({ merges: undefined, selected: undefined, ...AT_ANSWER }, NEW_TEXT);
    } else if (now.keepsTies !== before.keepsTies || !sameNumbers(now.ties, before.ties)) {
      // Only the ties differ. The old array stays, so the run and the width are not done again.
      this.text.value = { ...now, values: before.values };
    }
  }
}

class PatternsInput extends Input {
  /** The last patterns that could be read: at least one, or undefined if the box is blank. */
  readonly patterns = signal<Pattern[] | undefined>(undefined);

  protected keep(reading: Reading | undefined, isEdit: boolean): void {
    if (reading?.kind === "refused") return;
    const now = reading?.kind === "patterns" ? reading.patterns : undefined;
    const before = this.patterns.value;
    const isSame = ({ notation }: Pattern, index: number): boolean =>
      notation === before?.[index]?.notation;
    if (now?.length === before?.length && now?.every(isSame)) return;
    this.patterns.value = now;
    // A new σ jumps to its answer, except in the Matching panel and in the other modes.
    const staysPut = this.store.mode !== "explore" || this.store.key("panel") === "matching";
    if (isEdit) this.store.update(staysPut ? {} : AT_ANSWER, { ...NEW_QUESTION, pattern: "" });
  }
}

export class Inputs {
  readonly pi: TextInput;
  readonly sigma: PatternsInput;

  readonly settled = computed(() => this.pi.settled.value && this.sigma.settled.value);

  /** Whether the picture and the answer are those of an earlier text, since this one is bad. */
  readonly refused = computed(
    () => !this.pi.report.value || this.sigma.refusal.value !== undefined,
  );

  constructor(store: Store) {
    this.pi = new TextInput(store, "pi");
    this.sigma = new PatternsInput(store, "sigma");
  }

  /** Throws the reason, if the view's π or σ cannot be read. */
  async check(view: View): Promise<void> {
    for (const input of [this.pi, this.sigma]) {
      const reading = await input.read(view[input.key]);
      if (reading?.kind === "refused") throw new Error(reading.refusal.error);
    }
  }

  start(): () => void {
    return endTogether(this.pi.start(), this.sigma.start());
  }
}
