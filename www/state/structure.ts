import { computed } from "@preact/signals";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import type { Inputs } from "./inputs";
import { endTogether, pause, resource, type Task } from "./resource";
import type { Store } from "./store";

const MEASURE_SECONDS = 2;

/** What the Structure panel tells of π and can show in the plot. It is found while that is open. */
export class Structure {
  private readonly isWanted = computed(() => this.store.key("panel") === "structure");
  readonly parts = resource(this.ofPi((text, watch) => compute("structure", [text], watch)));
  readonly measures = resource(
    this.ofPi((text, watch) => compute("measures", [text, MEASURE_SECONDS], watch)),
  );

  constructor(
    private readonly store: Store,
    private readonly inputs: Inputs,
  ) {}

  /** A task that is done again for each π. On a long one it waits for a pause in the typing. */
  ofPi<T>(task: (text: Uint32Array, watch: Watch) => Promise<T>): Task<T> {
    return (watch) => {
      const text = this.isWanted.value ? this.inputs.pi.values.value : undefined;
      return text && pause(text.length > 100 ? 200 : 0, watch).then(() => task(text, watch));
    };
  }

  start(): () => void {
    return endTogether(this.parts.start(), this.measures.start());
  }
}
