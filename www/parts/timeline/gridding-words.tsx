// Algorithm 1, told beat by beat in cells and counts.
import type { JSX } from "preact";
import type { Frame, GriddingAxis, GriddingFrame } from "#wasm";
import type { Figure } from "../../drawing/figure";
import { number, plural } from "../controls/format";
import { Term } from "../controls/term";
import { Merged } from "./merge-words";

interface Props {
  run: Figure["run"];
  frame: Frame;
  gridding: GriddingFrame;
}

function Limit({ d }: { d: number }): JSX.Element {
  return (
    <>
      <i>d</i>&nbsp;=&nbsp;{number(d)}
    </>
  );
}

function Start({ run, gridding: { d, axes } }: Props): JSX.Element {
  if (axes[0].total === 1)
    return (
      <>
        Algorithm 1 cuts the plot after every <Limit d={d} /> points. There are only{" "}
        {number(run.text.length)}, so they all lie in one cell, and any two may merge.
      </>
    );
  return (
    <>
      Algorithm 1 lays a <Term of="gridding">gridding</Term> of {number(axes[0].total)} columns and{" "}
      {number(axes[1].total)} rows, each with at most <Limit d={d} /> points, as counted along the
      edges. It will merge only within a cell.
    </>
  );
}

function Merge({ run, frame, gridding: { d, cell } }: Props): JSX.Element | null {
  if (!frame.last || !cell) return null;
  return (
    <>
      <Merged merge={frame.last} length={run.text.length} /> within the outlined cell. That leaves{" "}
      <b class="gridding">{number(cell.counts[0])} in the cell's column</b> and{" "}
      <b class="gridding">{number(cell.counts[1])} in its row</b>, of the <Limit d={d} /> allowed.
      It can view only those.
    </>
  );
}

function Join({ gridding: { d, axes } }: Props): JSX.Element {
  const [columns, rows] = axes.map(({ join }) => join?.counts.map(number).join(" + "));
  const both = columns && rows;
  return (
    <>
      <b>A join.</b> Two neighbouring {columns ? "columns" : "rows"} now hold{" "}
      <b class="gridding">{columns ?? rows}</b> rectangles
      {both && (
        <>
          , and two rows <b class="gridding">{rows}</b>
        </>
      )}
      . That is no more than <Limit d={d} />, so the dotted{" "}
      {both ? "lines between them go" : "line between them goes"}, and their cells grow.
    </>
  );
}

function Stall({ run, frame, gridding: { axes } }: Props): JSX.Element {
  const [columns, rows] = [axes[0].total, axes[1].total];
  const side = run.paper && `${number(run.paper.r)} × ${number(run.paper.r)}`;
  return (
    <>
      <b>A stall:</b> no cell holds two rectangles. Shaded are the{" "}
      <b class="gridding">{number(frame.size)} non-empty cells</b> of the {number(columns)}
      &nbsp;×&nbsp;{number(rows)}.{" "}
      {run.strategy === "paper" ? (
        `By Marcus–Tardos, so many must contain a ${side} grid.`
      ) : (
        <>
          Were <i>d</i> the paper's, Marcus–Tardos would promise a grid among them.
        </>
      )}
    </>
  );
}

function shrinking({ earlier, total }: GriddingAxis, noun: string): string {
  if (earlier === total) return `the ${plural(total, noun)} stay`;
  return `${number(earlier)} ${noun}s become ${number(total)}`;
}

function Double({ run, gridding: { d, axes } }: Props): JSX.Element {
  return (
    <>
      {run.paper && `No ${number(run.paper.r)} × ${number(run.paper.r)} grid was found. `}
      <b>
        To go on, <i>d</i> doubles to {number(d)}.
      </b>{" "}
      Neighbours that together hold no more are joined across the dotted lines:{" "}
      {shrinking(axes[0], "column")}, and {shrinking(axes[1], "row")}.
    </>
  );
}

function Grid({ run }: Props): JSX.Element {
  const side = number(run.grid?.r ?? 0);
  return (
    <>
      In the way is a{" "}
      <b class="grid">
        {side}&nbsp;×&nbsp;{side} <Term of="grid">grid</Term>
      </b>
      : these cuts leave a point, marked by a square, in each of its cells. So π contains every
      pattern of length {side}, and Algorithm 1 returns the grid.
    </>
  );
}

const WORDS = { start: Start, merge: Merge, join: Join, stall: Stall, double: Double, grid: Grid };

export function GriddingWords(props: Props): JSX.Element {
  const Words = WORDS[props.gridding.kind];
  return <Words {...props} />;
}
