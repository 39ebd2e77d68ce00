// What the page is for, and which of its three widths is which.
import "./overview.css";
import type { ComponentChildren, JSX } from "preact";
import { ALL_LAYERS } from "../../drawing/figure";
import { thumbnailScene } from "../../drawing/plot-scene";
import { wholeView } from "../../drawing/projection";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import { player } from "../../state/player";
import { useResource } from "../../state/resource";
import { FIGURE_1 } from "../../state/state";
import { modeId, store } from "../../state/store";
import type { RecordedRun } from "../../worker/pool";
import { rangeOfWidth } from "../answers/width-card";
import { Action, LinkButton } from "../controls/action";
import { number, plural } from "../controls/format";
import { SceneCanvas } from "../controls/scene-canvas";
import { Term } from "../controls/term";

const PICTURE_SIDE = 116;

const typed = store.field("pi");

function startLessons(): void {
  modeId.value = "lessons";
}

function Purpose(): JSX.Element {
  return (
    <div class="purpose">
      <p>
        <b>Do some entries of π stand in the same order as σ?</b> Guillemot and Marx decide that in
        linear time, by merging π's points into boxes. The narrower the merging, the faster it goes.
      </p>
      <Action onClick={startLessons}>Start the lessons</Action>
    </div>
  );
}

/** The step that shows the most of a run: the last of its widest, or else one near its end. */
function tellingStep({ width, widths, merges }: RecordedRun): number {
  return width > 1 ? widths.lastIndexOf(width) : Math.floor(merges * 0.8);
}

/** For the user's own π: how it merges, and how its width compares. */
function Glance({ run }: { run: RecordedRun }): JSX.Element {
  const picture = useResource((watch) => {
    const run = decomposition.run.value;
    if (!run) return undefined;
    const [step, viewport] = [tellingStep(run), wholeView(run.text.length)];
    const layers = { ...ALL_LAYERS, next: false };
    return run.ask("frame", [step, viewport, PICTURE_SIDE], watch).then((frame) => ({
      frame,
      scene: thumbnailScene({ run, frame, viewport, layers }, PICTURE_SIDE),
    }));
  }).last.value;
  return (
    <div class="glance">
      {picture && (
        <button
          type="button"
          aria-label="Show this family"
          onClick={() => player.seek(picture.frame.step)}
        >
          <SceneCanvas scene={picture.scene} />
        </button>
      )}
      <p>
        {picture && (
          <>
            <b>{run.width > 1 ? "At its widest" : "On the way"}:</b> after{" "}
            {number(picture.frame.step)} of {plural(run.merges, "merge")}, the last one darker.
          </>
        )}
        <span>Merged at its best, no π this long is wider than {number(run.widestPossible)}.</span>
        <LinkButton onClick={startLessons}>Start the lessons</LinkButton>
      </p>
    </div>
  );
}

function Figure(props: { value: string; name: string; children: ComponentChildren }): JSX.Element {
  return (
    <li>
      <b>{props.value}</b>{" "}
      <span>
        <b>{props.name}:</b> {props.children}
      </span>
    </li>
  );
}

function Widths({ run }: { run: RecordedRun }): JSX.Element {
  const widest = run.widths.lastIndexOf(run.width);
  return (
    <ol class="three-widths" aria-label="Three widths">
      <Figure
        value={number(run.widths[Math.min(player.step.value, run.merges)] ?? 1)}
        name="Width of this step"
      >
        1 + the most that a box <Term of="view">views</Term> in one direction
      </Figure>
      <Figure
        value={number(run.width)}
        name={run.complete ? "Of this decomposition" : "Of these merges"}
      >
        the most at any step
        {run.width > 1 && (
          <>
            , as at{" "}
            <LinkButton onClick={() => player.seek(widest)}>step&nbsp;{number(widest)}</LinkButton>
          </>
        )}
      </Figure>
      <Figure value={rangeOfWidth()} name="Of π itself">
        the best of all decompositions
      </Figure>
    </ol>
  );
}

export function OverviewPanel(): JSX.Element {
  const run = decomposition.run.value;
  const isOwn = typed.value.text !== FIGURE_1.pi.text && pi.values.value !== undefined;
  return (
    <div class="overview">
      {run && isOwn && run.merges > 0 ? <Glance run={run} /> : <Purpose />}
      {run && run.merges > 0 && <Widths run={run} />}
    </div>
  );
}
