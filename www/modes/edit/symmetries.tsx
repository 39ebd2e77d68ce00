import type { JSX } from "preact";
import { useResource } from "../../state/resource";
import { MiniPlot } from "../../ui/controls/mini-plot";
import { inputs } from "../../ui/page";
import { compute } from "../../worker/pool";
import { turn } from "./actions";
import { editor } from "./editor";

/** With their numbers in the core: the mirrors first, then the turns. */
const SYMMETRIES = [
  [0, "As it is", "The identity"],
  [1, "Reverse", "Mirror left to right"],
  [4, "Complement", "Mirror top to bottom"],
  [2, "Inverse", "Mirror in the rising diagonal"],
  [7, "Anti-inverse", "Mirror in the falling diagonal"],
  [3, "Turn left", "A quarter turn anticlockwise"],
  [5, "Half turn", "Reverse and complement"],
  [6, "Turn right", "A quarter turn clockwise"],
] as const;

export function Symmetries(): JSX.Element {
  const images = useResource(
    (watch) => inputs.pi.values.value && compute("symmetries", [inputs.pi.values.value], watch),
  ).last.value?.images;
  return (
    <section class="symmetries" aria-label="Symmetries">
      <div class="aside">
        All eight symmetries have the same width.
        <label class="control">
          <input
            type="checkbox"
            checked={editor.turnsPattern.value}
            onChange={(event) => {
              editor.turnsPattern.value = event.currentTarget.checked;
            }}
          />
          Apply to σ too
        </label>
      </div>
      <div class="tiles">
        {SYMMETRIES.map(([symmetry, name, meaning]) => (
          <button
            key={symmetry}
            type="button"
            class="tile"
            title={meaning}
            aria-current={symmetry === 0 || undefined}
            onClick={() => symmetry !== 0 && turn(symmetry)}
          >
            <MiniPlot values={images?.[symmetry] ?? []} />
            {name}
          </button>
        ))}
      </div>
    </section>
  );
}
