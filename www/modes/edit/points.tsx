import type { JSX } from "preact";
import { number } from "../../picture/format";
import { LIVE_LENGTH } from "../../stories/edit/story";
import { Action } from "../../ui/controls/action";
import { IconButton } from "../../ui/controls/icon";
import { UndoButtons } from "../../ui/controls/undo-buttons";
import { camera } from "../../ui/plot/camera";
import { addBesideCurrent, goToPoint, nudge, removeCurrent, toggle } from "./actions";
import { editor, type Tool } from "./editor";

const TOOLS: Record<Tool, { label: string; use: string }> = {
  select: {
    label: "Move and select",
    use: "Drag a point to move it. Press points, or drag a box around them, to select them.",
  },
  add: { label: "Add", use: "Press the plot where a new point should go. The others make room." },
  remove: { label: "Remove", use: "Press a point to remove it. The others close up." },
};

/** With more points in view than this, they are too dense to pick. */
const MOST_PICKED = 20_000;

function advice(length: number): string {
  if (camera.viewport.value.span > MOST_PICKED && editor.tool.value !== "add")
    return "The points are too dense to pick at this scale. Zoom in, or give a position below.";
  const slow = editor.tool.value === "select" && length > LIVE_LENGTH;
  return TOOLS[editor.tool.value].use + (slow ? " π changes when you let go." : "");
}

/** Everything that the pointer does to one point, for keys and for fingers on a crowded plot. */
export function CurrentPoint(): JSX.Element {
  const { values = [0], current = 0, selected } = editor.draft.value ?? {};
  const value = values[current] ?? 0;
  const last = values.length - 1;
  const onInput = ({ valueAsNumber }: HTMLInputElement): void => {
    if (Number.isInteger(valueAsNumber)) goToPoint(() => valueAsNumber - 1);
  };
  return (
    <div class="current-point">
      <p class="aside">
        {advice(values.length)}
        <span class="keys">
          In the plot, the arrow keys go from point to point, and with <kbd>Shift</kbd> they move
          it. <kbd>Enter</kbd> selects, <kbd>A</kbd> adds, <kbd>Delete</kbd> removes and{" "}
          <kbd>P</kbd> makes the selection the pattern.
        </span>
      </p>
      <fieldset class="actions" aria-label="Current point">
        <label class="control">
          <span class="current-key" />
          Position
          <input
            type="number"
            min={1}
            max={last + 1}
            value={current + 1}
            style={{ width: `${String(last + 1).length + 4.5}ch` }}
            onInput={(event) => onInput(event.currentTarget)}
          />
        </label>
        <span class="control current-value" aria-live="polite" aria-atomic="true">
          <span class="spoken">Position {current + 1},</span> value <b>{number(value + 1)}</b>
        </span>
        <span class="actions">
          <IconButton
            icon="previous"
            label="Move left"
            idle={current === 0}
            onClick={() => nudge(-1, 0)}
          />
          <IconButton
            icon="next"
            label="Move right"
            idle={current === last}
            onClick={() => nudge(1, 0)}
          />
          <IconButton icon="up" label="Move up" idle={value === last} onClick={() => nudge(0, 1)} />
          <IconButton
            icon="down"
            label="Move down"
            idle={value === 0}
            onClick={() => nudge(0, -1)}
          />
        </span>
        <span class="spacer" />
        <span class="actions">
          <Action onClick={() => toggle()}>
            {selected?.includes(current) ? "Deselect" : "Select"}
          </Action>
          <Action onClick={addBesideCurrent}>Add beside</Action>
          <Action idle={last === 0} onClick={removeCurrent}>
            Delete
          </Action>
        </span>
      </fieldset>
    </div>
  );
}

export function Tools(): JSX.Element {
  return (
    <fieldset class="tools actions" aria-label="What a press on the plot does">
      {(Object.keys(TOOLS) as Tool[]).map((name) => (
        <button
          key={name}
          type="button"
          class="button"
          aria-pressed={editor.tool.value === name}
          onClick={() => {
            editor.tool.value = name;
          }}
        >
          {TOOLS[name].label}
        </button>
      ))}
      <span class="spacer" />
      <UndoButtons history={editor.history} />
    </fieldset>
  );
}
