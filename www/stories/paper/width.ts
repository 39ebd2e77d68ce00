// Sections 3 and 3.1: decompositions, their width, sub-patterns and close pairs.

import { oneLine } from "../../picture/format";
import { ghosts, tags } from "../../picture/marks/boxes";
import { rings } from "../../picture/marks/points";
import { compute } from "../../worker/pool";
import { tag } from "../prose";
import type { Given } from "./given";
import { Merged } from "./merged";
import type { Result, Step } from "./result";
import {
  betweenInWords,
  chosenPoints,
  FIGURE_ONE,
  MOST_POINTS,
  mergeDial,
  pairInBox,
  pressedMember,
  startingWith,
} from "./shared";

async function tellDefinition(given: Given): Promise<Step[]> {
  const merged = await given.merged(FIGURE_ONE);
  const { last, width, facts } = merged;
  const dial = mergeDial(given, last, facts.busiest);
  const [step, made] = [dial.value, merged.made(dial.value)];
  const [first = 0, second = 0] = merged.parts(step);
  const { member, press } = pressedMember(given, merged, step);
  const busiest = merged.made(facts.busiest);
  return [
    {
      label: "points",
      picture: merged.at(0),
      words: `Draw π as $n$ points, one in each column and each row. A point is the smallest kind of
        rectangle, so this is a **family** of $n$ rectangles.`,
      here: `Here π is ${oneLine(merged.text, `${merged.text.length} points long`)}.`,
    },
    {
      label: "merge",
      picture: merged.at(
        step,
        merged.justMerged(step),
        ghosts(merged.boxes([first, second]), "merged into it", true),
        tags(merged.boxes([first, second])),
      ),
      words: `A **merge** replaces two rectangles by the smallest one around both. A
        **decomposition** is $n − 1$ merges, which leave a single rectangle.`,
      here: `Here ${tag(first)} and ${tag(second)} become ${tag(made)}. Points are named by position,
        and each new rectangle by the next number.`,
      dials: [dial],
    },
    {
      label: "views",
      picture: merged.at(step, merged.views(step, member, "the viewer")),
      words: `Two rectangles **view** each other if they share a column (a position), or a row (a value). The two axes are
        counted apart.`,
      here: `Here ${merged.viewsSaid(step, member)}.`,
      invitation: "Press any rectangle or point.",
      dials: [dial],
      press,
    },
    {
      label: "width",
      picture: merged.at(facts.busiest, merged.views(facts.busiest, busiest, "views the most")),
      words: `A decomposition is **$d$-wide** if at every step, each rectangle views fewer than $d$
        others on each axis. The **width** $w(π)$ is the least $d$ for which π has one.`,
      here: `Here ${merged.viewsSaid(facts.busiest, busiest)}, and
        none ever views more on one axis. So these merges are ${width}-wide, and
        $w(π) ≤ ${width}$.`,
    },
  ];
}

/** About two thirds of the points, spread through the text. */
function mostOf({ text }: Merged): number[] {
  return [...text.keys()].filter((position) => position % 3 !== 2);
}

async function tellSubPattern(given: Given): Promise<Step[]> {
  const merged = await given.merged(startingWith("1 7 11 6 4 10 13 2 12 5 14 3 8 9"));
  const { chosen, press } = chosenPoints(given, merged, mostOf(merged));
  const shrunk = await Merged.of(merged.run, chosen);
  const dial = mergeDial(given, merged.last, shrunk.facts.busiest || 1);
  const [step, made] = [dial.value, merged.made(dial.value)];
  const ringed = rings(chosen, "embedding", "the points of σ", "ink");
  const breach = chosen.length === 0 && "No point is chosen, so there is no σ.";
  const left = shrunk.labels(step);
  const large = left.filter((label) => label >= merged.text.length);
  const keptParts = merged.parts(step).filter((part) => shrunk.points(part).length > 0);
  const member = left.includes(made) ? made : (left.at(-1) ?? made);
  const viewedInPi = merged.viewed(step, member).map(({ length }) => length);
  const isKept = shrunk.facts.kept.includes(step);
  const ofSigma = { role: "embedding", label: "shrunk to σ" } as const;
  return [
    {
      label: "choose",
      picture: merged.faintAt(0, ringed),
      words: `Take a $d$-wide decomposition of π, and [embedding:points of π that form σ]. We turn it
        into a $d$-wide decomposition of those points.`,
      here: `Here $d = ${merged.width}$.`,
      invitation: "Press a point to put it in σ, or to take it out.",
    },
    {
      label: "shrink",
      picture: merged.faintAt(step, shrunk.outlined(large, ofSigma), ringed),
      words: `At every step, [embedding:shrink each rectangle] to the box of the points of σ that were
        merged into it. Drop it if it has none.`,
      dials: [dial],
    },
    {
      label: "merges",
      picture: merged.faintAt(
        step,
        merged.justMerged(step),
        shrunk.outlined(keptParts, { ...ofSigma, label: "its parts, shrunk to σ" }),
        ringed,
      ),
      words: `A merge with points of σ in both its parts becomes a merge of two shrunk rectangles. Any
        other merge changes nothing, and is left out. That is a decomposition of σ.`,
      here: `Here the merge that makes ${tag(made)} is ${isKept ? "kept" : "left out"}. In all,
        ${shrunk.facts.kept.length} of ${merged.last} are kept.`,
      dials: [dial],
    },
    {
      label: "views",
      picture: shrunk.faintAt(
        step,
        shrunk.views(step, member, "shrunk to σ"),
        ghosts([merged.box(member)], "as it was in π"),
        ringed,
      ),
      words: `A shrunk rectangle lies within its original. So if two view each other, their originals
        did, and each still views fewer than $d$ on each axis. Hence $w(σ) ≤ d$.`,
      here: `Here ${shrunk.viewsSaid(step, member)}. In π it viewed
        ${viewedInPi.join(" and ")}. The merges of σ are ${shrunk.width}-wide.`,
      dials: [dial],
    },
  ].map((step) => ({ ...step, breach, press }));
}

