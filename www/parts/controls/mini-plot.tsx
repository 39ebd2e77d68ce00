import type { JSX } from "preact";

const MAX_DOTS = 300;

interface MiniPlotProps {
  values: ArrayLike<number>;
  /** The class of each dot, by position. */
  classOf?: (position: number) => string;
}

/** A permutation drawn small, in the current colour. It only repeats what the text beside it says. */
export function MiniPlot({ values, classOf }: MiniPlotProps): JSX.Element {
  const { length } = values;
  const dots = Math.min(length, MAX_DOTS);
  const at = (rank: number): number => 8 + (84 * (rank + 0.5)) / length;
  const radius = Math.max(1.5, Math.min(9, 34 / length + 1));
  return (
    <svg class="mini-plot" viewBox="0 0 100 100" aria-hidden="true">
      {Array.from({ length: dots }, (_, dot) => Math.floor((dot * length) / dots)).map(
        (position) => (
          <circle
            key={position}
            class={classOf?.(position)}
            cx={at(position)}
            cy={100 - at(values[position] ?? 0)}
            r={radius}
          />
        ),
      )}
    </svg>
  );
}
