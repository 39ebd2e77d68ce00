import type { JSX } from "preact";
import { inputs, pi } from "../../state/inputs";
import { widthOfPi } from "../../state/width";
import { number } from "../controls/format";
import { useLasting } from "../controls/hooks";
import { IconButton } from "../controls/icon";
import { Term } from "../controls/term";
import { ShowWhy } from "../why/show-why";

/** The bounds, as one number once they meet. */
export function rangeOfWidth(): string {
  const [lower, upper] = [widthOfPi.bounds.value?.lower ?? 1, widthOfPi.upperBound.value];
  if (upper === undefined) return "…";
  return lower === upper ? number(lower) : `${number(lower)} to ${number(upper)}`;
}

/** It names no points, since none are marked until "Show why" draws them. */
function reason(): string {
  const known = widthOfPi.bounds.value;
  const upper = widthOfPi.upperBound.value;
  if (upper === 1) return "π is separable: it can be merged so that no box ever views another.";
  if (!known || known.lower === 1)
    return widthOfPi.refinement.pending.value
      ? "Looking for a lower bound."
      : "No lower bound has been proved yet.";
  const wide = `${number(upper ?? known.upper)}-wide`;
  const claim =
    known.lower === upper
      ? `The best way to merge π is ${wide}. None is narrower`
      : `The best merging found is ${wide}. Each is at least ${number(known.lower)}-wide`;
  if (known.grid) return `${claim}, as π holds a ${known.grid.r} × ${known.grid.r} grid.`;
  return known.evidence === "search" ? `${claim}, by exhaustive search.` : `${claim}.`;
}

/** The width of π itself, as opposed to that of the decomposition in the picture. */
export function WidthCard(): JSX.Element {
  const known = widthOfPi.bounds.value;
  const upper = widthOfPi.upperBound.value;
  const lower = known?.lower ?? 1;
  const refining = useLasting(widthOfPi.refinement.pending.value && lower !== upper);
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
          <b>{rangeOfWidth()}</b>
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
