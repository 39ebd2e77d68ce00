// The family as a row of buttons, so that no rectangle can hide behind another.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { number } from "../../parts/controls/format";
import { pointing } from "../../parts/controls/name";
import { membersInView } from "../../parts/plot/hit";
import { plot } from "../../state/plot";
import { chooser } from "./chooser";

const MAX_LISTED = 60;

export function Members(): JSX.Element {
  const row = useRef<HTMLFieldSetElement>(null);
  const byFinger = useRef(false);
  const pressed = useRef<HTMLElement | undefined>(undefined);
  const shown = plot.figure.value;
  const inView = shown && shown.frame.size > 1 ? membersInView(shown) : [];
  const newest = shown?.frame.last?.made.label;

  // A merge removes the button that made it, so the focus passes to the new rectangle's.
  useLayoutEffect(() => {
    if (!pressed.current || pressed.current.isConnected) return;
    pressed.current = undefined;
    if (document.activeElement === document.body)
      (row.current?.querySelector<HTMLElement>(".newest") ?? row.current)?.focus();
  });

  function onClick(event: MouseEvent & { currentTarget: HTMLElement }, label: number): void {
    const byKey = event.detail === 0;
    pressed.current = byKey ? event.currentTarget : undefined;
    chooser.press(label, byKey ? plot.pointed.peek() === label : !byFinger.current);
  }

  const listed = inView.length <= MAX_LISTED ? inView : [];
  return (
    <fieldset class="members" aria-label="Rectangles" tabIndex={-1} ref={row}>
      {listed.map((label) => {
        const isPoint = label < (shown?.run.text.length ?? 0);
        return (
          <button
            key={label}
            type="button"
            class={`member ${isPoint ? "point" : "box"} ${label === newest ? "newest" : ""}`}
            aria-label={`${isPoint ? "Point" : "Rectangle"} ${label + 1}`}
            aria-pressed={
              label === chooser.choice.value?.first || label === chooser.choice.value?.second
            }
            {...pointing(label)}
            onPointerDown={(event) => {
              byFinger.current = event.pointerType !== "mouse";
            }}
            onFocus={() => {
              plot.pointed.value = label;
            }}
            onBlur={() => {
              if (plot.pointed.peek() === label) plot.pointed.value = undefined;
            }}
            onClick={(event) => onClick(event, label)}
          >
            {label + 1}
          </button>
        );
      })}
      {listed.length === 0 && shown && shown.frame.size > 1 && (
        <span class="why">
          {number(shown.frame.size)} rectangles are left. Those in view are listed here when they
          are {MAX_LISTED} or fewer.
        </span>
      )}
    </fieldset>
  );
}
