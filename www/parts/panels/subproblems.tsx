// For an occurrence: which part of σ lies in which rectangle at this step.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Bipartition, Subproblems as Found, Share } from "#wasm";
import type { Figure } from "../../drawing/figure";
import type { Key } from "../../drawing/key";
import { memberOf } from "../../drawing/marks/labels";
import { placeCards, shareCards } from "../../drawing/marks/share-cards";
import { CHILD_HUES, entryDiscs, type Holder, holderBoxes } from "../../drawing/marks/shares";
import { answer } from "../../state/answer";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import type { PlotLayer } from "../../state/plot-layer";
import { useResource } from "../../state/resource";
import { plural } from "../controls/format";
import { MiniPlot } from "../controls/mini-plot";
import { Name } from "../controls/name";
import { usePlotLayer } from "../plot/hooks";
import { childKeys, Halves, SHARE_LAYERS, valuesOf } from "./shares";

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

function Undoing({ pattern, split }: { pattern: Uint32Array; split: Bipartition }): JSX.Element {
  const parts = split.components.length;
  return (
    <>
      Undoing this merge puts <Halves pattern={pattern} halves={split.halves} />. The subproblem{" "}
      {parts === 1
        ? "stays connected"
        : `falls into ${plural(parts, "component")}, each solved alone`}
      .
    </>
  );
}

/** The two children of this merge if it splits a share, and every other rectangle that has one. */
function layerOf(
  { subproblems, bipartition }: Found,
  pattern: Uint32Array,
  step: number,
): PlotLayer {
  const halves = bipartition?.halves ?? [];
  const split = halves.flatMap(({ entries }) => entries);
  const rest = subproblems.flat().filter(({ entries }) => !split.includes(entries[0] ?? -1));
  const children = ({ frame }: Figure): Holder[] =>
    halves.flatMap(({ label, entries }, index) => {
      const member = frame.last?.parts.find((part) => part.label === label);
      return member ? { member, entries, hue: CHILD_HUES[index] ?? "run0" } : [];
    });
  const holders = (figure: Figure): Holder[] => [
    ...children(figure),
    ...rest.flatMap(({ label, entries }): Holder[] => {
      const member = figure.frame.step === step && memberOf(figure, label);
      return member ? [{ member, entries, hue: "embedding" }] : [];
    }),
  ];
  const others: Key[] =
    rest.length > 0 ? [{ swatch: "box", role: "embedding", label: "has a share" }] : [];
  return {
    // The numbered discs take the place of the occurrence's rings.
    layers: { ...SHARE_LAYERS, parts: !bipartition, occurrence: false },
    keys: [
      {
        swatch: "ring",
        role: rest.length > 0 ? "embedding" : "muted",
        label: "σ's entries, by value",
      },
      ...childKeys(halves.map(({ label }) => label)),
      ...others,
    ],
    // Only the children's labels are in colour, as in the sentence.
    tags: (figure) =>
      holders(figure).map(({ member, hue }) =>
        hue === "embedding" ? { member } : { member, hue },
      ),
    covers: (figure, projection) => placeCards(figure, children(figure), projection),
    under: (figure, projection) => holderBoxes(holders(figure), projection),
    over: (figure, projection) => [
      ...shareCards(figure, pattern, children(figure), projection),
      ...entryDiscs(figure, pattern, holders(figure), projection),
    ],
  };
}

export function Subproblems(): JSX.Element | null {
  const found = useResource((watch) => {
    const shown = decomposition.run.value;
    const decided = answer.decision.value;
    const positions = answer.occurrence.value;
    if (
      !shown ||
      !positions ||
      shown.text !== decided?.text.values ||
      positions.length > LONGEST_SHOWN
    )
      return undefined;
    const step = player.step.value;
    return shown
      .ask("subproblems", [positions, step], watch)
      .then((result) => ({ ...result, step, pattern: decided.pattern.values }));
  });
  const isTooLong = (answer.occurrence.value?.length ?? 0) > LONGEST_SHOWN;
  const last = isTooLong ? undefined : found.last.value;
  usePlotLayer(useMemo(() => last && layerOf(last, last.pattern, last.step), [last]));
  if (isTooLong) {
    return <p>Subproblems are drawn for patterns of up to {LONGEST_SHOWN} entries.</p>;
  }
  if (!last) return null;
  const { pattern, subproblems, bipartition } = last;
  const others = subproblems.filter(
    (shares) => shares[0]?.label !== bipartition?.subproblem[0]?.label,
  );
  return (
    <>
      <p>
        A subproblem, framed below, is a set of rectangles connected by views, each with its share
        of σ.{" "}
        {bipartition ? (
          <Undoing pattern={pattern} split={bipartition} />
        ) : last.step === 0 ? (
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
        {bipartition && others.length > 0 && <span class="arrow">as before</span>}
        <Boxes pattern={pattern} of={others} />
      </div>
    </>
  );
}
