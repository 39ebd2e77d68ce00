// Making an occurrence out in a long π: its entries on hover, and a visit to each of its points.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Viewport } from "#wasm";
import { nameTags } from "../../drawing/evidence/mark";
import { named, ringed } from "../../drawing/evidence/points";
import type { Figure } from "../../drawing/figure";
import { cloud, thread } from "../../drawing/marks/points";
import { Projection, wholeView } from "../../drawing/projection";
import type { Shape } from "../../drawing/scene";
import { camera } from "../../state/camera";
import type { PlotLayer } from "../../state/plot-layer";
import { number } from "../controls/format";
import { Icon } from "../controls/icon";
import { usePlotLayer } from "../plot/hooks";
import { entryTie, pointedEntry } from "./pointing";

/** From this length on, an occurrence may be too small to make out. */
const ZOOM_LENGTH = 150;
/** The overview's share of the plot's side, and how many of the points it draws. */
const OVERVIEW_SHARE = 0.27;
const OVERVIEW_POINTS = 1200;

/** The whole plot in a corner, with the occurrence and the part that is in view. */
function overview(
  { run: { text }, viewport }: Figure,
  plot: Projection,
  positions: Uint32Array,
): Shape[] {
  const { area, scale } = plot;
  const side = area.width * OVERVIEW_SHARE;
  const margin = 8 * scale;
  const frame = {
    x: area.x + area.width - side - margin,
    y: area.y + margin,
    width: side,
    height: side,
  };
  const small = new Projection(wholeView(text.length), frame, scale * 0.6);
  const count = Math.min(text.length, OVERVIEW_POINTS);
  const sample = Uint32Array.from({ length: count }, (_, at) => (at * text.length) / count);
  const seen = small.place(viewport);
  const more = Math.max(0, 12 * scale - seen.width) / 2;
  const lens = {
    x: seen.x - more,
    y: seen.y - more,
    width: seen.width + 2 * more,
    height: seen.width + 2 * more,
  };
  const label = {
    kind: "text",
    text: "all of π",
    size: 11.5 * scale,
    fill: "muted",
    anchor: "middle",
  } as const;
  return [
    {
      kind: "rect",
      ...frame,
      height: side + 18 * scale,
      radius: 4 * scale,
      fill: "paper",
      stroke: "muted",
      weight: scale,
    },
    { ...label, x: frame.x + side / 2, y: frame.y + side + 8 * scale },
    cloud(text, sample, small, "faint", 0.8 * scale),
    ...thread(text, positions, small, "embedding"),
    cloud(text, positions.subarray(0, OVERVIEW_POINTS), small, "embedding", 2.6 * scale),
    { kind: "rect", ...lens, stroke: "ink", weight: 1.5 * scale },
  ];
}

/** While one entry is pointed at or visited, each point of the occurrence is labelled. */
function occurrenceLayer(positions: Uint32Array, isVisiting: boolean): PlotLayer {
  const tie = entryTie(positions);
  const isShown = (figure: Figure): boolean =>
    figure.layers.occurrence && figure.occurrence === positions;
  return {
    pointer: tie.pointer,
    under: (figure, projection) => (isShown(figure) ? tie.under(figure, projection) : []),
    over(figure, projection) {
      const values = figure.pattern?.values ?? [];
      const numbered = named(ringed(positions, "embedding", "σ in π"), values, "numbered");
      const isLabelled = isShown(figure) && (isVisiting || pointedEntry.value !== undefined);
      return [
        ...(isLabelled ? nameTags([numbered], figure, projection) : []),
        ...(isVisiting ? overview(figure, projection, positions) : []),
      ];
    },
  };
}

interface Visit {
  of: Uint32Array;
  /** 0 for the whole occurrence, and then each of its points. */
  stop: number;
  viewport: Viewport;
}

export function Magnifier({
  positions,
  length,
}: {
  positions: Uint32Array;
  length: number;
}): JSX.Element | null {
  const [last, setLast] = useState<Visit>();
  const visit = last?.of === positions && camera.isZoomed.value ? last : undefined;
  const isVisiting = visit !== undefined;
  usePlotLayer(useMemo(() => occurrenceLayer(positions, isVisiting), [positions, isVisiting]));
  if (length < ZOOM_LENGTH) return null;

  // An occurrence may span the plot and still have points too close to tell apart. So after the
  // whole of it, each press visits one of its points. After the last, all of π comes back.
  function goTo(stop: number): void {
    if (stop > positions.length) camera.lookAt(undefined);
    else camera.lookAtPoints(stop === 0 ? positions : positions.subarray(stop - 1, stop));
    if (stop === 0 && !camera.isZoomed.value) goTo(1);
    else setLast({ of: positions, stop, viewport: camera.viewport.value });
  }

  const isAtPoint =
    visit !== undefined && visit.stop > 0 && visit.viewport === camera.viewport.value;
  return (
    <button
      type="button"
      class={isAtPoint ? "button magnifier" : "button square"}
      title="Zoom to the occurrence"
      onClick={() => goTo(visit ? visit.stop + 1 : 0)}
    >
      <Icon name="zoom" />
      <span class="spoken">Zoom to the occurrence</span>
      {isAtPoint && `${number(visit.stop)} of ${number(positions.length)}`}
    </button>
  );
}
