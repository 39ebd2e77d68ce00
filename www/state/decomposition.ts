import { computed, effect } from "@preact/signals";
import type { Plan } from "#wasm";
import { type RecordedRun, record } from "../worker/pool";
import type { Inputs } from "./inputs";
import { endTogether, resource } from "./resource";
import type { Store } from "./store";
import { AT_ANSWER } from "./view";

/** From this length on, the points are shown while their decomposition is still being built. */
const SLOW_LENGTH = 3000;

const close = (run: RecordedRun): void => run.close();

/** From π and the chosen strategy to a recorded run. */
export class Decomposition {
  private held: { text: Uint32Array; plan: Plan } | undefined;

  /** Held still while π is being read, lest new merges be tried on the old permutation. */
  private readonly order = computed(() => {
    const { pi } = this.inputs;
    const text = pi.values.value;
    const { strategy, d, r, merges } = this.store.view.value;
    const plan = { strategy, d, r, merges };
    const keys = Object.keys(plan) as (keyof typeof plan)[];
    const same =
      this.held?.text === text && keys.every((key) => plan[key] === this.held?.plan[key]);
    if (text && pi.settled.value && !same) this.held = { text, plan };
    return this.held;
  });

  readonly recording = resource((watch) => {
    const order = this.order.value;
    return order && record(order.text, order.plan, watch);
  }, close);

  private readonly bareText = computed(() => {
    const text = this.order.value?.text;
    if (!text || this.recording.fresh.value) return undefined;
    return text.length >= SLOW_LENGTH || !this.recording.pending.value ? text : undefined;
  });

  /** The points alone, for when the decomposition is slow, stopped or refused. */
  private readonly pointsOnly = resource((watch) => {
    const text = this.bareText.value;
    return text && record(text, { strategy: "auto", merges: new Uint32Array() }, watch);
  }, close);

  /** The run in the picture. Its `text` may lag behind `pi.values` for a moment. */
  readonly run = computed((): RecordedRun | undefined => {
    const { last, fresh, pending } = this.recording;
    // A new strategy leaves the old run of the same π in view. A new π shows its bare points.
    const stillFits = pending.value && last.value?.text === this.order.value?.text;
    return fresh.value ?? (stillFits ? last.value : (this.pointsOnly.fresh.value ?? last.value));
  });

  /** Whether π's own run is still to come. Work that is not urgent waits for it on a long text. */
  readonly isAwaited = computed(
    () =>
      this.recording.pending.value &&
      this.recording.last.value?.text !== this.inputs.pi.values.value,
  );

  constructor(
    private readonly store: Store,
    private readonly inputs: Inputs,
  ) {}

  start(): () => void {
    // Merge it yourself starts from an empty list of merges. In any other mode that would leave
    // nothing to play, so the strategy takes over again.
    const dropEmpty = effect(() => {
      if (this.store.field("merges")?.length === 0 && this.store.mode !== "merge")
        this.store.update({ merges: undefined, ...AT_ANSWER });
    });
    return endTogether(dropEmpty, this.recording.start(), this.pointsOnly.start());
  }
}
