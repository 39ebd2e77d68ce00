// A step of "Show why" as a lesson's picture: its marks in the plot, and σ beside the text.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { patternScene } from "../../drawing/evidence/pattern-scene";
import { useSize } from "../../parts/controls/hooks";
import { SceneCanvas } from "../../parts/controls/scene-canvas";
import { usePlotLayer } from "../../parts/plot/hooks";
import { overlayFor, why } from "../../parts/why/why";
import { pi } from "../../state/inputs";
import { course } from "./course";
import { isGraph } from "./lesson";

const beat = computed(() => {
  const picture = course.place.value?.picture;
  const telling = why.avoidance.fresh.value;
  const isCurrent = pi.settled.value && telling?.text === pi.values.value;
  return picture && !isGraph(picture) && isCurrent ? telling?.beats[picture.why ?? 0] : undefined;
});

export function ArgumentPanel(): JSX.Element {
  const shown = beat.value;
  const [room, { width }] = useSize<HTMLDivElement>();
  useEffect(() => why.avoidance.start(), []);
  const length = pi.values.value?.length ?? 0;
  // The lesson chooses the layers, since its words may name points that need labels.
  usePlotLayer(
    useMemo(() => shown && { ...overlayFor(shown, length), layers: {} }, [shown, length]),
  );
  return (
    <>
      <div ref={room}>
        {shown?.pattern && width > 0 && <SceneCanvas scene={patternScene(shown.pattern, width)} />}
      </div>
      <p class="why">The pattern σ. Each entry is called by its value.</p>
    </>
  );
}
