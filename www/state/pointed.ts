import { signal } from "@preact/signals";
import type { Pointed } from "../picture/mark";

/** What is being pointed at, in the plot or anywhere else. */
export const pointed = signal<Pointed>({});

/** A pointer that moves within one thing wakes nobody. */
export function pointAt(what: Pointed): void {
  if (JSON.stringify(what) !== JSON.stringify(pointed.peek())) pointed.value = what;
}
