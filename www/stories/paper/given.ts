// The instance that a proof is drawn on: an example or the viewer's own input, and the link's keys.
import type { Pattern, Plan, Recipe } from "#wasm";
import { clamp } from "../../picture/area";
import { number } from "../../picture/format";
import type { Findings } from "../../state/findings";
import type { Store } from "../../state/store";
import { cleared, type Keys, readNumbers, writeNumbers } from "../../state/view";
import type { Dial } from "../../story/story";
import type { Watch } from "../../worker/channel";
import { compute, type RecordedRun, record } from "../../worker/pool";
import { Layers } from "../layers";
import { valuesOf } from "../lessons/lesson";
import { Merged } from "./merged";

/** Clears all that the viewer has done to an instance. */
export const NEW_INSTANCE = cleared(
  ..."chosen pick shares split merge join round axis choice third size cells puzzle".split(" "),
);

/** The keys that a proof may read. Any other leaves it as it is. */
const KEYS = [...Object.keys(NEW_INSTANCE), "seed", "limit", "side", "parts", "edges", "turn"];

const MOST_ENTRIES = 6;

export interface Example {
  /** The first one, as values separated by spaces. Without it, that follows the recipe too. */
  pi?: string;
  merges?: Uint32Array;
  recipe(seed: number): Recipe;
}

interface DialOptions extends Pick<Dial, "names"> {
  min?: number;
  max: number;
  otherwise: number;
  /** The keys that lose their sense when it is turned. */
  clears?: Keys;
}

/**
 * The instance and the viewer's choices on it. Only signals that are read before a story's first
 * `await` are followed, so this reads them all at once, and a proof can then ask for them later.
 */
export class Given {
  readonly layers: Layers;
  private readonly store: Store;
  private readonly keys: Keys;
  private readonly ownPatterns: readonly Pattern[] | undefined;
  private readonly recorded: RecordedRun[] = [];

  /** `own` is the run of the viewer's π, if that is to be used. */
  constructor(
    { store, inputs }: Findings,
    private readonly own: RecordedRun | undefined,
    readonly watch: Watch,
  ) {
    this.store = store;
    this.layers = new Layers(store);
    this.keys = store.keys(KEYS);
    this.ownPatterns = own && inputs.sigma.patterns.value;
  }

  get isOwn(): boolean {
    return this.own !== undefined;
  }

  get seed(): number {
    return (readNumbers(this.key("seed"))[0] ?? -1) + 1;
  }

  key(name: string): string {
    return this.keys[name] ?? "";
  }

  set(keys: Keys): void {
    this.store.set(keys);
  }

  dial(label: string, key: string, options: DialOptions): Dial {
    const { min = 0, max, otherwise, names, clears } = options;
    const written = this.key(key);
    const value = clamp(/^\d{1,9}$/.test(written) ? Number(written) : otherwise, min, max);
    const set = (to: number): void => this.set({ ...clears, [key]: String(to) });
    return { label, value, min, max, names, set };
  }

  /** The points or labels in a key, as far as they are among those `allowed`. */
  listed(key: string, allowed: readonly number[]): number[] {
    return [...new Set(readNumbers(this.key(key)))].filter((item) => allowed.includes(item));
  }

  /** Puts `item` into a key's list, or takes it out. Only the latest `most` are kept. */
  toggle(key: string, now: readonly number[], item: number | undefined, most = Infinity): void {
    if (item === undefined) return;
    const others = now.filter((other) => other !== item);
    const next = others.length < now.length ? others : [...now, item].slice(-most);
    this.set({ [key]: writeNumbers(next) || "none", shares: "", split: "" });
  }

  /** The viewer's σ, or else this one. */
  pattern(example: string): Uint32Array {
    if (!this.own) return Uint32Array.from(valuesOf(example));
    const [only, ...others] = this.ownPatterns ?? [];
    if (!only) throw new Error("this result needs a pattern σ");
    if (only.kind !== "classical" || others.length > 0)
      throw new Error("this result takes one classical pattern, without shading");
    if (only.values.length > MOST_ENTRIES)
      throw new Error(
        `this result is drawn for up to ${MOST_ENTRIES} entries, and σ has ${number(only.values.length)}`,
      );
    return only.values;
  }

  async generate(recipe: Recipe): Promise<Uint32Array> {
    return Uint32Array.from(valuesOf((await compute("generate", [recipe], this.watch)).text));
  }

  /** The viewer's π, or else the example. */
  async text({ pi, recipe }: Example): Promise<Uint32Array> {
    if (this.own) return this.own.text;
    return pi && this.seed === 0
      ? Uint32Array.from(valuesOf(pi))
      : this.generate(recipe(this.seed));
  }

  /** The same text with a complete decomposition: the viewer's, the example's, or else a greedy one. */
  async merged(example: Example): Promise<Merged> {
    if (this.own?.complete) return Merged.of(this.own);
    const merges = this.own || this.seed > 0 ? undefined : example.merges;
    return this.record(await this.text(example), { strategy: "greedy", merges });
  }

  async record(text: Uint32Array, plan: Plan): Promise<Merged> {
    const run = await record(text, plan, this.watch);
    this.recorded.push(run);
    return Merged.of(run);
  }

  /** Frees the workers of all that it has recorded. */
  close(): void {
    for (const run of this.recorded) run.close();
  }
}
