// For an occurrence: which part of σ lies in which rectangle at this step.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Bipartition, Share } from "#wasm";
import { outline } from "../../drawing/marks/rectangles";
import { answer } from "../../state/answer";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import type { PlotLayer } from "../../state/plot-layer";
import { useResource } from "../../state/resource";
import { list, plural } from "../controls/format";
import { MiniPlot } from "../controls/mini-plot";
import { Name } from "../controls/name";
import { usePlotLayer } from "../plot/hooks";

const LONGEST_SHOWN = 24;

/** Each subproblem is a box around its rectangles, each with its share of σ lit. */
function Boxes({ pattern, of }: { pattern: Uint32Array; of: Share[][] }): JSX.Element {
  return (
    <>
      {of.map((shares) => (
        <div key={shares[0]?.label} class="subproblem">
          {shares.map(({ label, entries }) => (
            <div
              key={label}
              class="share"
              role="img"
              aria-label={`Rectangle ${label + 1} holds ${valuesOf(pattern, entries)}`}
            >
              <MiniPlot
                values={pattern}
                classOf={(entry) => (entries.includes(entry) ? "lit" : "unlit")}
              />
              <Name label={label} />
            </div>
          ))}
        </div>
      ))}
    </>
  );
}

function valuesOf(pattern: Uint32Array, entries: number[]): string {
  const values = entries.map((entry) => pattern[entry] ?? 0);
  return values.length > 0 ? list(values, " ") : "nothing";
}

function Undoing({ pattern, split }: { pattern: Uint32Array; split: Bipartition }): JSX.Element {
  const [first, second] = split.halves;
  const parts = split.components.length;
  return (
    <>
      Undoing this merge puts <b class="embedding">{valuesOf(pattern, first.entries)}</b> in{" "}
      <Name label={first.label} /> and <b class="embedding">{valuesOf(pattern, second.entries)}</b>{" "}
      in <Name label={second.label} />. The subproblem{" "}
      {parts === 1
        ? "stays connected"
        : `falls into ${plural(parts, "component")}, each solved alone`}
      .
    </>
  );
}

export function Subproblems(): JSX.Element | null {
  const found = useResource((watch) => {
    const [shown, decided, positions] = [
      decomposition.run.value,
      answer.decision.value,
      answer.occurrence.value,
    ];
    if (
      !shown ||
      !positions ||
      shown.text !== decided?.text.values ||
      positions.length > LONGEST_SHOWN
    )
      return undefined;
    return shown
      .ask("subproblems", [positions, player.step.value], watch)
      .then((result) => ({ ...result, pattern: decided.pattern.values }));
  });
  const tint = useMemo(
    (): PlotLayer => ({
      under({ frame }, projection) {
        const holders = new Set(found.last.value?.subproblems.flat().map((share) => share.label));
        return frame.picture.rectangles
          .filter((member) => holders.has(member.label))
          .map((member) => outline(member, projection, { fill: "embedding", fillOpacity: 0.08 }));
      },
    }),
    [found],
  );
  usePlotLayer(tint);
  if ((answer.occurrence.value?.length ?? 0) > LONGEST_SHOWN) {
    return <p>Subproblems are drawn for patterns of up to {LONGEST_SHOWN} entries.</p>;
  }
  if (!found.last.value) return null;
  const { pattern, subproblems, bipartition } = found.last.value;
  const others = subproblems.filter(
    (shares) => shares[0]?.label !== bipartition?.subproblem[0]?.label,
  );
  return (
    <>
      <p>
        A subproblem (<i>K</i>, <i>F</i>) is a connected set of rectangles, each with its share of
        σ.{" "}
        {bipartition ? (
          <Undoing pattern={pattern} split={bipartition} />
        ) : player.step.value === 0 ? (
          "At the start each entry of σ is a subproblem of its own: one point."
        ) : (
          "The newest rectangle holds none of this occurrence, so the subproblems stay as they were."
        )}
      </p>
      <div class="subproblems">
        {bipartition && (
          <div class="undoing">
            <Boxes pattern={pattern} of={[bipartition.subproblem]} />
            <span class="arrow">is solved by</span>
            <Boxes pattern={pattern} of={bipartition.components} />
          </div>
        )}
        <Boxes pattern={pattern} of={others} />
      </div>
    </>
  );
}
