// The marked occurrence: where it is, how many there are, and the way to the others.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { answer } from "../../state/answer";
import { camera } from "../../state/camera";
import { pi } from "../../state/inputs";
import { list, number } from "../controls/format";
import { IconButton } from "../controls/icon";

/** From this length on, an occurrence may be too small to make out. */
const ZOOM_LENGTH = 150;

function superscript(exponent: number): string {
  return String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
}

function total(digits: string): string {
  return digits.length <= 24
    ? number(digits)
    : `about ${digits[0]}.${digits.slice(1, 3)} × 10${superscript(digits.length - 1)}`;
}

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
  const stops = useMemo(() => ({ next: 0 }), [positions]);

  // An occurrence may span the plot and still have points too close to tell apart. So after the
  // whole of it, each press visits one of its points.
  function zoomOn(): void {
    const stop = stops.next++ % (positions.length + 1);
    const wasZoomed = camera.isZoomed.value;
    camera.lookAtPoints(stop === 0 ? positions : positions.subarray(stop - 1, stop));
    if (stop === 0 && !wasZoomed && !camera.isZoomed.value) zoomOn();
  }

  return (
    <div class="occurrences">
      {length >= ZOOM_LENGTH && (
        <IconButton icon="zoom" label="Zoom to the occurrence" onClick={zoomOn} />
      )}
      {answer.count.fresh.value !== "1" && (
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

/** How many occurrences there are, and which is marked. */
export function Tally(): JSX.Element | null {
  const digits = answer.count.fresh.value;
  const index = answer.tour.progress.value?.index;
  if (index !== undefined) {
    return (
      <b title={digits && number(digits)}>
        Occurrence {number(index + 1)}
        {digits && ` of ${total(digits)}`}.
      </b>
    );
  }
  if (!digits) return null;
  return (
    <b title={number(digits)}>It occurs {digits === "1" ? "once" : `${total(digits)} times`}.</b>
  );
}

/** Where the occurrence is. Numbers that may differ from those typed are called ranks. */
export function Place({
  text,
  positions,
}: {
  text: Uint32Array;
  positions: Uint32Array;
}): JSX.Element {
  const ending = positions.length === 1 ? "" : "s";
  const noun = (pi.asTyped.value ? "value" : "rank") + ending;
  const values = positions.subarray(0, 50).map((position) => text[position] ?? 0);
  const what = list(values, " ", 49);
  const where = `at position${ending} ${list(positions, ", ", 49)}`;
  return (
    <p class="verdict-place" title={`${noun} ${what} ${where}, counted from 1`}>
      <span>
        {noun} <b>{what}</b>
      </span>{" "}
      <span>{where}</span>
    </p>
  );
}
