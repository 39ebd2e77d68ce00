import { computed } from "@preact/signals";
import { Answer } from "./answer";
import { Decomposition } from "./decomposition";
import { Inputs } from "./inputs";
import { endTogether } from "./resource";
import type { Store } from "./store";
import { Structure } from "./structure";
import { Verdicts } from "./verdicts";
import { WidthOfPi } from "./width";

/** All that the core works out from a view. Each part uses only those before it. */
export class Findings {
  readonly inputs: Inputs;
  readonly decomposition: Decomposition;
  readonly verdicts: Verdicts;
  readonly answer: Answer;
  readonly width: WidthOfPi;
  readonly structure: Structure;

  constructor(readonly store: Store) {
    this.inputs = new Inputs(store);
    this.decomposition = new Decomposition(store, this.inputs);
    this.verdicts = new Verdicts(store, this.inputs);
    this.answer = new Answer(store, this.verdicts, this.decomposition);
    this.width = new WidthOfPi(store, this.inputs, this.decomposition);
    this.structure = new Structure(store, this.inputs);
  }

  /** Whether something is still being worked out that a picture may come to show. */
  readonly isBusy = computed(
    () =>
      !this.inputs.settled.value ||
      [
        this.decomposition.recording,
        this.verdicts.work,
        this.width.claim,
        this.width.refinement,
        ...this.answer.shown,
      ].some(({ pending }) => pending.value),
  );

  /** Returns the function that ends it. */
  start(): () => void {
    const { inputs, decomposition, verdicts, answer, width, structure } = this;
    const parts = [inputs, decomposition, verdicts, answer, width, structure];
    return endTogether(...parts.map((part) => part.start()));
  }
}
