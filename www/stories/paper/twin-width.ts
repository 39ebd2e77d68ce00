// The visibility graph is the red graph of π's two orders, so the two widths bound each other.

import type { GraphView } from "#wasm";
import { counted, range } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { band } from "../../picture/marks/boxes";
import { graphMarks } from "../../picture/marks/graph";
import { dots, rings } from "../../picture/marks/points";
import { compute } from "../../worker/pool";
import { linesOf, tag } from "../prose";
import type { Given } from "./given";
import type { Result, Step } from "./result";
import { MOST_POINTS, mergeDial, pressedMember, startingWith } from "./shared";

const SECONDS = 3;
const ORDERS = ["position", "value"];

async function tell(given: Given): Promise<Step[]> {
  const merged = await given.merged(startingWith("4 9 6 3 2 7 10 5 8 1"));
  const { red, degree, least } = await merged.run.ask("twinWidth", []);
  const { report } = await compute(
    "widthBounds",
    [merged.text, Float64Array.of(SECONDS)],
    given.watch,
  );
  const dial = mergeDial(given, merged.last, merged.facts.busiest);
  const step = dial.value;
  const [labels, edges = []] = [merged.labels(step), red[step]];
  const { member, press } = pressedMember(given, merged, step);
  const own = edges.filter(({ ends }) => ends.includes(member));
  const [edge] = own;
  const neighbours = new Set(own.flatMap(({ ends }) => ends.filter((end) => end !== member)));
  const black = labels.findLast((label) => label !== member && !neighbours.has(label));
  const two = (other: number | undefined): Marks =>
    [member, other].map((label, index) => {
      const role = index === 0 ? "run1" : "run3";
      const look = { role, isNamed: true, isDashed: index === 1 } as const;
      return (
        label !== undefined && [
          merged.outlined([label], look),
          dots(merged.points(label), role, `part ${label + 1}`),
        ]
      );
    });
  const [redOther] = neighbours;
  const redGraph: GraphView = {
    ...merged.graph(step),
    edges: edges.map(({ ends }) => [labels.indexOf(ends[0]), labels.indexOf(ends[1]), 0]),
  };
  const sought = least === undefined ? "" : `Trying all sequences gives $tww = ${least}$.`;
  return [
    {
      label: "homogeneous",
      picture: merged.faintAt(
        step,
        two(black),
        [0, 1].map((axis) => band(merged.box(member), axis)),
      ),
      words: `Take π as two orders on its points: by position and by value. Twin-width **contracts** two parts
        at a time. Two parts are **homogeneous** if, in each order, all of one comes before all of the other.`,
      here: `The points merged into one rectangle are a part.
        ${black === undefined ? "No part is homogeneous to this one." : `Here ${tag(member)} and ${tag(black)} are homogeneous.`}`,
      invitation: "Press any other rectangle.",
    },
    {
      label: "red",
      picture: merged.faintAt(
        step,
        two(redOther),
        edge && [
          band(merged.box(member), edge.axis),
          rings(edge.witness, "error", "one between two"),
        ],
      ),
      words: `Otherwise they get a [error:red edge]: in some order, one has a point between two of the other's.
        That happens exactly when their boxes overlap on that axis, and so view each other.`,
      here:
        edge && redOther !== undefined
          ? `Here ${tag(member)} and ${tag(redOther)} are interleaved by ${ORDERS[edge.axis]}, and share ${linesOf(edge.axis)}.`
          : `Here ${tag(member)} has no red edge.`,
    },
    {
      label: "one graph",
      picture: merged.faintAt(step, graphMarks(redGraph, { role: "error", label: "red edge" })),
      words: `So merges are contractions, and at every step [error:the red graph] is the visibility graph. The
        **twin-width** is the least, over all sequences, of the largest red degree.`,
      here: `These merges have red degree up to ${degree}. The twin-width of π's graph of inversions is a
        different measure.`,
    },
    {
      label: "bounds",
      picture: merged.at(step, merged.views(step, member, "a part")),
      words: `Width takes the larger of the two axes' counts, and adds 1. Red degree counts their union: at least
        the larger, and at most twice that. So $w − 1 ≤ tww ≤ 2(w − 1)$.`,
      here: `Here ${merged.viewsSaid(step, member)}:
        ${counted(neighbours.size, "red neighbour")}. The width of π is ${range(report.lower, report.upper)}.
        ${sought}`,
    },
  ].map((each) => ({ ...each, dials: [dial], press }));
}

export const TWIN_WIDTH: Result = {
  id: "twin-width",
  title: "Width and twin-width",
  statement: `The visibility graph is the red graph of π's two orders. So their twin-width $tww$ lies between
    $w − 1$ and $2(w − 1)$. Twin-width grew out of this paper.`,
  uses: ["3.1"],
  mostPoints: MOST_POINTS,
  tell,
};
