import { computed } from "@preact/signals";
import type { Member, ReportCount, ReportEstimate, WhyAvoidance } from "#wasm";
import type { Watch } from "../worker/channel";
import { compute } from "../worker/pool";
import type { Decomposition } from "./decomposition";
import { notices } from "./notices";
import { endTogether, pause, resource } from "./resource";
import type { Store } from "./store";
import type { Decision, Question, Verdicts } from "./verdicts";
import { readNumbers, sameNumbers } from "./view";

/** The count is an extra, so it gets little time. If that runs out, sampling gets even less. */
const COUNT_SECONDS = 1.5;
const SAMPLING_SECONDS = 0.7;
/** Long enough that fast typing starts no count. */
const COUNT_PAUSE_MS = 80;
/** The time given to the search for each further occurrence. */
const SEARCH_SECONDS = 10;
/** Each occurrence is found from the one before, so a link may not ask for any later than this. */
const LAST_OCCURRENCE = 10_000;
/** The core bounds its own work, so this is only for a very long π. */
const EXPLAINING_SECONDS = 20;
/** On a longer text the merges come first, and the argument waits for them. */
const QUICK_LENGTH = 100_000;

/** The number of occurrences: exact if that comes in time, and else from a sample. */
interface Count {
  exact?: ReportCount;
  sampled?: ReportEstimate;
}

async function countOrSample({ pattern, text }: Question, watch: Watch): Promise<Count> {
  const exact = await compute("count", [pattern, text, COUNT_SECONDS], watch);
  if (exact) return { exact };
  return { sampled: await compute("estimate", [pattern, text, SAMPLING_SECONDS], watch) };
}

/** Whether the paper's methods apply: to a classical pattern, in a text that keeps no ties. */
export function isClassical({ pattern, text }: Question): boolean {
  return pattern.kind === "classical" && !text.keepsTies;
}

/** Why a text avoids a pattern. */
export interface Argued extends WhyAvoidance {
  found: Decision;
  /** The outer blocks of the text, if the argument is about those. */
  blocks: Member[];
}

export async function argue(found: Decision, watch: Watch): Promise<Argued> {
  const { pattern, text } = found;
  const why = await compute("avoidance", [pattern, text, EXPLAINING_SECONDS], watch);
  const parts =
    why.argument.kind === "blocks" && (await compute("structure", [text.values], watch));
  return { ...why, found, blocks: parts ? parts.substitution.blocks : [] };
}

/** The occurrences found so far for each decision, in lexicographic order. */
const listed = new WeakMap<Decision, Uint32Array[]>();

/** The occurrence at an index of that order. After the last comes the first. */
async function occurrenceAt(found: Decision, wanted: number, watch: Watch) {
  const seen = listed.get(found) ?? [];
  listed.set(found, seen);
  while (seen.length <= wanted) {
    const { length } = seen;
    const next = await compute(
      "nextOccurrence",
      [found.pattern, found.text, seen.at(-1), SEARCH_SECONDS],
      watch,
    );
    if (!next) break;
    seen[length] = next;
  }
  const index = wanted % seen.length;
  return { found, index, positions: seen[index] };
}

/** What is known of the chosen pattern: its verdict, its count, and the evidence. */
export class Answer {
  private readonly pattern = computed(() => {
    const standing = this.verdicts.standing.value;
    return standing?.patterns[standing.chosen];
  });

  private readonly text = computed(() => this.verdicts.standing.value?.text);

  readonly question = computed((): Question | undefined => {
    const [pattern, text] = [this.pattern.value, this.text.value];
    return pattern && text && { pattern, text };
  });

  /** Undefined while the work goes on, and after it was stopped. */
  readonly decision = computed(() => {
    const standing = this.verdicts.standing.value;
    return standing?.decisions[standing.chosen];
  });

  readonly count = resource((watch) => {
    const found = this.decision.value;
    if (found?.verdict !== "contains") return undefined;
    return pause(COUNT_PAUSE_MS, watch).then(() => countOrSample(found, watch));
  });

