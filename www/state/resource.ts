// Signals for results that take time.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { type Watch, WorkerCrash } from "../worker/channel";
import { messageOf } from "./notices";
import { recovery } from "./recovery";

export type TaskWatch = Required<Pick<Watch, "signal" | "onStage">>;

/** Runs again when a signal it read before its first `await` changes. */
export type Task<T> = (watch: TaskWatch) => Promise<T> | undefined;

export interface Resource<T> {
  /** The newest result, which may belong to earlier inputs. */
  last: ReadonlySignal<T | undefined>;
  /** The result for the present inputs, once it is there. */
  fresh: ReadonlySignal<T | undefined>;
  pending: ReadonlySignal<boolean>;
  /** What the pending work last said it was doing. */
  stage: ReadonlySignal<string | undefined>;
  error: ReadonlySignal<string | undefined>;
  /** Gives up on the pending work. */
  stop(): void;
  /** Does the work again, on the same inputs. */
  restart(): void;
  /** Starts following the inputs, and returns the function that ends it. */
  start(): () => void;
}

/**
 * New inputs abort the work on the old, and an older result never replaces a newer one. Results
 * that hold on to something are passed to `discard` once they are not needed.
 */
export function resource<T>(task: Task<T>, discard?: (value: T) => void): Resource<T> {
  const last = signal<T | undefined>(undefined);
  const phase = signal<"idle" | "pending" | "done">("idle");
  const stage = signal<string | undefined>(undefined);
  const error = signal<string | undefined>(undefined);
  const restarts = signal(0);
  let controller = new AbortController();
  // Each start of the task is a turn, numbered from 1. Results may come in any order. One from an
  // aborted turn is still shown as `last` if nothing newer has come, but is never `fresh`.
  let started = 0;
  let accepted = 0;

  function accept(turn: number, value: T): void {
    const outdated = turn > accepted ? last.peek() : value;
    if (turn > accepted) {
      accepted = turn;
      batch(() => {
        last.value = value;
        if (turn === started) phase.value = "done";
      });
    }
    if (outdated !== undefined) discard?.(outdated);
  }

  function fail(turn: number, reason: unknown): void {
    if (turn !== started || (reason instanceof DOMException && reason.name === "AbortError"))
      return;
    batch(() => {
      phase.value = "idle";
      error.value = reason instanceof WorkerCrash ? "the computation crashed" : messageOf(reason);
    });
    if (reason instanceof WorkerCrash) recovery.afterCrash();
  }

  function begin(): () => void {
    // Read only to follow them: a change of either starts the task again.
    recovery.attempt.value;
    restarts.value;
    const turn = ++started;
    const own = new AbortController();
    controller = own;
    const onStage = (text: string): void => {
      if (turn === started) stage.value = text;
    };
    const promise = task({ signal: own.signal, onStage });
    untracked(() => {
      phase.value = promise ? "pending" : "idle";
      stage.value = error.value = undefined;
      // No result is coming to replace the last, so what that holds on to is let go here.
      if (!promise && discard && last.value !== undefined) {
        discard(last.value);
        last.value = undefined;
      }
    });
    promise?.then(
      (value) => accept(turn, value),
      (reason) => fail(turn, reason),
    );
    return () => own.abort();
  }

  return {
    last,
    fresh: computed(() => (phase.value === "done" ? last.value : undefined)),
    pending: computed(() => phase.value === "pending"),
    stage,
    error,
    stop(): void {
      controller.abort();
      if (phase.peek() === "pending") phase.value = "idle";
    },
    restart(): void {
      restarts.value++;
    },
    start: () => effect(begin),
  };
}

/** A resource that lives as long as its component. The task is that of the first render. */
export function useResource<T>(task: Task<T>): Resource<T> {
  const made = useMemo(() => resource(task), []);
  useEffect(() => made.start(), [made]);
  return made;
}

/** Waits, so that work which is not urgent does not start on every keystroke. */
export function pause(milliseconds: number, { signal }: TaskWatch): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

/** One function that calls all of `ends`, such as those that `start` and `effect` return. */
export function endTogether(...ends: (() => void)[]): () => void {
  return () => {
    for (const end of ends) end();
  };
}
