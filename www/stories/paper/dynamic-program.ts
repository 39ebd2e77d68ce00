// Section 5: Theorem 5.1, and the three results that it rests on or sharpens.

import { counted, number, oneLine } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import { ghosts } from "../../picture/marks/boxes";
import { graphMarks } from "../../picture/marks/graph";
import { dots } from "../../picture/marks/points";
import type { Dial } from "../../story/story";
import { tag } from "../prose";
import { heldInWords, heldMarks } from "../subproblems/holdings";
import type { Given } from "./given";
import type { Merged } from "./merged";
import {
  combinedStep,
  connectedStep,
  descentStep,
  recurrenceSteps,
  splitSteps,
  subproblemSteps,
} from "./recurrence";
import type { Result, Step } from "./result";
import { MOST_POINTS } from "./shared";
import { Chosen } from "./subproblem";

function updateStep(merged: Merged, step: number, dial: Dial): Step {
  return {
    label: "update",
    picture: merged.at(
      step,
      merged.views(step),
      ghosts(merged.boxes(merged.parts(step)), "its halves", true),
    ),
    words: `To update the graph, keep the rectangles' ends in a sorted list for each axis. Then $j$ views what its halves
      did, and whatever has an end within its span. It views fewer than $d$, so that scan passes only $O(d)$ ends.`,
    here: `Here ${merged.viewsSaid(step)}. Mending their lists of neighbours takes $O(d²)$.`,
    dials: [dial],
  };
}

function graphStep({ merged, facts: { step }, stepDial }: Chosen): Step {
  const degrees = merged
    .labels(step)
    .map((label) => new Set(merged.viewed(step, label).flat()).size);
  return {
    label: "graph",
    picture: merged.faintAt(step, graphMarks(merged.graph(step))),
    words: `At each step, the **visibility graph** joins the rectangles that view each other. The merges
      are $d$-wide, so each has fewer than $d$ neighbours on each axis, and fewer than $2d$ in all.`,
    here: `Here $d = ${merged.width}$, and the largest degree at this step is ${Math.max(...degrees)}.`,
    dials: [stepDial],
  };
}

/** One of the connected sets that hold the newest rectangle, as the viewer goes through them. */
function setsStep(chosen: Chosen): Omit<Step, "words"> {
  const { given, merged, pattern, stepDial } = chosen;
  const { step, sets } = chosen.facts;
  const dial = given.dial("Set", "choice", {
    min: 1,
    max: Math.max(1, sets.length),
    otherwise: sets.length,
  });
  const [set = [], j] = [sets[dial.value - 1], merged.made(step)];
  const others = set.filter((label) => label !== j);
  return {
    label: "few sets",
    picture: merged.faintAt(
      step,
      merged.outlined(others, { role: "gridding", label: "in the set" }),
      merged.justMerged(step),
      chosen.edges(step, set),
    ),
    here: `Here ${tag(j)} is in ${counted(sets.length, "such set")}, for $ℓ = ${pattern.length}$.`,
    dials: [stepDial, dial],
  };
}

