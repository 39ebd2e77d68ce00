import "./why.css";
import type { JSX } from "preact";
import type { Pattern } from "#wasm";
import { entryAt } from "../../drawing/evidence/pattern-scene";
import { answer } from "../../state/answer";
import { MiniPlot } from "../controls/mini-plot";
import { pointedEntry } from "./pointing";

/** σ's small plot in the verdict. Pointing at an entry lights its point in π, and the other way round. */
export function TiedPlot({ pattern }: { pattern: Pattern }): JSX.Element {
  const point = (event: PointerEvent & { currentTarget: Element }): void => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const isAt = event.type === "pointermove" && answer.occurrence.peek();
    pointedEntry.value = isAt
      ? entryAt((event.clientX - left) / width, pattern.values.length)
      : undefined;
  };
  const lit = answer.occurrence.value && pointedEntry.value;
  return (
    <MiniPlot
      values={pattern.values}
      shading={pattern}
      onPointer={point}
      classOf={(entry) => (entry === lit ? "pointed-entry" : "")}
    />
  );
}
