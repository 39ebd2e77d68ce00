import "./plot.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { list, plural } from "../../picture/format";
import { type Picture, present } from "../../picture/mark";
import { keysOf, penFor, plotScene } from "../../picture/plot";
import { pointed } from "../../state/pointed";
import { useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";
import { show } from "../page";
import { presentation } from "../presentation";
import { camera } from "./camera";
import { listenForGestures, type Touched } from "./gestures";
import type { Hand } from "./hand";
import { motion, playMotions } from "./motion";
import { PlotTools } from "./tools";

/** CSS pixels along a cell of a density raster. */
const CELL = 1.5;

/** Only what is drawn, or a lesson would give its answer away. */
function describe(picture: Picture): string {
  const { text, marks, subject } = picture;
  const keys = keysOf(picture).map(({ label }) => label);
  return [
    `Plot of ${subject ?? `π, ${plural(text.length, "point")}: ${list(text, " ", 20)}`}.`,
    ...marks.flatMap((mark) => mark.describe?.() ?? []).slice(0, 6),
    keys.length > 0 ? `Marked: ${keys.join("; ")}.` : "",
  ].join(" ");
}

/** While the still for a new zoom is on its way, the last one is stretched to it. */
function pictureOnShow(): Picture | undefined {
  const picture = show.shown.value?.still.picture;
  return picture && { ...picture, viewport: show.zoom.value ?? picture.viewport };
}

function Drawing(props: { side: number; scale: number; hand?: Hand }): JSX.Element | null {
  const { side, scale, hand } = props;
  const picture = pictureOnShow();
  if (!picture) return null;
  const marks = present([picture.marks, hand?.marks?.()]);
  const live = { motion: motion.value, pointed: pointed.value };
  return <SceneCanvas scene={plotScene({ ...picture, marks }, side, scale, live)} />;
}

/** The still's picture, as large a square as its place allows, with its key beneath. */
export function Plot({ handOf }: { handOf?: (() => Hand | undefined) | undefined }): JSX.Element {
  const [room, { width, height }] = useSize<HTMLDivElement>();
  // A multiple of 4 is a whole number of device pixels at every usual density, so stays sharp.
  const side = Math.max(120, 4 * Math.floor(Math.min(width, height) / 4));
  const scale = presentation.scaleFor(side);
  const [still, hand] = [show.shown.value?.still, handOf?.()];
  const surface = useRef<HTMLDivElement>(null);
  const touched = useRef<() => Touched | undefined>(() => undefined);
  touched.current = () => {
    const picture = pictureOnShow();
    return picture && { picture, pen: penFor(picture, side, scale), hand, press: still?.press };
  };
  useEffect(playMotions, []);
  useEffect(
    () =>
      surface.current ? listenForGestures(surface.current, () => touched.current()) : undefined,
    [],
  );
  useLayoutEffect(() => {
    if (width > 0) show.cells.value = Math.round(side / CELL);
  }, [side, width]);
  const isZoomed = camera.isZoomed.value;
  return (
    <section class="plot" aria-label="Plot">
      <div class="plot-room" ref={room}>
        <div
          ref={surface}
          class="plot-surface"
          role="img"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys zoom, pan and point
          tabIndex={0}
          aria-label={still ? describe(still.picture) : "Plot of π"}
          aria-busy={show.isLagging.value}
          style={{
            cursor: hand?.cursor ?? (still?.press ? "pointer" : isZoomed ? "grab" : "default"),
            touchAction: isZoomed || hand?.drags ? "none" : "pan-y",
          }}
        >
          {width > 0 && <Drawing side={side} scale={scale} hand={hand} />}
        </div>
      </div>
      <PlotTools scale={scale} />
    </section>
  );
}
