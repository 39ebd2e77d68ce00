import { signal } from "@preact/signals";
import { notices } from "./notices";
import type { State } from "./state";
import { store } from "./store";

/** What happens when a worker crashes. */
class Recovery {
  /** Every resource reads this, so raising it starts them all again on fresh workers. */
  readonly attempt = signal(0);
  private retriedFor: State | undefined;

  /** Starts again at once, but only once for an input: its crash may well repeat. */
  afterCrash(): void {
    const now = store.state.peek();
    const retry = (): void => {
      this.attempt.value++;
    };
    const what = "The computation crashed, or ran out of memory. Your input is kept";
    if (this.retriedFor?.pi === now.pi && this.retriedFor.sigma === now.sigma) {
      notices.error(`${what}.`, { label: "Try again", take: retry });
    } else {
      this.retriedFor = now;
      notices.error(`${what}, and the work has started again.`);
      retry();
    }
  }
}

export const recovery = new Recovery();
