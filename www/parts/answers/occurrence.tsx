// The marked occurrence: where it is, and the way to the others.
import type { JSX } from "preact";
import type { Text } from "#wasm";
import { answer } from "../../state/answer";
import { camera } from "../../state/camera";
import { pi } from "../../state/inputs";
import { list } from "../controls/format";
import { IconButton } from "../controls/icon";
import { Magnifier } from "../why/magnifier";

async function stepAndFollow(direction: 1 | -1): Promise<void> {
  await answer.stepOccurrence(direction);
  if (camera.isZoomed.value && answer.occurrence.value)
    camera.lookAtPoints(answer.occurrence.value);
}

export function Stepper({
  positions,
  length,
}: {
  positions: Uint32Array;
  length: number;
}): JSX.Element {
  const index = answer.tour.progress.value?.index;
  return (
    <div class="occurrences">
      <Magnifier positions={positions} length={length} />
      {answer.count.fresh.value?.exact?.count !== "1" && (
        <>
          <IconButton
            icon="previous"
            label="Previous occurrence"
            idle={!index}
            onClick={() => index && stepAndFollow(-1)}
          />
          <IconButton icon="next" label="Next occurrence" onClick={() => stepAndFollow(1)} />
        </>
      )}
    </div>
  );
}

interface PlaceProps {
  text: Text;
  positions: Uint32Array;
  /** That of the pattern, if it is one of a set. */
  name: string | undefined;
}

/** Where the occurrence is. Numbers that may differ from those typed are called ranks. */
export function Place({ text, positions, name }: PlaceProps): JSX.Element {
  const ending = positions.length === 1 ? "" : "s";
  const where = `at position${ending} ${list(positions, ", ", 49)}`;
  // Among ties that are kept, a rank would tell equal values apart.
  if (name || text.keepsTies) {
    return (
      <p class="verdict-subject" title={`${where}, counted from 1`}>
        {name && <b>{name} </b>}
        {where}
      </p>
    );
  }
  const noun = (pi.asTyped.value ? "value" : "rank") + ending;
  const values = positions.subarray(0, 50).map((position) => text.values[position] ?? 0);
  const what = list(values, " ", 49);
  return (
    <p class="verdict-place" title={`${noun} ${what} ${where}, counted from 1`}>
      <span>
        {noun} <b>{what}</b>
      </span>{" "}
      <span>{where}</span>
    </p>
  );
}
