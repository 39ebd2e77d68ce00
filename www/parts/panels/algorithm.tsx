import "./algorithm.css";
import type { ComponentChildren, JSX } from "preact";
import type { Frame, GriddingFrame } from "#wasm";
import { plot } from "../../state/plot";
import { store } from "../../state/store";
import type { Run } from "../../worker/pool";
import { number } from "../controls/format";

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

interface LineProps {
  depth: number;
  /** What the line did in this step, if it ran. */
  did?: string | false | undefined;
  children: ComponentChildren;
}

function Line({ depth, did, children }: LineProps): JSX.Element {
  return (
    <li aria-current={did ? "step" : undefined} style={{ "--depth": depth }}>
      <span>{children}</span> {did && <em>{did}</em>}
    </li>
  );
}

function PseudoCode({
  run,
  frame,
  gridding,
}: {
  run: Run;
  frame: Frame;
  gridding: GriddingFrame;
}): JSX.Element {
  const stalled = run.grid !== undefined && frame.step === run.steps;
  const merge = stalled ? undefined : frame.last;
  const [columns, rows] = gridding.axes;
  const names = merge?.parts.map((part) => part.label + 1).join(", ");
  return (
    <ol class="pseudo-code" aria-label="Algorithm 1">
      <Line
        depth={0}
        did={frame.step === 0 && !stalled && `d = ${number(run.firstD ?? gridding.d)}`}
      >
        cut π into columns and rows of <i>d</i> points
      </Line>
      <Line depth={0}>
        <b>while</b> more than one rectangle is left
      </Line>
      <Line depth={1} did={merge && `${names} → ${merge.made.label + 1}`}>
        <b>if</b> a cell holds two rectangles, merge them
      </Line>
      <Line depth={2} did={!stalled && columns.joined && "joined"}>
        join adjacent columns that hold ≤ <i>d</i> together
      </Line>
      <Line depth={2} did={!stalled && rows.joined && "joined"}>
        join adjacent rows that hold ≤ <i>d</i> together
      </Line>
      <Line depth={1} did={stalled && `${run.grid?.r} × ${run.grid?.r}`}>
        <b>else if</b> an <i>r</i> × <i>r</i> grid is found, <b>return</b> it
      </Line>
      {run.strategy !== "paper" && (
        <Line depth={1} did={gridding.doubled && !stalled && `d = ${number(gridding.d)}`}>
          <b>else</b> double <i>d</i> and coarsen the gridding
        </Line>
      )}
      <Line depth={0} did={frame.size === 1 && `${number(run.width)}-wide`}>
        <b>return</b> the merges
      </Line>
    </ol>
  );
}

function PaperConstant({ run, d }: { run: Run; d: number }): JSX.Element {
  const { r, d: paperD } = run.paper;
  const constant = <b>{paperD ? number(paperD) : "over 10¹⁹"}</b>;
  return (
    <div class="constants">
      <p>
        Here <i>d</i> = <b>{run.strategy === "paper" ? constant : number(d)}</b>.{" "}
        {run.strategy === "paper" ? "That is the paper's" : "The paper takes"} 4<i>r</i>⁴·C(<i>r</i>
        ², <i>r</i>){run.strategy !== "paper" && <> = {constant}</>} for <i>r</i>&nbsp;=&nbsp;
        {number(r)}.
      </p>
      <p>
        The paper's <i>d</i> guarantees a grid at a stall, but puts any shorter text in a single
        cell. A smaller one shows the gridding, and doubles at a stall unless <i>r</i> is given and
        a grid turns up.
      </p>
    </div>
  );
}

export function AlgorithmPanel(): JSX.Element | null {
  if (!plot.framed.last.value) return null;
  const { run, frame } = plot.framed.last.value;
  if (!frame.gridding) {
    return (
      <div class="prose">
        <p>{ABOUT[run.strategy]}</p>
        <p>
          The paper's Algorithm 1 is seldom as narrow, but takes linear time and finds a grid when
          it is stuck.
        </p>
        <button
          type="button"
          class="button"
          onClick={() => store.update({ strategy: "gridding", merges: undefined, step: 0 })}
        >
          Run Algorithm 1 on π
        </button>
      </div>
    );
  }
  return (
    <div class="algorithm">
      <PseudoCode run={run} frame={frame} gridding={frame.gridding} />
      <PaperConstant run={run} d={frame.gridding.d} />
    </div>
  );
}
