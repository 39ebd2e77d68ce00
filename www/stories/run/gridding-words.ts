// Algorithm 1, told beat by beat in cells and counts.
import type { Frame, GriddingAxis, GriddingFrame } from "#wasm";
import { number, plural } from "../../picture/format";
import { hued, say, term, variable, type Words } from "../../picture/words";
import type { RecordedRun } from "../../worker/pool";

const D = variable("d");

const limit = (d: number): Words => say`${D}\u00a0=\u00a0${number(d)}`;
const by = (across: number, up: number): string => `${number(across)}\u00a0×\u00a0${number(up)}`;
const count = (text: string): Words => hued("gridding", text);

function start({ text }: RecordedRun, { d, axes }: GriddingFrame): Words {
  if (axes[0].total === 1)
    return say`Algorithm 1 cuts the plot after every ${limit(d)} points. There are only
      ${number(text.length)}, so they all lie in one cell, and any two may merge.`;
  return say`Algorithm 1 lays a ${term("gridding")} with ${count(`at most ${plural(d, "point")}`)} in
    each column and each row. It will merge only within a cell.`;
}

function join({ d, axes }: GriddingFrame): Words {
  const [columns, rows] = axes.map((axis) => axis.join?.counts.map(number).join("\u00a0+\u00a0"));
  const both = columns && rows && say`, and two rows ${count(rows)}`;
  return say`Two neighbouring ${columns ? "columns" : "rows"} now hold ${count(columns ?? rows ?? "")}
    rectangles${both}. That is no more than ${limit(d)}, so they are joined.`;
}

function stall({ strategy, paper }: RecordedRun, { size }: Frame): Words {
  const cells = count(`${number(size)} non-empty cells`);
  const promise =
    strategy === "paper" && paper
      ? say`By Marcus–Tardos, the ${cells} must hold a ${by(paper.r, paper.r)} grid.`
      : say`Were ${D} as large as the paper's, the ${cells} would have to hold a grid.`;
  return say`No cell holds two rectangles, so nothing can merge. ${promise}`;
}

function shrinking({ earlier, total }: GriddingAxis, noun: string): string {
  if (earlier === total) return `the ${plural(total, noun)} stay`;
  return `${number(earlier)} ${noun}s become ${number(total)}`;
}

function double({ paper }: RecordedRun, { d, axes }: GriddingFrame): Words {
  return say`${paper && `No ${by(paper.r, paper.r)} grid was found. `}To go on, ${D} doubles to
    ${number(d)}, and neighbours are joined: ${shrinking(axes[0], "column")}, and
    ${shrinking(axes[1], "row")}.`;
}

function grid(r: number): Words {
  return say`${hued("grid", "These cuts")} leave a point in every cell: a ${by(r, r)} ${term("grid")}.
    So π contains every pattern of length ${number(r)}.`;
}

/** `merge` says what the step's merge made. */
export function griddingWords(
  run: RecordedRun,
  frame: Frame,
  gridding: GriddingFrame,
  merge: Words | undefined,
): Words {
  const [inColumn = 0, inRow = 0] = gridding.cell?.counts ?? [];
  switch (gridding.kind) {
    case "start":
      return start(run, gridding);
    case "merge":
      return say`${merge}, within one cell. It can ${term("view")} only what is
        ${count("in that cell's column or row")}, which hold ${number(inColumn)} and ${plural(inRow, "rectangle")}.`;
    case "join":
      return join(gridding);
    case "stall":
      return stall(run, frame);
    case "double":
      return double(run, gridding);
    case "grid":
      return grid(run.grid?.r ?? 0);
  }
}
