// The marked occurrence: where it is, and the way to the others.
import type { JSX } from "preact";
import type { Text } from "#wasm";
import { list } from "../../picture/format";
import { copy } from "../../state/deliver";
import { notices } from "../../state/notices";
import { LinkButton } from "../controls/action";
import { IconButton } from "../controls/icon";
import { answer, inputs, store } from "../page";
import { camera } from "../plot/camera";

/** Of a longer occurrence only the positions are given, and of a longer one still only the first. */
const MOST_WITH_VALUES = 9;
const MOST_LISTED = 40;

async function step(direction: 1 | -1): Promise<void> {
  const wasZoomed = camera.isZoomed.peek();
  // The old zoom would not have the new occurrence in view.
  if ((await answer.step(direction)) && wasZoomed) store.set({ zoom: "", visit: "all" });
}

export function Stepper(): JSX.Element | null {
  const index = answer.toured.value?.index;
  if (answer.count.fresh.value?.exact?.count === "1") return null;
  return (
    <span class="occurrences">
      <IconButton
        icon="previous"
        label="Previous occurrence"
        idle={!index}
        onClick={() => index && step(-1)}
      />
      <IconButton icon="next" label="Next occurrence" onClick={() => step(1)} />
    </span>
  );
}

function copyPositions(positions: Uint32Array): void {
  void notices.attempt("The positions were not copied", async () => {
    await copy(list(positions, ", ", Infinity));
    notices.note("Positions copied.");
  });
}

/** Numbers that may differ from those typed are called ranks. */
export function Place({ text, positions }: { text: Text; positions: Uint32Array }): JSX.Element {
  const where = `at position${positions.length === 1 ? "" : "s"} ${list(positions, ", ", MOST_LISTED)}`;
  if (positions.length > MOST_WITH_VALUES)
    return (
      <>
        {where}{" "}
        <LinkButton name="Copy the positions" onClick={() => copyPositions(positions)}>
          Copy
        </LinkButton>
      </>
    );
  // Among ties that are kept, a rank would tell equal values apart.
  if (text.keepsTies) return <>{where}</>;
  const values = list(
    positions.map((position) => text.values[position] ?? 0),
    " ",
    MOST_WITH_VALUES,
  );
  return <>{`as ${inputs.pi.asTyped.value ? "" : "ranks "}${values}, ${where}`}</>;
}
