import { signal } from "@preact/signals";
import { notices } from "./notices";

/** What happens when a worker crashes. */
class Recovery {
  /** Every resource reads this, so raising it starts them all again on fresh workers. */
  readonly attempt = signal(0);
  private hasRetried = false;

  /** Allows one automatic retry again. It is called for each new input. */
  renew(): void {
    this.hasRetried = false;
  }

  /** Starts again at once, but only once for an input: its crash may well repeat. */
  afterCrash(): void {
    const retry = (): void => {
      this.attempt.value++;
    };
    const what = "The computation crashed, or ran out of memory. Your input is kept";
    if (this.hasRetried) {
      notices.error(`${what}.`, { label: "Try again", take: retry });
    } else {
      this.hasRetried = true;
      notices.error(`${what}, and the work has started again.`);
      retry();
    }
  }
}

export const recovery = new Recovery();
