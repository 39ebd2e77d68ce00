import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { OPENING, type State } from "./state";

export interface Setting {
  value: string;
}

/** Holds the one state object. The link mirrors it, and everything on the page derives from it. */
class Store {
  private readonly current = signal(OPENING);

  /** The user's own state. It is what `update` changes and what the link mirrors. */
  readonly own: ReadonlySignal<State> = this.current;

  /** An input shown in place of the user's, which waits untouched until this is cleared. */
  readonly standIn = signal<Omit<State, "extra"> | undefined>(undefined);

  /** The state on show. */
  readonly state = computed(
    (): State =>
      this.standIn.value ? { ...this.own.value, ...this.standIn.value } : this.own.value,
  );

  update(patch: Partial<State>): void {
    this.current.value = { ...this.own.peek(), ...patch };
  }

  /** Changes the stand-in if there is one, and else the user's own state. */
  updateShown(patch: Partial<Omit<State, "extra">>): void {
    const borrowed = this.standIn.peek();
    if (borrowed) this.standIn.value = { ...borrowed, ...patch };
    else this.update(patch);
  }

  /** One part of the state, whose readers are not woken by changes to the rest. */
  field<K extends keyof State>(key: K): ReadonlySignal<State[K]> {
    return computed(() => this.state.value[key]);
  }

  /** A key of the link, to read and assign. It is left out of the link while it is `fallback`. */
  setting(key: string, fallback: string): Setting {
    const stored = computed(() => this.own.value.extra[key] ?? fallback);
    const assign = (value: string): void => {
      const { [key]: _, ...others } = this.own.peek().extra;
      this.update({ extra: value === fallback ? others : { ...others, [key]: value } });
    };
    return {
      get value(): string {
        return stored.value;
      },
      set value(value: string) {
        assign(value);
      },
    };
  }
}

export const store = new Store();

/** The name of the mode on show. */
export const modeId = store.setting("mode", "explore");
