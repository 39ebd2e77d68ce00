import { computed } from "@preact/signals";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import type { Inputs } from "./inputs";
import { endTogether, pause, type Resource, resource } from "./resource";
import type { Store } from "./store";

const MEASURE_SECONDS = 2;

/** What the Structure panel tells of π and can show in the plot. It is found while that is open. */
export class Structure {
  private readonly isWanted = computed(() => this.store.key("panel") === "structure");
  readonly parts = this.ofPi((text, watch) => compute("structure", [text], watch));
  readonly measures = this.ofPi((text, watch) =>
    compute("measures", [text, MEASURE_SECONDS], watch),
  );

  constructor(
    private readonly store: Store,
    private readonly inputs: Inputs,
  ) {}

  /** A result that follows π, but not every keystroke in a long one. */
  ofPi<T>(task: (text: Uint32Array, watch: Watch) => Promise<T>): Resource<T> {
    return resource((watch) => {
      const text = this.isWanted.value ? this.inputs.pi.values.value : undefined;
      return text && pause(text.length > 100 ? 200 : 0, watch).then(() => task(text, watch));
    });
  }

  start(): () => void {
    return endTogether(this.parts.start(), this.measures.start());
  }
}
