import type { JSX } from "preact";
import { Action } from "../../parts/controls/action";
import { number } from "../../parts/controls/format";
import { IconButton } from "../../parts/controls/icon";
import { UndoButtons } from "../../parts/controls/undo-buttons";
import { plot } from "../../state/plot";
import { addBesideCurrent, goToPoint, nudge, removeCurrent, toggle } from "./actions";
import { LIVE_LENGTH } from "./drag";
import { type Draft, editor, type Tool } from "./editor";

const TOOLS: Record<Tool, { label: string; use: string }> = {
  select: {
    label: "Move and select",
    use: "Drag a point to move it. Press points, or drag a box around them, to select them.",
  },
  add: { label: "Add", use: "Press the plot where a new point should go. The others make room." },
  remove: { label: "Remove", use: "Press a point to remove it. The others close up." },
};

function advice(length: number): string {
  if (plot.framed.last.value?.frame.picture.pointRasters.length && editor.tool.value !== "add")
    return "The points are too dense to pick at this scale. Zoom in, or give a position below.";
  const slow = editor.tool.value === "select" && length > LIVE_LENGTH;
  return TOOLS[editor.tool.value].use + (slow ? " π changes when you let go." : "");
}

/** Everything that the pointer does to one point, for keys and for fingers on a crowded plot. */
function CurrentPoint({ now }: { now: Draft | undefined }): JSX.Element {
  const { values = [0], current = 0, selected } = now ?? {};
  const value = values[current] ?? 0;
  const last = values.length - 1;
  const onInput = ({ valueAsNumber }: HTMLInputElement): void => {
    if (Number.isInteger(valueAsNumber)) goToPoint(() => valueAsNumber - 1);
  };
  return (
    <fieldset class="current-point actions" aria-label="Current point">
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
        <IconButton icon="down" label="Move down" idle={value === 0} onClick={() => nudge(0, -1)} />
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
  );
}

export function PointsCard(): JSX.Element {
  return (
    <section class="points-card card" aria-label="Points">
      <div class="actions">
        <fieldset class="tools" aria-label="What a press on the plot does">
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
        </fieldset>
        <span class="spacer" />
        <UndoButtons history={editor.history} />
      </div>
      <p class="advice">
        {advice(editor.draft.value?.values.length ?? 0)}
        <span class="keys why">
          In the plot, the arrow keys go from point to point, and with <kbd>Shift</kbd> they move
          it. <kbd>Enter</kbd> selects, <kbd>A</kbd> adds, <kbd>Delete</kbd> removes and{" "}
          <kbd>P</kbd> makes the selection the pattern.
        </span>
      </p>
      <CurrentPoint now={editor.draft.value} />
    </section>
  );
}
