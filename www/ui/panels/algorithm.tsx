import type { JSX } from "preact";
import { number } from "../../picture/format";
import { useResource } from "../../state/resource";
import { AT_START } from "../../state/view";
import { frameOf } from "../../stories/run/step";
import { type RecordedRun, record } from "../../worker/pool";
import { LinkButton } from "../controls/action";
import { decomposition, store } from "../page";
import { PseudoCode } from "./pseudo-code";
import { StrategyControls } from "./strategy";

/** On a longer text, Algorithm 1 is not run just to say how wide it comes out. */
const LONGEST_COMPARED = 100_000;

const ABOUT: Record<string, string> = {
  auto: "Automatic starts from the greedy strategy, which merges near neighbours whose box would view the fewest others. On a short text it then searches briefly for a narrower decomposition, and mostly finds an optimal one.",
  greedy:
    "The greedy strategy keeps a threshold. It merges near neighbours whose box would view fewer rectangles than that, small boxes first, and raises the threshold only when no such pair is left.",
  exact:
    "The exact search tries the orders of merging, remembers the families that lead nowhere, and keeps the narrowest decomposition. This can take exponential time.",
  monotone:
    "Section 7 splits π into t monotone runs, coloured in the plot, and merges only neighbours within a run. That is never more than (6t − 5)-wide.",
  given: "These merges were given, by hand or by an example, and then checked.",
};

/** How this run's d stands to the paper's. */
function Constants({ run, d }: { run: RecordedRun; d: number }): JSX.Element {
  const here = (
    <>
      Here <i>d</i> = <b>{number(d)}</b>
    </>
  );
  if (!run.paper)
    return (
      <div class="constants">
        <p>
          {here}. No <i>r</i> is given, so no grid is looked for, and a stall only doubles <i>d</i>.
        </p>
        <p>
          The paper never doubles. It takes a <i>d</i> so large that any stall yields an <i>r</i>
          &nbsp;×&nbsp;<i>r</i> grid.
        </p>
      </div>
    );
  const constant = <b>{run.paper.d ? number(run.paper.d) : "over 10¹⁹"}</b>;
  const formula = (
    <>
      4<i>r</i>⁴·C(<i>r</i>², <i>r</i>)
    </>
  );
  const side = (
    <>
      for <i>r</i>&nbsp;=&nbsp;{number(run.paper.r)}
    </>
  );
  const isOneCell = run.text.length <= Number(run.paper.d ?? Infinity);
  return (
    <div class="constants">
      {run.strategy === "paper" ? (
        <p>
          Here <i>d</i> = {constant}. That is the paper's {formula} {side}.
        </p>
      ) : (
        <p>
          {here}. The paper takes {formula} = {constant} {side}.
        </p>
      )}
      <p>
        The paper's <i>d</i> guarantees a grid at a stall
        {isOneCell && ", but puts all of this π in one cell"}.
      </p>
    </div>
  );
}

/** What Algorithm 1 makes of the same π, found by running it. */
function Comparison({ run }: { run: RecordedRun }): JSX.Element {
  const width = useResource((watch) => {
    const text = decomposition.run.value?.text;
    if (!text || text.length > LONGEST_COMPARED) return undefined;
    const { d, r } = store.view.peek();
    return record(text, { strategy: "gridding", d, r }, watch).then((other) => {
      other.close();
      return other.complete ? other.width : undefined;
    });
  }).fresh.value;
  const against =
    width === run.width ? "as this one is" : `where this one is ${number(run.width)}-wide`;
  return (
    <p>
      The paper's Algorithm 1 takes linear time, and can find a grid when it is stuck.{" "}
      {width !== undefined && (
        <>
          On this π its decomposition is <b>{number(width)}-wide</b>
          {run.complete && `, ${against}`}.{" "}
        </>
      )}
      <LinkButton
        onClick={() => store.update({ strategy: "gridding", merges: undefined, ...AT_START })}
      >
        Run Algorithm 1 on π
      </LinkButton>
    </p>
  );
}

export function AlgorithmPanel(): JSX.Element {
  const run = decomposition.run.value;
  const shown = useResource((watch) => {
    const of = decomposition.run.value;
    const [step, beat] = [Math.min(store.field("step"), of?.steps ?? 0), store.field("beat")];
    if (!of?.hasGridding) return undefined;
    const moment = { step, beat: beat === undefined ? beat : Math.max(0, beat) };
    return frameOf(of, moment, { zoom: undefined, cells: 1 }, watch).then((frame) => ({
      of,
      frame,
    }));
  }).last.value;
  const gridding = shown?.of === run ? shown?.frame.gridding : undefined;
  return (
    <>
      <StrategyControls />
      {run && shown && gridding && (
        <div class="algorithm">
          <PseudoCode run={run} frame={shown.frame} />
          <Constants run={run} d={gridding.d} />
        </div>
      )}
      {run && !run.hasGridding && (
        <>
          <p>{ABOUT[run.strategy]}</p>
          <Comparison run={run} />
        </>
      )}
    </>
  );
}
