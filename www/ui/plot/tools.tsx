// Beneath the plot: its key, its layers and its zoom.
import type { JSX } from "preact";
import { type Key, SWATCH_SIDE, swatchShapes } from "../../picture/key";
import { keysOf } from "../../picture/plot";
import { FOLLOW } from "../../state/zoom";
import { switchLayer } from "../../stories/layers";
import { IconButton } from "../controls/icon";
import { Menu } from "../controls/menu";
import { SceneCanvas } from "../controls/scene-canvas";
import { show, store } from "../page";
import { camera } from "./camera";

/** Fewer points than this need no zoom. */
const ZOOM_LENGTH = 20;

function Swatch({ of, scale }: { of: Key; scale: number }): JSX.Element {
  const side = Math.round(SWATCH_SIDE * scale);
  return <SceneCanvas scene={{ width: side, height: side, shapes: swatchShapes(of, side) }} />;
}

function LayersMenu(): JSX.Element | null {
  const layers = show.shown.value?.still.layers ?? [];
  if (layers.length === 0) return null;
  return (
    <Menu label="Layers">
      {layers.map((layer) => (
        <label key={layer.name} class="menu-check">
          <input type="checkbox" checked={layer.isOn} onChange={() => switchLayer(store, layer)} />
          {layer.label}
        </label>
      ))}
    </Menu>
  );
}

function Zoom(): JSX.Element | null {
  const { length = 0, follows } = show.story.value ?? {};
  const isZoomed = camera.isZoomed.value;
  const isFollowing = store.key("zoom") === FOLLOW;
  if (!isZoomed && length < ZOOM_LENGTH) return null;
  return (
    <>
      {follows && (
        <IconButton
          icon="target"
          label="Follow the merges"
          pressed={isFollowing}
          onClick={() => store.set({ zoom: isFollowing ? "" : FOLLOW })}
        />
      )}
      <IconButton
        icon="minus"
        label="Zoom out"
        idle={!isZoomed}
        onClick={() => camera.zoomBy(0.5)}
      />
      <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(2)} />
      <IconButton
        icon="whole"
        label="Show the whole plot"
        idle={!isZoomed}
        onClick={() => camera.lookAt(undefined)}
      />
    </>
  );
}

export function PlotTools({ scale }: { scale: number }): JSX.Element {
  const picture = show.shown.value?.still.picture;
  return (
    <div class="plot-tools">
      <ul class="plot-keys" aria-label="Key">
        {(picture ? keysOf(picture) : []).map((key) => (
          <li key={key.label}>
            <Swatch of={key} scale={Math.min(scale, 1.3)} />
            {key.label}
          </li>
        ))}
      </ul>
      <div class="plot-buttons">
        <Zoom />
        <LayersMenu />
      </div>
    </div>
  );
}
