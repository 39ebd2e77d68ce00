// The six exercises to begin with, and which of them have been solved.

import { signal } from "@preact/signals";
import type { Judged } from "#wasm";
import { list } from "../../picture/format";
import { unlessRefused } from "../../state/lectures";
import COURSE from "./course.json" with { type: "json" };

export { COURSE };

type Starter = (typeof COURSE)[number];

export const linkOf = ({ pi, optimum }: Starter): string =>
  `mode=exercise&task=merge&width=${optimum}&pi=${pi}`;

export function starterOf({ task, text, goal }: Judged): Starter | undefined {
  return COURSE.find(
    ({ pi, optimum }) => task === "merge" && pi === list(text, "", 9) && optimum === goal,
  );
}

/** Where the browser keeps the solved ones' permutations, separated by spaces. */
const STORAGE_KEY = "permwidth-solved";

function stored(): string[] {
  return unlessRefused(() => localStorage.getItem(STORAGE_KEY))?.match(/\d+/g) ?? [];
}

export const solved = signal<ReadonlySet<string>>(new Set(stored()));

export function tick({ pi }: Starter): void {
  // Another tab may have solved some since this one was opened.
  solved.value = new Set([...stored(), ...solved.peek(), pi]);
  // Where storage is refused, the ticks last as long as the page.
  unlessRefused(() => localStorage.setItem(STORAGE_KEY, [...solved.peek()].join(" ")));
}
