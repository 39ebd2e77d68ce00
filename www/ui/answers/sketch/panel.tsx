// The editor of σ. It is not modal: the plot and the verdict follow the drawing.
import "./sketch.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Pattern } from "#wasm";
import { sentence } from "../../../picture/format";
import { Action } from "../../controls/action";
import { Choice } from "../../controls/choice";
import { Icon, IconButton } from "../../controls/icon";
import { UndoButtons, undoByKey } from "../../controls/undo-buttons";
import { Cells } from "./cells";
import { Entries } from "./entries";
import { LONGEST_DRAWN, sketch } from "./sketch";

const TOOLS = [
  ["shade", "Shade"],
  ["add", "Add"],
  ["remove", "Remove"],
] as const;

const ADVICE = {
  shade:
    "Drag an entry to move it. Shade a cell that must hold no point of π, or press a number at the edge for its whole column or row.",
  add: `Press a cell to put a new entry in it, up to ${LONGEST_DRAWN} in all.`,
  remove: "Press an entry to take it out.",
};

/** Opens the editor, on the chosen pattern. */
export function SketchButton(): JSX.Element {
  return (
    <button
      type="button"
      class="sketch-button button square quiet"
      aria-label="Draw σ"
      title="Draw σ"
      disabled={!sketch.pattern.value}
      aria-expanded={sketch.isOpen.value}
      onClick={() => {
        sketch.isOpen.value = !sketch.isOpen.value;
      }}
    >
      <Icon name="pencil" />
    </button>
  );
}

function close(): void {
  sketch.isOpen.value = false;
  document.querySelector<HTMLElement>(".sketch-button")?.focus();
}

function Tools({ pattern }: { pattern: Pattern }): JSX.Element {
  return (
    <>
      <p class="sketch-meaning" aria-live="polite">
        {sentence(pattern.meaning + (pattern.kind === "classical" ? ", with nothing shaded" : ""))}
      </p>
      <Choice
        label="A press will"
        value={sketch.tool.value}
        options={TOOLS}
        onChange={(tool) => {
          sketch.tool.value = tool;
        }}
      />
      <p class="aside">
        {ADVICE[sketch.tool.value]}
        <span class="keys">
          Arrows move an entry, <kbd>Del</kbd> removes it. In a cell, <kbd>Space</kbd> shades and{" "}
          <kbd>+</kbd> adds.
        </span>
      </p>
      <div class="actions">
        <UndoButtons history={sketch.history} hasKeys={false} />
        <Action idle={pattern.kind === "classical"} onClick={() => sketch.clear()}>
          Clear the shading
        </Action>
      </div>
    </>
  );
}

function Panel({ pattern }: { pattern: Pattern }): JSX.Element {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => panel.current?.querySelector<HTMLElement>(".entry")?.focus(), []);
  const { length } = pattern.values;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") close();
    // The page's own keys would step the run, or undo what was done to π.
    event.stopPropagation();
    undoByKey(event, sketch.history);
  };
  return (
    <section
      class="sketch unpresented"
      role="dialog"
      aria-label="Draw σ"
      ref={panel}
      onKeyDown={onKeyDown}
    >
      {length <= LONGEST_DRAWN && (
        <div class="board" data-tool={sketch.tool.value} style={{ "--cells": length + 1 }}>
          <Entries values={pattern.values} />
          <Cells pattern={pattern} />
        </div>
      )}
      <div class="sketch-side">
        <div class="title-bar">
          <h2>Draw σ</h2>
          <IconButton icon="close" label="Close" onClick={close} />
        </div>
        {length <= LONGEST_DRAWN ? (
          <Tools pattern={pattern} />
        ) : (
          <p>Patterns of up to {LONGEST_DRAWN} entries can be drawn. Type a longer one.</p>
        )}
      </div>
    </section>
  );
}

export function SketchPanel(): JSX.Element | null {
  const pattern = sketch.pattern.value;
  const hasPattern = pattern !== undefined;
  // It does not come back by itself, in another mode or with the next σ.
  useEffect(
    () => () => {
      sketch.isOpen.value = false;
    },
    [hasPattern],
  );
  return sketch.isOpen.value && pattern ? <Panel pattern={pattern} /> : null;
}
