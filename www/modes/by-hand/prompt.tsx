// What to do next, or what the chosen merge would do.
import type { JSX } from "preact";
import type { Frame, Trial } from "#wasm";
import { number, sentence } from "../../parts/controls/format";
import { useLasting } from "../../parts/controls/hooks";
import { Name } from "../../parts/controls/name";
import { Term } from "../../parts/controls/term";
import { ViewCounts } from "../../parts/controls/view-counts";
import { decomposition } from "../../state/decomposition";
import { plot } from "../../state/plot";
import { adviser } from "./adviser";
import { chooser } from "./chooser";
import { game } from "./game";
import { lookahead } from "./lookahead";

function Preview({ trial }: { trial: Trial }): JSX.Element {
  const { merge, before, after } = trial;
  return (
    <>
      {chooser.choice.value?.hinted && <b>Hint: </b>}
      The box around <Name label={merge.parts[0].label} /> and <Name label={merge.parts[1].label} />{" "}
      would <Term of="view">view</Term> <ViewCounts views={merge.views} />.{" "}
      {after > before ? (
        <b class={lookahead.isCostly(trial) ? "costly" : undefined}>
          The width would rise from {number(before)} to {number(after)}
          {lookahead.isCostly(trial) && ", past the optimum"}.
        </b>
      ) : (
        `The width would stay ${number(after)}.`
      )}
    </>
  );
}

function Invitation({ frame }: { frame: Frame }): JSX.Element {
  if (frame.size === 1) return <>One box holds every point: the decomposition is complete.</>;
  if (frame.picture.pointRasters.length > 0)
    return <>The points are too dense to pick at this scale. Zoom in, or ask for a hint.</>;
  return (
    <>
      Pick two rectangles to <Term of="merge">merge</Term>; a point counts as one.{" "}
      {frame.next &&
        frame.step > 0 &&
        `Your merge takes over this run from step ${number(frame.step)}.`}
    </>
  );
}

function Waiting(): JSX.Element {
  const failure = lookahead.search.error.value ?? adviser.lastChance.error.value;
  return (
    <>
      {failure ? `The search failed. ${sentence(failure)}` : "Searching for a narrow way on."}{" "}
      <button type="button" class="link" onClick={() => adviser.stopAsking()}>
        Stop
      </button>
    </>
  );
}

function Words(): JSX.Element | null {
  const shown = plot.framed.last.value;
  const now = chooser.choice.value;
  const waiting = useLasting(adviser.awaited.value !== undefined);
  const building = useLasting(!game.turn.value, 600);
  if (waiting) return <Waiting />;
  if (building) return <>Working out this step. “Start over” begins from the points alone.</>;
  if (chooser.preview.value) return <Preview trial={chooser.preview.value} />;
  if (now)
    return (
      <>
        <Name label={now.first} /> is chosen. Now pick the one to merge it with: you will see the
        box before it is made.
      </>
    );
  if (decomposition.recording.error.value)
    return (
      <>
        That run cannot be shown. {sentence(decomposition.recording.error.value)} Start from the
        points.
      </>
    );
  return shown ? <Invitation frame={shown.frame} /> : null;
}

export function Prompt(): JSX.Element {
  const label = chooser.choice.value ? undefined : plot.pointed.value;
  return (
    <>
      <p class="prompt" aria-live="polite" aria-atomic="true">
        <Words />
      </p>
      <p class="spoken" aria-live="polite">
        {label !== undefined && `Rectangle ${label + 1}`}
      </p>
    </>
  );
}
