import type { JSX } from "preact";
import { range } from "../../picture/format";
import { LinkButton } from "../controls/action";
import { useLasting } from "../controls/hooks";
import { Term } from "../controls/term";
import { inputs, width } from "../page";
import { ShowWhy } from "./show-why";

/** The width of π itself, whatever that of the merges in the picture. */
export function Width(): JSX.Element {
  const { lower, upper } = width.range.value;
  const isRefining = useLasting(width.refinement.pending.value && lower !== upper);
  const standing =
    lower === upper
      ? upper === 1
        ? "separable"
        : "proved"
      : isRefining
        ? "narrowing"
        : "proved bounds";
  return (
    <section class="width" aria-label="Width of π">
      <h2 class="headline">
        <Term of="width">Width</Term> <data>{upper === undefined ? "…" : range(lower, upper)}</data>
      </h2>
      {inputs.pi.keepsTies.value && <p class="aside">with ties broken</p>}
      <p class="aside parts">
        {upper !== undefined && <span>{standing}</span>}
        {isRefining && (
          <span>
            <LinkButton name="Stop refining the bounds" onClick={width.refinement.stop}>
              Stop
            </LinkButton>
          </span>
        )}
        {width.bounds.value && <ShowWhy subject="width" />}
      </p>
      {isRefining && <div class="progress" />}
    </section>
  );
}