  /** The pattern picked out of the run's grid, which knows neither shading nor ties. */
  readonly fromGrid = resource((watch) => {
    const asked = this.question.value;
    const run = this.decomposition.run.value;
    if (!run?.grid || asked?.pattern.kind !== "classical" || asked.text.ties.length > 0)
      return undefined;
    return run.ask("pickFromGrid", [asked.pattern.values], watch);
  });

  /** One that is easier to see than the first found. An engine that was asked for keeps its own. */
  private readonly spread = resource((watch) => {
    const found = this.decision.value;
    if (!found?.positions || this.verdicts.engine.value !== "auto") return undefined;
    return compute("spread", [found.pattern, found.text, found.positions], watch);
  });

  private readonly wantedIndex = computed(() => {
    const [index] = readNumbers(this.store.key("occurrence"));
    return index === undefined ? undefined : Math.min(index, LAST_OCCURRENCE - 1);
  });

  private readonly tour = resource((watch) => {
    const [found, wanted] = [this.decision.value, this.wantedIndex.value];
    if (!found?.positions || wanted === undefined) return undefined;
    return occurrenceAt(found, wanted, watch).catch((error) => {
      if (!watch.signal.aborted) notices.report("No further occurrence was found", error);
      throw error;
    });
  });

  /** The occurrence that the viewer has stepped to, with its index. */
  readonly toured = computed(() => {
    const last = this.wantedIndex.value === undefined ? undefined : this.tour.last.value;
    return last?.found === this.decision.value ? last : undefined;
  });

  /** The occurrence to mark, as positions in the decision's text. `isAtGrid` asks for the grid's. */
  occurrenceFor(isAtGrid: boolean): Uint32Array | undefined {
    const first = this.decision.value?.positions;
    const picked = isAtGrid ? this.fromGrid.fresh.value : undefined;
    return first && (this.toured.value?.positions ?? picked ?? this.spread.fresh.value ?? first);
  }

  /** The occurrence to mark at the step that the view is on. */
  readonly occurrence = computed(() =>
    this.occurrenceFor(this.store.field("step") >= (this.decomposition.run.value?.steps ?? 0)),
  );

  private readonly mayArgue = computed(() => {
    const values = this.text.value?.values;
    const isReady = (values?.length ?? 0) <= QUICK_LENGTH || !this.decomposition.isAwaited.value;
    return this.store.mode === "explore" && isReady;
  });

  readonly avoidance = resource((watch) => {
    const found = this.decision.value;
    return found?.verdict === "avoids" && this.mayArgue.value ? argue(found, watch) : undefined;
  });

  /** The work whose results a picture shows. */
  readonly shown = [this.fromGrid, this.spread, this.tour, this.avoidance];

  private presses: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly verdicts: Verdicts,
    private readonly decomposition: Decomposition,
  ) {}

  /** Marks the next occurrence, or the one before, and gives its positions. Presses take turns. */
  step(direction: 1 | -1): Promise<Uint32Array | undefined> {
    const moved = this.presses.then(async () => {
      const found = this.decision.peek();
      if (!found?.positions) return undefined;
      const at = async (index: number) => occurrenceAt(found, Math.max(0, index), {});
      // The first press must move on, even if the marked occurrence is the first one.
      const from =
        this.wantedIndex.peek() ??
        (sameNumbers((await at(0)).positions, this.occurrence.peek()) ? 0 : -1);
      const { index, positions } = await at(from + direction);
      if (found === this.decision.peek())
        this.store.set({ occurrence: String(index + 1), visit: "" });
      return positions;
    });
    const told = moved.catch(
      (error) => void notices.report("No further occurrence was found", error),
    );
    this.presses = told.then(() => undefined);
    return told;
  }

  start(): () => void {
    return endTogether(...[this.count, ...this.shown].map((work) => work.start()));
  }
}
