import type { JSX } from "preact";
import type { Pattern } from "#wasm";
import { shadedRegions } from "../../picture/marks/conditions";

const MAX_DOTS = 300;
/** A longer pattern's lines would run together. */
const MAX_RULED = 9;

interface MiniPlotProps {
  values: ArrayLike<number>;
  /** The pattern of these values, to show what it shades. */
  shading?: Pattern;
}

function Shading({ pattern, at }: { pattern: Pattern; at: (rank: number) => number }): JSX.Element {
  const lines = Float32Array.from(pattern.values, (_, rank) => at(rank));
  const regions = shadedRegions(pattern, lines, lines, [0, 100]).map(
    ({ left, right, bottom, top }) => `M${left} ${100 - top}H${right}V${100 - bottom}H${left}z`,
  );
  const rules = lines.length > MAX_RULED ? [] : [...lines].map((x) => `M${x} 0v100M0 ${x}h100`);
  return (
    <>
      <path class="shading" d={regions.slice(0, 5000).join("")} />
      <path class="ruling" d={rules.join("")} />
    </>
  );
}

/** A permutation drawn small, in the current colour. It only repeats what the text beside it says. */
export function MiniPlot({ values, shading }: MiniPlotProps): JSX.Element {
  const { length } = values;
  const dots = Math.min(length, MAX_DOTS);
  const at = (rank: number): number => 8 + (84 * (rank + 0.5)) / length;
  const radius = Math.max(1.5, Math.min(9, 34 / length + 1));
  const isShaded = shading !== undefined && shading.kind !== "classical";
  return (
    <svg class="mini-plot" viewBox="0 0 100 100" aria-hidden="true">
      {isShaded && <Shading pattern={shading} at={at} />}
      {Array.from({ length: dots }, (_, dot) => Math.floor((dot * length) / dots)).map(
        (position) => (
          <circle
            key={position}
            cx={at(position)}
            cy={100 - at(values[position] ?? 0)}
            r={isShaded ? radius * 0.85 : radius}
          />
        ),
      )}
    </svg>
  );
}
