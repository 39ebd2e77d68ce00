// The link's key `layers` lists where the viewer departs from a story's choice: `next,-views`.
import type { Store } from "../state/store";
import type { Layer } from "../story/story";

const listed = (store: Store): string[] => store.key("layers").split(",").filter(Boolean);

/** One still's layers. It offers each that it has asked about. */
export class Layers {
  readonly offered: Layer[] = [];
  private readonly chosen: readonly string[];

  /** With `fixed`, just those layers are on, whatever the viewer has chosen elsewhere. */
  constructor(
    private readonly store: Store,
    private readonly fixed?: readonly string[],
  ) {
    this.chosen = fixed ?? listed(store);
  }

  /** Other layers, of which just these are on. */
  with(...names: string[]): Layers {
    return new Layers(this.store, names);
  }

  /** The first call for a name decides its default. */
  isOn(name: string, label: string, isOnByDefault = false): boolean {
    const known = this.offered.find((layer) => layer.name === name);
    if (known) return known.isOn;
    const staysOn = isOnByDefault && !this.fixed && !this.chosen.includes(`-${name}`);
    const isOn = staysOn || this.chosen.includes(name);
    this.offered.push({ name, label, isOn, isOnByDefault });
    return isOn;
  }

  /** Whether a layer that has been asked about is on, for words that must match their picture. */
  shows(name: string): boolean {
    return this.offered.some((layer) => layer.name === name && layer.isOn);
  }
}

export function switchLayer(store: Store, { name, isOn, isOnByDefault }: Layer): void {
  const others = listed(store).filter((item) => item !== name && item !== `-${name}`);
  const own = isOn === isOnByDefault ? [isOn ? `-${name}` : name] : [];
  store.set({ layers: [...others, ...own].join(",") });
}
