import type { JSX } from "preact";
import { inputs, pi } from "../../state/inputs";
import { widthOfPi } from "../../state/width";
import { number, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";
import { IconButton } from "../controls/icon";
import { Term } from "../controls/term";
import { ShowWhy } from "../why/show-why";

function reason(): string {
  if (widthOfPi.upperBound.value === 1)
    return "π is separable: it can be merged so that no rectangle ever views another.";
  if (widthOfPi.bounds.value) return sentence(widthOfPi.bounds.value.reason);
  return widthOfPi.refinement.pending.value
    ? "Looking for a lower bound."
    : "No lower bound has been proved yet.";
}

/** The width of π itself, as opposed to that of the decomposition in the picture. */
export function WidthCard(): JSX.Element {
  const [known, upper] = [widthOfPi.bounds.value, widthOfPi.upperBound.value];
  const lower = known?.lower ?? 1;
  const refining = useLasting(widthOfPi.refinement.pending.value && lower !== upper);
  const range = lower === upper ? number(lower) : `${number(lower)} to ${number(upper ?? lower)}`;
  return (
    <section
      class="width-card card"
      aria-label="Width of π"
      data-stale={inputs.refused.value || undefined}
    >
      <div class="verdict-line">
        <h2>
          <span>
            <Term of="width">Width</Term> of π
          </span>{" "}
          <b>{upper === undefined ? "…" : range}</b>
        </h2>

        {known && <ShowWhy subject="width" />}
      </div>
      <p class="why">
        {refining && (
          <IconButton
            icon="stop"
            label="Stop refining the bounds"
            onClick={widthOfPi.refinement.stop}
          />
        )}
        {pi.keepsTies.value && <b>With ties broken. </b>}
        {reason()}
      </p>
      {refining && <div class="progress" />}
    </section>
  );
}
