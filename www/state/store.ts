import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Source } from "#wasm";
import { type Keys, sameNumbers, type View } from "./view";

/** Holds a view. Everything that is shown derives from it. */
export class Store {
  private readonly current: Signal<View>;
  readonly view: ReadonlySignal<View>;
  private readonly fields = new Map<string, ReadonlySignal<unknown>>();

  constructor(view: View) {
    this.view = this.current = signal(view);
  }

  /** One part of the view. Whoever reads it is not woken by changes to the rest. */
  field<K extends keyof View>(name: K): View[K] {
    return this.followed(name, () => this.view.value[name]);
  }

  /** The same for one of the link's other keys. It is empty if the link lacks it. */
  key(name: string): string {
    return this.followed(`#${name}`, () => this.view.value.extra[name] ?? "");
  }

  keys(names: readonly string[]): Keys {
    return Object.fromEntries(names.map((name) => [name, this.key(name)]));
  }

  get mode(): string {
    const named = this.key("mode");
    return ["merge", "edit", "lessons", "exercise", "paper"].includes(named) ? named : "explore";
  }

  /** Whether the picture is of π. A lesson brings its own, and so may a result of the paper. */
  get showsInput(): boolean {
    return this.mode === "paper" ? this.key("on") === "mine" : this.mode !== "lessons";
  }

  update(patch: Partial<View>, keys: Keys = {}): void {
    const now = { ...this.view.peek(), ...patch };
    const extra = Object.entries({ ...now.extra, ...keys }).filter(([, value]) => value !== "");
    this.current.value = { ...now, extra: Object.fromEntries(extra) };
  }

  set(keys: Keys): void {
    this.update({}, keys);
  }

  /** Takes a whole view. What it shares with this one keeps its identity, and is not done again. */
  open(view: View): void {
    const old = this.view.peek();
    const kept = (a: Source, b: Source): Source =>
      a.text === b.text && a.options === b.options ? a : b;
    this.current.value = {
      ...view,
      pi: kept(old.pi, view.pi),
      sigma: kept(old.sigma, view.sigma),
      merges: sameNumbers(old.merges, view.merges) ? old.merges : view.merges,
    };
  }

  private followed<T>(name: string, read: () => T): T {
    const known = this.fields.get(name) ?? computed(read);
    this.fields.set(name, known);
    return known.value as T;
  }
}
