// The family as a row of buttons, so that no rectangle can hide behind another.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { number } from "../../picture/format";
import { membersInView } from "../../picture/marks/boxes";
import { pointAt, pointed } from "../../state/pointed";
import { pointing } from "../../ui/controls/pointing";
import { board, picked, press } from "./game";

const MOST_LISTED = 60;

export function Members(): JSX.Element {
  const row = useRef<HTMLFieldSetElement>(null);
  const byFinger = useRef(false);
  const pressed = useRef<HTMLElement | undefined>(undefined);
  const { run, frame } = board.value ?? {};
  const inView = frame && frame.size > 1 ? membersInView(frame) : [];
  const listed = inView.length <= MOST_LISTED ? inView : [];
  const newest = frame?.last?.made.label;
  const { label: lit } = pointed.value;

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
    press(label, byKey ? pointed.peek().label === label : !byFinger.current);
  }

  return (
    <fieldset class="members" aria-label="Rectangles" tabIndex={-1} ref={row}>
      {listed.map((label) => {
        const isPoint = label < (run?.text.length ?? 0);
        return (
          <button
            key={label}
            type="button"
            class={`member ${isPoint ? "" : "box"} ${label === newest ? "newest" : ""}`}
            aria-label={`${isPoint ? "Point" : "Rectangle"} ${label + 1}`}
            aria-pressed={picked.value.includes(label)}
            {...pointing(label)}
            onPointerDown={(event) => {
              byFinger.current = event.pointerType !== "mouse";
            }}
            onFocus={() => pointAt({ label })}
            onBlur={() => pointed.peek().label === label && pointAt({})}
            onClick={(event) => onClick(event, label)}
          >
            {label + 1}
          </button>
        );
      })}
      {listed.length === 0 && frame && frame.size > 1 && (
        <span class="aside">
          {number(frame.size)} rectangles are left. Those in view are listed here when they are{" "}
          {MOST_LISTED} or fewer.
        </span>
      )}
      <span class="spoken" aria-live="polite">
        {picked.value.length === 0 && lit !== undefined && `Rectangle ${lit + 1}`}
      </span>
    </fieldset>
  );
}
