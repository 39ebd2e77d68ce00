import type { JSX } from "preact";
import { number, sentence } from "../../picture/format";
import { pause, useResource } from "../../state/resource";
import { compute } from "../../worker/pool";
import { useLasting } from "../controls/hooks";
import { decomposition, inputs } from "../page";
import { PatternChip } from "./pattern-chip";

const SECONDS = 3;
const MAX_SHOWN = 24;
const ALWAYS_IN_SIGHT = 3;
const SLOW_LENGTH = 10_000;

/** With σ blank, the verdict's place lists the shortest patterns that π avoids. */
export function MissingPatterns(): JSX.Element {
  const missing = useResource((watch) => {
    const text = inputs.pi.text.value;
    const length = text?.values.length ?? 0;
    // On a long text the picture comes first.
    if (length > SLOW_LENGTH && decomposition.isAwaited.value) return undefined;
    const wait = length > 100 ? 200 : 0;
    return text && pause(wait, watch).then(() => compute("missing", [text, SECONDS], watch));
  });
  const isSlow = useLasting(missing.pending.value);
  // Quick work leaves the old list in place for an instant, which flickers less.
  const found = (missing.pending.value && !isSlow ? missing.last : missing.fresh).value;
  if (!found?.patterns.length) {
    const searching = isSlow ? "Looking for the shortest that π avoids…" : "";
    const error = missing.error.value && sentence(missing.error.value);
    return (
      <>
        <h2 class="headline">No pattern yet</h2>
        <p class="aside">Give a pattern σ, such as 132. {found?.summary ?? error ?? searching}</p>
      </>
    );
  }
  const { length, patterns, isComplete } = found;
  const count = patterns.length / length;
  const shown = Array.from({ length: Math.min(count, MAX_SHOWN) }, (_, index) =>
    patterns.subarray(index * length, (index + 1) * length),
  );
  const howMany = isComplete ? number(count) : `At least ${number(count)}`;
  return (
    <>
      <h2 class="missing-title">The shortest patterns that π avoids</h2>
      <div class="missing-patterns">
        {shown.map((values) => (
          <PatternChip key={values.join()} values={values} />
        ))}
        {count > MAX_SHOWN && <span class="aside">and {number(count - MAX_SHOWN)} more</span>}
      </div>
      <p class="aside" title={found.summary}>
        {howMany} of length {length}. Press {count === 1 ? "it" : "one"}, or{" "}
        {count > ALWAYS_IN_SIGHT ? "scroll for more" : "type a σ"}.
      </p>
    </>
  );
}
