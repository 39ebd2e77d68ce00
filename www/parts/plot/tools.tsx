import type { JSX } from "preact";
import { camera } from "../../state/camera";
import { decomposition } from "../../state/decomposition";
import { plot } from "../../state/plot";
import { IconButton } from "../controls/icon";
import { Keys } from "./keys";

/** Fewer points than this need no zoom. */
const ZOOM_LENGTH = 20;

/** The legend, whose keys switch their layers, and the zoom. */
export function PlotTools(): JSX.Element {
  const follow = (): void => {
    if (camera.following.value) camera.lookAt(undefined);
    else camera.following.value = true;
  };
  return (
    <div class="plot-tools">
      <Keys />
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
