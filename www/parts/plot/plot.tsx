import "./plot.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Figure } from "../../drawing/figure";
import { showsGrid } from "../../drawing/marks/grid";
import { camera } from "../../state/camera";
import { plot } from "../../state/plot";
import { list, number, plural } from "../controls/format";
import { useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";
import { listenForGestures } from "./gestures";
import { animateMerges } from "./motion";
import { PlotTools } from "./tools";

/** Only what is drawn, or a lesson would give its answer away. */
function describe(shown: Figure): string {
  const { run, frame, occurrence, pattern, layers } = shown;
  const keys = shown.overlays?.flatMap((overlay) => overlay.keys ?? []) ?? [];
  const boxes = frame.picture.rectangles
    .slice(0, 8)
    .map(
      (box) =>
        `Rectangle ${box.label + 1} spans positions ${box.left + 1} to ${box.right + 1} and values ${box.bottom + 1} to ${box.top + 1}.`,
    );
  const family = `At step ${number(frame.step)} the family has ${plural(frame.size, "rectangle")}.`;
  return [
    `Plot of π, ${plural(run.text.length, "point")}: ${list(run.text, " ", 20)}.`,
    ...(layers.rectangles ? [family, ...boxes] : []),
    showsGrid(shown) ? `A ${run.grid?.r} by ${run.grid?.r} grid is marked.` : "",
    occurrence && layers.occurrence
      ? `The pattern is marked at positions ${list(occurrence)}${pattern?.kind === "classical" ? "" : ", with its shaded regions, which are empty"}.`
      : "",
    keys.length > 0 ? `Marked: ${keys.map((key) => key.label).join("; ")}.` : "",
  ].join(" ");
}

function Picture(): JSX.Element | null {
  return plot.scene.value ? <SceneCanvas scene={plot.scene.value} /> : null;
}

/** The hero: as large a square as its place allows, with its legend and zoom below. */
export function Plot(): JSX.Element {
  const [room, { width, height }] = useSize<HTMLDivElement>();
  const surface = useRef<HTMLDivElement>(null);
  useEffect(animateMerges, []);
  useEffect(() => (surface.current ? listenForGestures(surface.current) : undefined), []);
  useLayoutEffect(() => {
    // A multiple of 4 is a whole number of device pixels at every usual density, so stays sharp.
    if (width > 0) plot.side.value = Math.max(120, 4 * Math.floor(Math.min(width, height) / 4));
  }, [width, height]);
  const cursor =
    plot.overlays.value.find((layer) => layer.cursor)?.cursor ??
    (camera.isZoomed.value ? "grab" : "default");
  const drags = camera.isZoomed.value || plot.overlays.value.some((layer) => layer.drags);
  return (
    <section class="plot card" aria-label="Plot">
      <div class="plot-room" ref={room}>
        <div
          ref={surface}
          class="plot-surface"
          role="img"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys zoom, pan and point
          tabIndex={0}
          aria-label={plot.figure.value ? describe(plot.figure.value) : "Plot of π"}
          aria-busy={plot.framed.pending.value}
          style={{ cursor, touchAction: drags ? "none" : "pan-y" }}
        >
          <Picture />
        </div>
      </div>
      <PlotTools />
    </section>
  );
}
