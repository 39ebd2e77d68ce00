// Proposition 3.8: the width of some merges, read off their first pairs.

import { counted } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { band, subjectBox, viewedOn, views } from "../../picture/marks/boxes";
import { dots, rings } from "../../picture/marks/points";
import { linesOf, onAxis, tag } from "../prose";
import type { Given } from "./given";
import { Merged } from "./merged";
import type { Result, Step } from "./result";
import {
  betweenInWords,
  chosenPoints,
  MOST_POINTS,
  mergeDial,
  pressedMember,
  startingWith,
} from "./shared";

/** From d-wide merges to close first pairs. */
async function forwards(given: Given, merged: Merged): Promise<Step[]> {
  const { chosen, press } = chosenPoints(
    given,
    merged,
    [...merged.text.keys()].filter((at) => at % 2 === 1),
  );
  const shrunk = await Merged.of(merged.run, chosen);
  const [step = 0] = shrunk.facts.kept;
  const made = merged.made(step);
  const seen = step > 0 ? shrunk.viewed(step, made).map((labels) => shrunk.boxes(labels)) : [];
  const inX = dots(chosen, "embedding", "the points of X");
  const pair = step > 0 && rings(shrunk.points(made), "ink", "its first pair");
  const breach = step === 0 && "$X$ has fewer than two points.";
  return [
    {
      label: "first pair",
      picture: merged.faintAt(step, inX, pair),
      words: `Choose [embedding:a set $X$] of two or more points, and run the merges. The **first
        pair** of $X$ is the first two of its points that come to be merged into one rectangle.`,
      here: `Here that takes ${counted(step, "merge")}. It is the lowest inner node of the merge tree,
        cut down to $X$.`,
      invitation: "Press points to change X.",
    },
    {
      label: "is close",
      picture: merged.faintAt(
        0,
        inX,
        step > 0 && [
          shrunk.outlined([made], { role: "ink", label: "its first pair" }),
          views(shrunk.box(made), seen),
        ],
      ),
      words: `Let the merges be $d$-wide. Shrunk to $X$ they still are, as in Lemma 3.2, and their first
        merge joins the first pair. So that is $d$-close within $X$, as in Proposition 3.3.`,
      here: `Here $d = ${merged.width}$. Within $X$ they have
        ${betweenInWords(seen.map(({ length }) => length))}.`,
    },
  ].map((each) => ({ ...each, breach, press }));
}

/** From close first pairs to d-wide merges. */
async function backwards(given: Given, merged: Merged): Promise<Step[]> {
  const { busiest } = merged.facts;
  const [inColumns, inRows] = merged.viewed(busiest, merged.made(busiest));
  const otherwise = Number(inRows.length > inColumns.length);
  const dial = mergeDial(given, merged.last, busiest);
  const side = given.dial("Axis", "axis", { max: 1, otherwise, names: ["columns", "rows"] });
  const [step, axis, lines] = [dial.value, side.value, linesOf(side.value)];
  const { member, press } = pressedMember(given, merged, step);
  const { longest, ends, between } = await merged.run.ask("ends", [step, member, axis]);
  const seen = merged.viewed(step, longest)[axis] ?? [];
  const box = merged.box(longest);
  const around: Marks = [
    band(box, axis),
    subjectBox(box, { role: "ink", label: "R", isNamed: true }),
    viewedOn(axis, merged.boxes(seen)),
  ];
  const points = [
    dots([...new Set([...ends, ...between])], "embedding", "the points of X"),
    rings(ends, "ink", "R's ends"),
  ];
  const isPoint = ends[0] === ends[1];
  return [
    {
      label: "longest",
      picture: merged.faintAt(step, around),
      words: `Conversely, let all first pairs be $d$-close. Take any rectangle of any step, and its
        ${lines}, say. Of the rectangles that span all those ${lines}, let $R$ be the longest. It views
        at least as many there.`,
      here: `Here $R$ is ${tag(longest)}, which views ${onAxis(axis, counted(seen.length, "other"))}.`,
      invitation: "Press any rectangle to start from.",
    },
    {
      label: "X",
      picture: merged.faintAt(step, around, points),
      words: `Nothing spans $R$, so each rectangle that it views has a point strictly between $R$'s two
        end points. Let [embedding:$X$] be one such point from each, and the two ends.`,
      here: isPoint
        ? "Here $R$ is a single point. Nothing spans it, so it views nothing, and we are done."
        : `Here $X$ has ${ends.length + between.length} points.`,
    },
    {
      label: "so",
      picture: merged.faintAt(step, band(box, axis), points),
      words: `At this step only the two ends share a rectangle, so they are the first pair of $X$. All
        the rest of $X$ lies between them. They are $d$-close, so $R$ views fewer than $d$.`,
      here: `Here $R$ views ${counted(seen.length, "other")}, and $d = ${merged.width}$.`,
    },
  ].map((each) => ({ ...each, dials: [dial, side], press }));
}

export const MERGE_TREE: Result = {
  id: "3.8",
  kind: "Proposition",
  title: "width, read off the merge tree",
  statement: `Merges are $d$-wide exactly when, for every set $X$ of two or more points, the first two
    of $X$ to be merged together are $d$-close within $X$.`,
  uses: ["3.2", "3.3"],
  mostPoints: MOST_POINTS,
  async tell(given) {
    const merged = await given.merged(startingWith("4 9 12 3 8 13 5 10 1 6 14 2 11 7"));
    return [...(await forwards(given, merged)), ...(await backwards(given, merged))];
  },
};
