// For an avoiding text: which parts of σ fit in a rectangle, and why each split of σ fails there.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Fit, Inspection as Inspected, Split } from "#wasm";
import type { Figure } from "../../drawing/figure";
import { cloud } from "../../drawing/marks/points";
import { outline } from "../../drawing/marks/rectangles";
import { placeCards, shareCards } from "../../drawing/marks/share-cards";
import { CHILD_HUES, type Holder, holderBoxes } from "../../drawing/marks/shares";
import { answer } from "../../state/answer";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import type { PlotLayer } from "../../state/plot-layer";
import { pause, useResource } from "../../state/resource";
import { oneLine, plural, sentence } from "../controls/format";
import { Name } from "../controls/name";
import { usePlotLayer } from "../plot/hooks";
import { childKeys, SHARE_LAYERS } from "./shares";
import { halvesOf, Splits, type Splitting, tellingSplit } from "./splits";

const MAX_SHAPES = 40;

function Fits({ fits }: { fits: Fit[] }): JSX.Element {
  // The longest shapes say the most.
  const shown = fits.slice(-MAX_SHAPES);
  return (
    <>
      {shown.length < fits.length && `the longest ${shown.length} of ${fits.length}: `}
      {shown.map(({ pattern, fits }) => (
        <span key={pattern.join()} class={fits ? "shape fits" : "shape"}>
          {fits ? "✓" : "✕"} {oneLine(pattern)}
        </span>
      ))}
    </>
  );
}

interface Findings extends Inspected {
  pattern: Uint32Array;
  run: Figure["run"];
  /** Whether this step made the rectangle. */
  isNewest: boolean;
}

/** The rectangle, and its two children with their shares under one split. */
function layerOf(found: Findings, splitting?: Splitting, split?: Split): PlotLayer {
  const { member, pattern, positions, run } = found;
  const halves = splitting && split ? halvesOf(splitting, split) : [];
  const children = halves.map(
    ({ entries }, index): Holder => ({
      member: found.parts?.[index] ?? member,
      entries,
      hue: CHILD_HUES[index] ?? "run0",
    }),
  );
  const ifCurrent = <T,>(figure: Figure, marks: () => T[]): T[] =>
    figure.run === run ? marks() : [];
  const own = { swatch: "box", role: "ink", label: "looked into" } as const;
  return {
    layers: { ...SHARE_LAYERS, parts: !found.isNewest },
    keys: [...(found.isNewest ? [] : [own]), ...childKeys(halves.map(({ label }) => label))],
    tags: (figure) => ifCurrent(figure, () => [{ member, hue: "ink" as const }, ...children]),
    covers: (figure, projection) => placeCards(figure, children, projection),
    under: (figure, projection) =>
      ifCurrent(figure, () => [
        outline(member, projection, { stroke: "ink", weight: 2.4 * projection.scale }),
        ...holderBoxes(children, projection),
      ]),
    over: (figure, projection) =>
      ifCurrent(figure, () => [
        // Where the boxes overlap, only its colour tells whose a point is.
        ...CHILD_HUES.map((hue, index) => cloud(run.text, positions[index] ?? [], projection, hue)),
        ...shareCards(figure, pattern, children, projection),
      ]),
  };
}

function Found({ found }: { found: Findings }): JSX.Element {
  const { pattern, parts, splits, member } = found;
  const splitting = useMemo(() => parts && { pattern, parts, splits }, [pattern, parts, splits]);
  const [pressed, press] = useState<Split>();
  const drawn =
    pressed && splits.includes(pressed) ? pressed : splitting && tellingSplit(splitting);
  usePlotLayer(useMemo(() => layerOf(found, splitting, drawn), [found, splitting, drawn]));
  return (
    <>
      <p>
        Parts of σ in the {plural(found.points, "point")} of <Name label={member.label} hue="ink" />
        : <Fits fits={found.fits} />
      </p>
      {splitting && drawn && <Splits of={splitting} drawn={drawn} onChoose={press} />}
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
  const inspected = useResource((watch): Promise<Findings> | undefined => {
    const [shown, asked] = [decomposition.run.value, answer.question.value];
    if (!shown || shown.text !== asked?.text.values) return undefined;
    // Before any merge, the last one is shown: it holds the verdict.
    const merges = Math.min(player.step.value, shown.merges) || shown.merges;
    const label = Math.min(chosen.value ?? Infinity, shown.text.length + merges - 1);
    const isNewest = player.step.value > 0 && label === shown.text.length + merges - 1;
    return pause(shown.text.length > 1000 ? 250 : 0, watch)
      .then(() => shown.ask("inspect", [asked.pattern.values, label], watch))
      .then((found) => ({ ...found, pattern: asked.pattern.values, run: shown, isNewest }));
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
    }),
    [chosen],
  );
  usePlotLayer(layer);
  return (
    <>
      {inspected.error.value ? (
        <p>{sentence(inspected.error.value)}</p>
      ) : (
        inspected.last.value && <Found found={inspected.last.value} />
      )}
      <p class="panel-note inspection-note">
        Step, or choose a rectangle in the plot, to look inside another.
      </p>
    </>
  );
}
