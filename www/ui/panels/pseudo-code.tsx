// Algorithm 1, with the lines lit that this beat ran.
import "./algorithm.css";
import type { ComponentChildren, JSX } from "preact";
import type { Frame } from "#wasm";
import { number } from "../../picture/format";
import type { RecordedRun } from "../../worker/pool";

interface LineProps {
  depth: number;
  /** What the line did in this beat, if it ran. */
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

export function PseudoCode({ run, frame }: { run: RecordedRun; frame: Frame }): JSX.Element | null {
  if (!frame.gridding) return null;
  const { kind, d, axes } = frame.gridding;
  const merge = kind === "merge" && frame.last;
  const [columns, rows] = axes.map(({ join }) => join?.counts.map(number).join(" + "));
  const limit = `d = ${number(d)}`;
  return (
    <ol class="pseudo-code" aria-label="Algorithm 1">
      <Line depth={0} did={kind === "start" && limit}>
        cut π into columns and rows of <i>d</i> points
      </Line>
      <Line depth={0}>
        <b>while</b> more than one rectangle is left
      </Line>
      <Line depth={1} did={merge && `into ${merge.made.label + 1}`}>
        <b>if</b> a cell holds two rectangles, merge them
      </Line>
      <Line depth={2} did={columns}>
        join adjacent columns that hold ≤ <i>d</i> together
      </Line>
      <Line depth={2} did={rows}>
        join adjacent rows that hold ≤ <i>d</i> together
      </Line>
      <Line depth={1} did={kind === "stall" && `${number(frame.size)} cells`}>
        <b>else</b> stall: take the non-empty cells
      </Line>
      {run.paper && (
        <Line depth={2} did={kind === "grid" && `${run.paper.r} × ${run.paper.r}`}>
          <b>if</b> an <i>r</i> × <i>r</i> grid is found, <b>return</b> it
        </Line>
      )}
      {run.strategy !== "paper" && (
        <Line depth={2} did={kind === "double" && limit}>
          double <i>d</i> and coarsen the gridding
        </Line>
      )}
      <Line depth={0} did={frame.size === 1 && `${number(run.width)}-wide`}>
        <b>return</b> the merges
      </Line>
    </ol>
  );
}