async function tellTheorem(given: Given): Promise<Step[]> {
  const chosen = await Chosen.in(given);
  const { merged, pattern } = chosen;
  const { step } = chosen.facts;
  const { text, last } = merged;
  const holdings = await merged.run.ask("holdings", [pattern]);
  const j = merged.made(step);
  const held = (at: number): Pick<Step, "picture" | "inset"> => {
    const label = merged.made(at);
    const { marks, inset } = heldMarks(pattern, merged.box(label), holdings[label]);
    return { picture: merged.faintAt(at, marks), inset };
  };
  const contains = holdings.at(-1)?.parts[0]?.every((point) => point !== undefined);
  const growing = given.dial("Merges made", "round", { min: 1, max: last, otherwise: step });
  return [
    {
      label: "own points",
      picture: merged.faintAt(
        step,
        merged.outlined([j], { role: "ink", isNamed: true }),
        dots(merged.points(j), "ink", "its own points"),
      ),
      words: `π **contains** σ if $ℓ$ of its points lie, by position and by value, as σ's entries do. We look for them
        merge by merge. A rectangle **owns** the points that were merged into it, which need not be all that it covers.`,
      here: `Here σ is ${oneLine(pattern)}, drawn small, and ${tag(j)} owns ${counted(merged.points(j).length, "point")}.`,
      inset: { values: pattern, roleOf: () => "ink" },
      dials: [chosen.stepDial],
    },
    graphStep(chosen),
    connectedStep(chosen),
    ...subproblemSteps(chosen),
    ...splitSteps(chosen),
    ...combinedStep(
      chosen,
      "Lemma 5.3",
      `Lemma 5.3 shows that a subproblem is satisfiable exactly if some split leaves components that are compatible,
        and each satisfiable. So its answer follows from answers of the step before.`,
    ),
    {
      label: "the start",
      picture: merged.at(0),
      words: `Algorithm 2 keeps a table of the satisfiable subproblems. Before any merge no point views another, so $K$
        is one point. It is satisfiable exactly when its share is one entry.`,
      here: `That makes $nℓ = ${number(text.length * pattern.length)}$ satisfiable subproblems.`,
    },
    {
      label: "a merge",
      ...held(growing.value),
      words: `When a merge makes $j$, subproblems without $j$ keep their answers. It answers those with $j$ by Lemma
        5.3, from the table. So ever larger parts of σ are found.`,
      here: `${heldInWords(pattern, merged.made(growing.value), holdings[merged.made(growing.value)])}`,
      invitation: "Move through the merges to watch that grow.",
      dials: [growing],
    },
    {
      ...setsStep(chosen),
      words: `The sets $K$ with $j$ in them are connected, with at most $ℓ$ rectangles, in a graph of degree under $2d$.
        By Proposition 5.2 there are $(2d)^O(ℓ)^$ of them, whatever $n$ is.`,
    },
    ...combinedStep(
      chosen,
      "the cost",
      `Each set has at most $(ℓ + 1)^ℓ^$ ways to share the entries, and each of those at most $2^ℓ^$ splits. A split takes
        $O(ℓ²)$ comparisons and at most $ℓ$ look-ups. Keep each subproblem in a list at its newest rectangle, and a look-up
        does not depend on $n$.`,
    ),
    updateStep(merged, step, chosen.stepDial),
    {
      label: "the answer",
      ...held(last),
      words: `So a merge takes $(dℓ)^O(ℓ)^$ time. After $n − 1$ of them, one rectangle owns every point. π contains σ
        exactly if that rectangle, with all of σ as its share, is satisfiable.`,
      here: `Here it is${contains ? "" : " not"}: π ${contains ? "contains" : "avoids"} ${oneLine(pattern)}.`,
    },
  ];
}

/** The tree that the walk goes around. */
function walkMarks({ merged, facts: { walk } }: Chosen): Mark[] {
  const labels = [...new Set(walk)];
  const edges = walk.slice(1).flatMap((to, at): [number, number, number][] => {
    const ends = [labels.indexOf(walk[at] ?? to), labels.indexOf(to)] as const;
    return ends[0] < ends[1] ? [[...ends, 0]] : [];
  });
  const tree = { nodes: merged.boxes(labels), edges, size: labels.length, newest: walk[0] };
  return graphMarks(tree, { role: "gridding", label: "a spanning tree" });
}

