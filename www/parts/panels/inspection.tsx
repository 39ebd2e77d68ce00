// For an avoiding text: which parts of σ fit in a rectangle, and why each split of σ fails there.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Fit, Inspection as Inspected, Split } from "#wasm";
import { outline } from "../../drawing/marks/rectangles";
import { answer } from "../../state/answer";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import type { PlotLayer } from "../../state/plot-layer";
import { pause, useResource } from "../../state/resource";
import { number, oneLine, plural, sentence } from "../controls/format";
import { MiniPlot } from "../controls/mini-plot";
import { Name } from "../controls/name";
import { usePlotLayer } from "../plot/hooks";

const MAX_SHAPES = 40;
const MAX_SPLITS = 5;

const FAILURES: Record<Split["outcome"], string> = {
  columns: "wrong way round, left to right",
  rows: "wrong way round, bottom to top",
  tooFew: "has too few points",
  lacks: "avoids its share",
  apart: "each share fits, but not both at once",
  works: "works",
};

function Fits({ fits }: { fits: Fit[] }): JSX.Element {
  // The longest shapes say the most.
  const shown = fits.slice(-MAX_SHAPES);
  return (
    <>
      {shown.length < fits.length && "… "}
      {shown.map(({ shape, fits }) => (
        <span key={shape.join()} class={fits ? "shape fits" : "shape"}>
          {fits ? "✓" : "✕"} {oneLine(shape)}
        </span>
      ))}
    </>
  );
}

function Splits({
  pattern,
  parts,
  splits,
}: {
  pattern: Uint32Array;
  parts: [number, number];
  splits: Split[];
}): JSX.Element {
  const groups = new Map<string, Split[]>();
  for (const split of splits) {
    const key = `${split.outcome} ${split.culprit}`;
    groups.set(key, [...(groups.get(key) ?? []), split]);
  }
  return (
    <>
      <p>
        The {number(splits.length)} ways to split σ between ● <Name label={parts[0]} /> and ○{" "}
        <Name label={parts[1]} />:
      </p>
      <ul class="splits">
        {[...groups].map(([key, [first, ...rest]]) => (
          <li key={key}>
            <div>
              {[first, ...rest.slice(0, MAX_SPLITS - 1)].map((split) => (
                <MiniPlot
                  key={split?.second.join()}
                  values={pattern}
                  classOf={(entry) => (split?.second.includes(entry) ? "hollow" : "")}
                />
              ))}
            </div>
            {first?.culprit !== undefined && <Name label={first.culprit} />}{" "}
            {first && FAILURES[first.outcome]}
            {rest.length >= MAX_SPLITS && ` (${number(rest.length + 1)} ways)`}
          </li>
        ))}
      </ul>
    </>
  );
}

function Findings({ pattern, found }: { pattern: Uint32Array; found: Inspected }): JSX.Element {
  return (
    <>
      <p>
        Parts of σ in the {plural(found.points, "point")} of <Name label={found.label} />:{" "}
        <Fits fits={found.fits} />
      </p>
      {found.parts && <Splits pattern={pattern} parts={found.parts} splits={found.splits} />}
    </>
  );
}

export function Inspection(): JSX.Element {
  const chosen = useSignal<number | undefined>(undefined);
  useSignalEffect(() => {
    decomposition.run.value;
    player.step.value;
    chosen.value = undefined;
  });
  const inspected = useResource((watch) => {
    const [shown, asked] = [decomposition.run.value, answer.question.value];
    if (!shown || shown.text !== asked?.text.values) return undefined;
    // Before any merge, the last one is shown: it holds the verdict.
    const merges = Math.min(player.step.value, shown.merges) || shown.merges;
    const label = Math.min(chosen.value ?? Infinity, shown.text.length + merges - 1);
    return pause(shown.text.length > 1000 ? 250 : 0, watch)
      .then(() => shown.ask("inspect", [asked.pattern.values, label], watch))
      .then((found) => ({ found, pattern: asked.pattern.values }));
  });
  const layer = useMemo(
    (): PlotLayer => ({
      pointer({ kind, label }): boolean {
        if (kind === "click") chosen.value = label;
        return false;
      },
      key({ key }): boolean {
        if (key === "Enter") chosen.value = plot.pointed.peek();
        return key === "Enter";
      },
      under({ frame }, projection) {
        const member = frame.picture.rectangles.find(({ label }) => label === chosen.value);
        return member ? [outline(member, projection, { fill: "pointed", fillOpacity: 0.25 })] : [];
      },
    }),
    [chosen],
  );
  usePlotLayer(layer);
  return (
    <>
      {inspected.error.value ? (
        <p>{sentence(inspected.error.value)}</p>
      ) : (
        inspected.last.value && <Findings {...inspected.last.value} />
      )}
      <p class="panel-note">Step, or choose a rectangle in the plot, to look inside another.</p>
    </>
  );
}
