import type { JSX } from "preact";
import type { Layers } from "../../drawing/figure";
import { camera } from "../../state/camera";
import { decomposition } from "../../state/decomposition";
import { plot } from "../../state/plot";
import { IconButton } from "../controls/icon";
import { Keys } from "./keys";

/** Fewer points than this need no zoom. */
const ZOOM_LENGTH = 20;

function Toggle({
  layer,
  children,
}: {
  layer: keyof Layers;
  children: string;
}): JSX.Element | null {
  // An overlay with keys of its own takes the place of the layers that it switches off.
  if (plot.overlays.value.some(({ keys, layers }) => keys && layers?.[layer] === false))
    return null;
  const toggle = (): void => {
    plot.layers.value = { ...plot.layers.value, [layer]: !plot.layers.value[layer] };
  };
  return (
    <button
      type="button"
      class="legend-key"
      aria-pressed={plot.layers.value[layer]}
      onClick={toggle}
    >
      <span class={`swatch ${layer}`} />
      {children}
    </button>
  );
}

/** The legend, whose keys switch their layers, and the zoom. */
export function PlotTools(): JSX.Element {
  const follow = (): void => {
    if (camera.following.value) camera.lookAt(undefined);
    else camera.following.value = true;
  };
  const keys = plot.overlays.value.flatMap((overlay) => overlay.keys ?? []);
  return (
    <div class="plot-tools">
      <Toggle layer="views">views</Toggle>
      <Toggle layer="next">next merge</Toggle>
      <Toggle layer="labels">labels</Toggle>
      {plot.figure.value?.occurrence && <Toggle layer="occurrence">σ</Toggle>}
      {decomposition.run.value?.hasGridding && <Toggle layer="gridding">gridding</Toggle>}
      {keys.length > 0 && <Keys keys={keys} />}
      {(camera.isZoomed.value || (decomposition.run.value?.text.length ?? 0) >= ZOOM_LENGTH) && (
        <div class="zoom">
          {!plot.story.value && (
            <IconButton
              icon="target"
              label="Follow the merges"
              pressed={camera.following.value}
              onClick={follow}
            />
          )}
          <IconButton
            icon="minus"
            label="Zoom out"
            idle={!camera.isZoomed.value}
            onClick={() => camera.zoomBy(0.5)}
          />
          <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(2)} />
          <IconButton
            icon="whole"
            label="Show the whole plot"
            idle={!camera.isZoomed.value}
            onClick={() => camera.lookAt(undefined)}
          />
        </div>
      )}
    </div>
  );
}