async function tellClosePair(given: Given): Promise<Step[]> {
  const merged = await given.merged(startingWith("5 8 14 3 6 12 9 2 13 10 1 7 11 4"));
  const [closest = [0, 1], distance = 1] =
    (await compute("structure", [merged.text], given.watch)).closestPair ?? [];
  const dial = given.dial("d", "limit", { min: 1, max: merged.width + 2, otherwise: merged.width });
  const d = dial.value;
  const { chosen, press } = chosenPoints(given, merged, [0, Math.min(3, merged.last)], 2);
  const [tried, first, best] = await Promise.all([
    pairInBox(merged, chosen),
    pairInBox(merged, merged.parts(1)),
    pairInBox(merged, closest),
  ]);
  const isClose = tried.between?.every((count) => count < d);
  const breach = d < merged.width && `These merges are ${merged.width}-wide, not ${d}-wide.`;
  return [
    {
      label: "close",
      picture: tried.picture,
      words: `Two points are **$d$-close** if fewer than $d$ others lie between them by position, and
        fewer than $d$ by value.`,
      here: tried.between
        ? `These have ${betweenInWords(tried.between)}, so they are ${isClose ? "" : "not "}${d}-close.`
        : "",
      invitation: tried.between ? "Press two others." : "Press two points.",
      press,
    },
    {
      label: "first merge",
      picture: first.picture,
      words: `The first merge of a $d$-wide decomposition joins two points. All else is still a
        point, so their box views exactly the points between them.`,
      here: `Here they have ${betweenInWords(first.between ?? [])}.`,
      breach,
    },
    {
      label: "so",
      picture: best.picture,
      words: `That box views fewer than $d$ on each axis, so the two are $d$-close. Put the other way
        round: if π has no $d$-close pair, then $w(π) > d$.`,
      here: `No pair of π is closer than this one, which is ${distance}-close. So
        $w(π) ≥ ${distance}$.`,
      breach,
    },
  ].map((step) => ({ ...step, dials: [dial] }));
}

export const BASICS: readonly Result[] = [
  {
    id: "3.1",
    kind: "Definition",
    title: "decompositions and width",
    statement: `A decomposition merges the points of π into rectangles, two at a time, until one is
      left. It is $d$-wide if no rectangle ever views $d$ others on one axis.`,
    uses: [],
    mostPoints: MOST_POINTS,
    tell: tellDefinition,
  },
  {
    id: "3.2",
    kind: "Lemma",
    title: "a sub-pattern is no wider",
    statement: "If π contains σ, then $w(σ) ≤ w(π)$.",
    uses: ["3.1"],
    mostPoints: MOST_POINTS,
    tell: tellSubPattern,
  },
  {
    id: "3.3",
    kind: "Proposition",
    title: "small width needs a close pair",
    statement: "If π has two or more points and $w(π) ≤ d$, then two of its points are $d$-close.",
    uses: ["3.1"],
    misprints: [
      `Just before it, the box of a pair that is not $d$-close is said to view more than $d$ others.
        Read: at least $d$.`,
    ],
    mostPoints: MOST_POINTS,
    tell: tellClosePair,
  },
];
