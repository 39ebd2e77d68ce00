// Choosing rectangles in the plot.

import { membersInView } from "../../picture/marks/boxes";
import { pointAt, pointed } from "../../state/pointed";
import type { Board } from "../../stories/by-hand/story";
import { ARROWS, isShortcut } from "../../ui/controls/arrows";
import type { Hand, PlotPointer } from "../../ui/plot/hand";
import { board, merge, pick, picked, press } from "./game";

/** Points at the next member in the order of their left edges, or of their bottom edges. */
function pointAlong({ run, frame }: Board, byValue: boolean, direction: number): void {
  const boxes = new Map(frame.picture.rectangles.map((box) => [box.label, box]));
  const edge = (label: number): number =>
    byValue
      ? (boxes.get(label)?.bottom ?? run.text[label] ?? 0)
      : (boxes.get(label)?.left ?? label);
  const members = membersInView(frame).sort((a, b) => edge(a) - edge(b));
  const from = members.indexOf(
    pointed.peek().label ?? picked.peek()[0] ?? frame.last?.made.label ?? -1,
  );
  const to = from < 0 ? Math.min(0, direction) : (from + direction) % members.length;
  pointAt({ label: members.at(to) });
}

function pointer({ kind, label, native }: PlotPointer): boolean {
  if (kind !== "click") return false;
  if (label === undefined) pick();
  else press(label, native.pointerType === "mouse");
  return native.pointerType !== "mouse";
}

function key(event: KeyboardEvent): boolean {
  const [shown, arrow, { label }] = [board.peek(), ARROWS[event.key], pointed.peek()];
  const [first, second] = picked.peek();
  if (!shown || event.shiftKey || isShortcut(event)) return false;
  if (arrow) pointAlong(shown, arrow[0] === 0, arrow[0] + arrow[1]);
  else if (event.key !== "Enter" && event.key !== " ") return false;
  else if (label !== undefined) press(label, true);
  else if (first !== undefined && second !== undefined) merge(first, second);
  else pointAlong(shown, false, 1);
  return true;
}

export function hand(): Hand {
  return { pointer, key, cursor: pointed.value.label === undefined ? undefined : "pointer" };
}
