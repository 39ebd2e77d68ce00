// A clicker's keys other than PageUp and PageDown, which each mode takes for itself.

import { useLayoutEffect } from "preact/hooks";
import { isShortcut } from "../../ui/controls/arrows";
import { useListener } from "../../ui/controls/hooks";
import { presentation } from "../../ui/presentation";

/** What a clicker's blank-screen button sends. */
const BLANKING_KEYS = ["b", "B", "."];
const FIELDS = "textarea, select, input:not([type=range], [type=checkbox])";

export function inField({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches(FIELDS);
}

export function reveal(): void {
  presentation.blank.value = false;
}

/** The key that brings the picture back does nothing else. */
function beforeTheMode(event: KeyboardEvent): void {
  if (!presentation.blank.peek()) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  reveal();
}

function afterTheMode(event: KeyboardEvent): void {
  if (event.defaultPrevented || isShortcut(event)) return;
  if (event.key === "Escape") presentation.leave();
  else if (event.key === "F5") presentation.fillScreen();
  else if (BLANKING_KEYS.includes(event.key) && !inField(event)) presentation.blank.value = true;
  else return;
  event.preventDefault();
}

/** Comes before any mode is shown, so as to hear each key first. */
export function startClicker(): void {
  addEventListener("keydown", beforeTheMode, { capture: true });
}

/** Escape, F5 and the blanking keys work while the component is shown. */
export function usePresenterKeys(): void {
  useListener("keydown", afterTheMode);
  useLayoutEffect(() => reveal, []);
}
