import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ALL_LAYERS, layersUnder } from "../../drawing/figure";
import { SWATCH_SIDE, swatchShapes } from "../../drawing/key";
import { keysOf, type LayerKey } from "../../drawing/legend";
import { plot } from "../../state/plot";
import { presentation } from "../../state/presentation";
import { modeId } from "../../state/store";
import { SceneCanvas } from "../controls/scene-canvas";

export function KeyEntry({ of }: { of: LayerKey }): JSX.Element {
  const { swatch, label, layer } = of;
  const side = Math.round(SWATCH_SIDE * plot.scale.value);
  const sample = swatch !== "none" && (
    <SceneCanvas scene={{ width: side, height: side, shapes: swatchShapes(of, side) }} />
  );
  // A layer that an overlay switches is not the user's to switch.
  if (!layer || plot.overlays.value.some(({ layers }) => layers?.[layer] !== undefined))
    return (
      <li>
        {sample}
        {label}
      </li>
    );
  const toggle = (): void => {
    plot.layers.value = { ...plot.layers.value, [layer]: !plot.layers.value[layer] };
  };
  return (
    <li>
      <button
        type="button"
        class="legend-key"
        aria-pressed={plot.layers.value[layer]}
        onClick={toggle}
      >
        {sample}
        {label}
      </button>
    </li>
  );
}

/** What the plot's marks mean. Those that the user has switched off stay, to be switched on. */
export function Keys(): JSX.Element {
  const figure = plot.figure.value;
  const keys = figure
    ? keysOf({ ...figure, layers: layersUnder(ALL_LAYERS, figure.overlays) }, plot.projection.value)
    : [];
  // Keys come and go from step to step. Within a run the list only grows, lest the plot jitter.
  const list = useRef<HTMLUListElement>(null);
  const run = figure?.run;
  const mode = modeId.value;
  const view = presentation.view.value;
  useLayoutEffect(() => {
    const release = (): void => void list.current?.style.removeProperty("min-height");
    release();
    addEventListener("resize", release);
    return () => removeEventListener("resize", release);
  }, [run, mode, view]);
  useLayoutEffect(() =>
    list.current?.style.setProperty("min-height", `${list.current.offsetHeight}px`),
  );
  return (
    <ul class="plot-keys" aria-label="Key" ref={list}>
      {keys.map((key) => (
        <KeyEntry key={key.label} of={key} />
      ))}
    </ul>
  );
}
