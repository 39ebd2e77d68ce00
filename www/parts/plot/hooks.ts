// How a component draws on the plot, or takes its place, for as long as it is shown.
import { useLayoutEffect } from "preact/hooks";
import { plot } from "../../state/plot";
import type { OwnPicture, PlotLayer } from "../../state/plot-layer";
import type { Story } from "../../state/story";

/** Lays `layer`, which should keep its identity, on the plot. */
export function usePlotLayer(layer: PlotLayer | undefined): void {
  useLayoutEffect(() => layer && plot.lay(layer), [layer]);
}

/** `picture` is exported in place of the run's frame. */
export function useOwnPicture(picture: OwnPicture): void {
  useLayoutEffect(() => {
    plot.ownPicture.value = picture;
    return () => {
      plot.ownPicture.value = undefined;
    };
  }, [picture]);
}

/** `story` is exported, whole or by the frame, in place of the run. */
export function useStory(story: Story | undefined): void {
  useLayoutEffect(() => {
    plot.story.value = story;
    return () => {
      plot.story.value = undefined;
    };
  }, [story]);
}
