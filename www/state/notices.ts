import { signal } from "@preact/signals";

interface Action {
  label: string;
  take: () => void;
}

export interface Notice {
  message: string;
  /** An error stays until it is dismissed; a note fades. */
  tone: "error" | "note";
  action: Action | undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The message at the foot of the page. A new one replaces the last. */
class Notices {
  readonly shown = signal<Notice | undefined>(undefined);

  note(message: string, action?: Action): void {
    this.shown.value = { tone: "note", message, action };
  }

  error(message: string, action?: Action): void {
    this.shown.value = { tone: "error", message, action };
  }

  /** Says what failed, and the cause that was thrown. */
  report(what: string, cause: unknown): void {
    this.error(`${what}: ${messageOf(cause)}`);
  }

  /** Does some work that the user asked for. If it throws, that is reported as `what`. */
  async attempt(what: string, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.report(what, error);
    }
  }

  dismiss(): void {
    this.shown.value = undefined;
  }
}

export const notices = new Notices();
