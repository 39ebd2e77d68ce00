// A "why" on the page: its marks in the plot, its sentence beside σ, and its timeline.
import "./why.css";
import "../timeline/timeline.css";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { entryAt, type PatternPicture, patternScene } from "../../drawing/evidence/pattern-scene";
import { answer } from "../../state/answer";
import type { PlotLayer } from "../../state/plot-layer";
import { verdicts } from "../../state/verdicts";
import { Action } from "../controls/action";
import { number, sentence } from "../controls/format";
import { useLasting, useSize } from "../controls/hooks";
import { IconButton } from "../controls/icon";
import { SceneCanvas } from "../controls/scene-canvas";
import { usePlotLayer, useStory } from "../plot/hooks";
import { Scrubber } from "../timeline/scrubber";
import { Strip } from "../timeline/strip";
import { Transport } from "../timeline/transport";
import type { Beat, Telling } from "./beat";
import { entryTie, pointedEntry } from "./pointing";
import { overlayFor, why } from "./why";

function layerOf(length: number, beat: Beat = { label: "", words: "", marks: [] }): PlotLayer {
  const overlay = overlayFor(beat, length);
  const tie = entryTie(beat.points ?? []);
  return {
    ...overlay,
    cursor: beat.press && "pointer",
    under: (figure, projection) => [
      ...(overlay.under?.(figure, projection) ?? []),
      ...tie.under(figure, projection),
    ],
    pointer(event) {
      tie.pointer(event);
      if (event.kind === "click") beat.press?.(event);
      // The run's rectangles are not drawn, so they are not to be pointed at. Drags still pan.
      return event.kind !== "down";
    },
  };
}

function PatternView({
  picture,
  isTied,
}: {
  picture: PatternPicture;
  isTied: boolean;
}): JSX.Element {
  const [room, { width }] = useSize<HTMLDivElement>();
  const point = ({ type, offsetX }: PointerEvent): void => {
    const isAt = isTied && type !== "pointerleave";
    pointedEntry.value = isAt ? entryAt(offsetX / width, picture.values.length) : undefined;
  };
  return (
    <div
      class="why-pattern"
      ref={room}
      onPointerMove={point}
      onPointerDown={point}
      onPointerLeave={point}
    >
      {width > 0 && <SceneCanvas scene={patternScene(picture, width, pointedEntry.value)} />}
    </div>
  );
}

function Waiting(): JSX.Element | null {
  const isSlow = useLasting(true);
  const isDecided = ["contains", "avoids"].includes(answer.decision.value?.verdict ?? "");
  const isComing = why.subject.value === "width" || isDecided || verdicts.work.pending.value;
  if (why.error.value) return <>This could not be explained. {sentence(why.error.value)}</>;
  if (!isSlow) return null;
  if (!isComing) return <>There is no verdict to explain yet.</>;
  return (
    <>
      Gathering the evidence… <span class="progress" />
    </>
  );
}

/** Lays the step on the plot and says its sentence. A "why" is on show for as long as this is. */
export function WhySentence(): JSX.Element {
  const { beat, player, story } = why;
  const shown = beat.value;
  useEffect(() => why.start(), []);
  const length = why.telling.value?.text.length ?? 0;
  usePlotLayer(useMemo(() => layerOf(length, shown), [length, shown]));
  useStory(story.value);
  return (
    <section class="why-step" aria-label="This step">
      {shown?.pattern && <PatternView picture={shown.pattern} isTied={Boolean(shown.points)} />}
      <p aria-live={player.playing.value ? "off" : "polite"} aria-atomic="true">
        {shown ? (
          <>
            <span class="step-count">
              Step {number(player.step.value)} of {number(player.lastStep.value)}
            </span>{" "}
            {shown.words}
          </>
        ) : (
          <Waiting />
        )}
      </p>
    </section>
  );
}

function Offer({ label, take }: NonNullable<Telling["offer"]>): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const onClick = async (): Promise<void> => {
    setBusy(true);
    await take();
    setBusy(false);
  };
  return (
    <Action idle={isBusy} onClick={onClick}>
      {isBusy ? "Working…" : label}
    </Action>
  );
}

function close(): void {
  const opener = `.show-why[data-subject="${why.subject.peek()}"]`;
  why.close();
  document.querySelector<HTMLElement>(opener)?.focus();
}

/** Takes the place of the run's sentence, panels and timeline. */
export function Explanation(): JSX.Element {
  const telling = why.telling.value;
  return (
    <>
      <section class="explanation card" aria-label="Why">
        <header>
          <h2>{telling?.title ?? "Why"}</h2>
          <IconButton icon="close" label="Back to the merges" onClick={close} />
        </header>
        <WhySentence />
        {why.beat.value?.aside}
      </section>
      <section class="timeline card" aria-label="Timeline">
        <div class="timeline-controls">
          <Transport player={why.player} />
          <div class="timeline-extras">{telling?.offer && <Offer {...telling.offer} />}</div>
        </div>
        <Scrubber player={why.player} />
        <Strip story={why.story} isRoomy />
      </section>
    </>
  );
}
