import { signal } from "@preact/signals";
import { compute } from "../worker/pool";
import { sameNumbers } from "./inputs";
import { notices } from "./notices";
import type { Question } from "./verdicts";

/** The time given to the search for each further occurrence. */
const SEARCH_SECONDS = 10;

interface Progress {
  seen: Uint32Array[];
  /** The one that is marked. */
  index: number;
  /** Whether there are no others. */
  complete: boolean;
}

/** Steps through a pattern's occurrences in lexicographic order, and finds each when it is due. */
export class Tour {
  /** Undefined until the first step. */
  readonly progress = signal<Progress | undefined>(undefined);
  private search: AbortController | undefined;

  /** `marked` is the occurrence that was on show before the tour began. */
  async step({ pattern, text }: Question, marked: Uint32Array, direction: 1 | -1): Promise<void> {
    if (this.search) return;
    const { seen, index, complete } = this.progress.peek() ?? {
      seen: [],
      index: -1,
      complete: false,
    };
    const wanted = Math.max(0, index + direction);
    if (wanted < seen.length || complete) {
      this.progress.value = { seen, index: wanted % seen.length, complete };
      return;
    }
    this.search = new AbortController();
    const { signal } = this.search;
    try {
      const after = (last: Uint32Array | undefined): Promise<Uint32Array | undefined> =>
        compute("nextOccurrence", [pattern, text, last, SEARCH_SECONDS], { signal });
      const known = [...seen];
      let next = await after(known.at(-1));
      // The first press must move on, even if the marked occurrence is the first one.
      if (next && known.length === 0 && sameNumbers(next, marked)) {
        known.push(next);
        next = await after(next);
      }
      this.progress.value = next
        ? { seen: [...known, next], index: known.length, complete: false }
        : { seen: known, index: 0, complete: true };
    } catch (error) {
      if (!signal.aborted) notices.report("No further occurrence was found", error);
    } finally {
      this.search = undefined;
    }
  }

  reset(): void {
    this.search?.abort();
    this.progress.value = undefined;
  }
}
