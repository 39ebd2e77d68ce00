import "./step-sentence.css";
import type { JSX } from "preact";
import type { Frame, GridView, MergeFacts } from "#wasm";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import type { Run } from "../../worker/pool";
import { number, sentence } from "../controls/format";
import { useLasting } from "../controls/hooks";
import { Name } from "../controls/name";
import { Term } from "../controls/term";
import { ViewCounts } from "../controls/view-counts";

function Start({ run }: { run: Run }): JSX.Element {
  if (run.text.length === 1)
    return <>A single point is already one rectangle: there is nothing to merge.</>;
  return (
    <>
      The first <Term of="family">family</Term> is the {number(run.text.length)} points, each named
      by its position. None <Term of="view">views</Term> another, so it is{" "}
      <Term of="wide">1-wide</Term>.
      {run.merges > 0 && (
        <>
          {" "}
          The dashed box is the first <Term of="merge">merge</Term>.
        </>
      )}
    </>
  );
}

function Merged({ merge, length }: { merge: MergeFacts; length: number }): JSX.Element {
  const [a, b] = [merge.parts[0].label, merge.parts[1].label].sort((x, y) => x - y) as [
    number,
    number,
  ];
  const [first, second] =
    b < length ? ["Points", ""] : a < length ? ["Point", "rectangle "] : ["Rectangles", ""];
  return (
    <>
      {first} <Name label={a} /> and {second}
      <Name label={b} /> merge into <Name label={merge.made.label} newest />
    </>
  );
}

function Views({ merge, frame }: { merge: MergeFacts; frame: Frame }): JSX.Element {
  const [columns, rows] = merge.views;
  const { widest, width } = frame;
  const wide = <Term of="wide">{number(width)}-wide</Term>;
  return (
    <>
      It <Term of="view">views</Term> <ViewCounts views={merge.views} />
      {width === 1 ? (
        <>, and nor does any other, so this family is {wide}.</>
      ) : Math.max(columns, rows) + 1 === width ? (
        <>. None views more, so this family is {wide}.</>
      ) : widest ? (
        <>
          . Rectangle <Name label={widest.label} /> views the most, {number(width - 1)} in its{" "}
          {widest.axis === 0 ? "columns" : "rows"}, so this family is {wide}.
        </>
      ) : (
        <>
          . Another views {number(width - 1)}, so this family is {wide}.
        </>
      )}
    </>
  );
}

function Stall({ grid }: { grid: GridView }): JSX.Element {
  const side = number(grid.r);
  return (
    <>
      No cell of the <Term of="gridding">gridding</Term> holds two rectangles, so merging stalls. In
      the way is a{" "}
      <b class="grid">
        {side}&nbsp;×&nbsp;{side} <Term of="grid">grid</Term>
      </b>
      : with a point in each of its cells, π contains every pattern of length {side}.
    </>
  );
}

export function Facts({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  if (run.grid && frame.step === run.steps) return <Stall grid={run.grid} />;
  if (!frame.last) return <Start run={run} />;
  const merged = <Merged merge={frame.last} length={run.text.length} />;
  if (frame.size > 1) {
    return (
      <>
        {merged}. <Views merge={frame.last} frame={frame} />
      </>
    );
  }
  return (
    <>
      {merged}, which holds every point. No family on the way was wider than {number(run.width)}, so
      this decomposition is <Term of="wide">{number(run.width)}-wide</Term>.
    </>
  );
}

/** Why there is no decomposition to speak of, if there is none. */
function Unrecorded(): JSX.Element {
  const { pending, error, stage, stop, restart } = decomposition.recording;
  if (!pi.values.value) return <>The merges are told here, once there is a permutation.</>;
  if (error.value)
    return <span role="alert">There is no decomposition to show. {sentence(error.value)}</span>;
  return (
    <>
      {pending.value
        ? `Building the decomposition: ${stage.value ?? "starting"}.`
        : "The decomposition was stopped."}{" "}
      <button type="button" class="link" onClick={pending.value ? stop : restart}>
        {pending.value ? "Stop decomposing" : "Start again"}
      </button>
      {pending.value && <span class="progress" />}
    </>
  );
}

/** This step's facts, with its numbers. */
export function StepSentence(): JSX.Element {
  const shown = plot.framed.last.value;
  const unrecorded =
    useLasting(!decomposition.recording.fresh.value) || decomposition.recording.error.value;
  return (
    <section class="step-sentence card" aria-label="This step">
      <p aria-live={player.playing.value ? "off" : "polite"} aria-atomic="true">
        {unrecorded ? (
          <Unrecorded />
        ) : (
          shown && (
            <>
              <span class="step-count">
                Step {number(shown.frame.step)} of {number(shown.run.steps)}
              </span>{" "}
              <Facts run={shown.run} frame={shown.frame} />
              {shown.frame.gridding?.doubled &&
                shown.frame.step <= shown.run.merges &&
                ` Merging stalls here, so d doubles, to ${number(shown.frame.gridding.d)}.`}
            </>
          )
        )}
      </p>
    </section>
  );
}