async function tellSets(given: Given): Promise<Step[]> {
  const chosen = await Chosen.in(given);
  const { merged, facts } = chosen;
  const { step, walk } = facts;
  return [
    graphStep(chosen),
    connectedStep(chosen),
    {
      ...connectedStep(chosen),
      label: "a walk",
      picture: merged.faintAt(step, walkMarks(chosen)),
      words: `Take [gridding:a spanning tree] of $K$, and walk around it from $v$. Each edge is walked twice,
        so the walk visits all of $K$, and nothing else, in at most $2ℓ − 2$ moves.`,
      here: `Here $v$ is the newest of $K$, and the walk goes ${walk.map(tag).join(" ")}.`,
    },
    {
      ...setsStep(chosen),
      words: `Each move goes to one of at most $Δ$ neighbours, or stays put once the walk is over. So there
        are at most $(Δ + 1)^2ℓ − 2^$ walks, and no more sets. To list them, try all the walks, and keep each set of at most $ℓ$ once.`,
    },
  ];
}

async function tellRecurrence(given: Given): Promise<Step[]> {
  const chosen = await Chosen.in(given);
  return [
    connectedStep(chosen),
    ...subproblemSteps(chosen),
    ...splitSteps(chosen),
    ...recurrenceSteps(chosen),
    descentStep(chosen),
  ];
}

async function tellTable(given: Given): Promise<Step[]> {
  const chosen = await Chosen.in(given);
  const { merged, facts } = chosen;
  return [
    updateStep(merged, facts.step, chosen.stepDial),
    {
      ...connectedStep(chosen),
      label: "trees",
      picture: merged.faintAt(facts.step, walkMarks(chosen)),
      words: `Name $K$ by its newest rectangle and [gridding:a spanning tree] from there. There are fewer than $4^ℓ^$ shapes
        of tree, and each edge leads to one of $2d$ numbered neighbours. That makes $O((8d)^ℓ^)$ names.`,
    },
    ...combinedStep(
      chosen,
      "the table",
      `Index an array by those names and the $(ℓ + 1)^ℓ^ = O(ℓ^ℓ^)$ ways to share. A merge fills only the entries of its own
        rectangle. Each has $2^ℓ^$ splits, and a split takes $O(ℓ²)$ time to name its components, look them up and compare them.`,
    ),
  ];
}

export const DYNAMIC_PROGRAM: readonly Result[] = [
  {
    id: "5.1",
    kind: "Theorem",
    title: "matching along the merges",
    statement: `Given σ with $ℓ$ entries and a $d$-wide decomposition of π with $n$ points, Algorithm 2 decides
      whether π contains σ in $(dℓ)^O(ℓ)^ · n$ time.`,
    uses: ["3.1", "5.2", "5.3"],
    misprints: [
      "Algorithm 2 lacks its base case: each point with any one entry is satisfiable.",
      "Its line 9 names the set $V$, which is $K$ after the split.",
      "Its line 12 asks only that the components are compatible. They must be satisfiable too.",
    ],
    mostPoints: MOST_POINTS,
    tell: tellTheorem,
  },
  {
    id: "5.2",
    kind: "Proposition",
    title: "connected sets are few",
    statement: `In a graph of degree at most $Δ ≥ 2$, only $Δ^O(ℓ)^$ connected sets $K$ of at most $ℓ$ vertices hold
      a given vertex $v$. They can be listed in that time.`,
    uses: [],
    mostPoints: MOST_POINTS,
    tell: tellSets,
  },
  {
    id: "5.3",
    kind: "Lemma",
    title: "the recurrence",
    statement: `A subproblem that is more than a single point is satisfiable exactly if some split of its newest
      rectangle leaves components that are compatible, and each satisfiable.`,
    uses: ["3.1"],
    misprints: [
      "The split is said to be of the rectangle's points, $L(j)$. It is of its share, $F(j)$.",
      "The second condition of compatibility compares a rectangle with itself. Read: the second with the first.",
      "The proof names the set $S$, which is $K$ after the split.",
    ],
    mostPoints: MOST_POINTS,
    tell: tellRecurrence,
  },
  {
    id: "5.4",
    kind: "Proposition",
    title: "the exact running time",
    statement: "With an array for its table, Algorithm 2 takes $O((16ℓd)^ℓ^ ℓ² n)$ time.",
    uses: ["5.2", "5.3"],
    mostPoints: MOST_POINTS,
    tell: tellTable,
  },
];
