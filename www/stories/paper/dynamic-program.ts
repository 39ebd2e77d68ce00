// Section 5: Theorem 5.1, and the three results that it rests on or sharpens.
import { counted, number, oneLine } from "../../picture/format";
import type { Mark } from "../../picture/mark";
import { ghosts, subjectBox, viewed } from "../../picture/marks/boxes";
import { graphMarks } from "../../picture/marks/graph";
import { dots } from "../../picture/marks/points";
import { heldInWords, heldMarks } from "../subproblems/holdings";
import type { Given } from "./given";
import { connectedStep, descentStep, splitSteps, subproblemSteps } from "./recurrence";
import type { Result, Step } from "./result";
import { MOST_POINTS, mergeDial, pressedMember, random, tag, viewsInWords } from "./shared";
import { Chosen } from "./subproblem";

function graphStep({ merged, facts: { step }, stepDial }: Chosen): Step {
  const degrees = merged
    .labels(step)
    .map((label) => new Set(merged.viewed(step, label).flat()).size);
  return {
    label: "graph",
    picture: merged.picture(merged.ground(step, [], "faint"), graphMarks(merged.graph(step))),
    words: `At each step, the **visibility graph** joins the rectangles that view each other. The merges
      are $d$-wide, so each has fewer than $d$ neighbours on each axis, and fewer than $2d$ in all.`,
    here: `Here $d = ${merged.width}$, and the largest degree at this step is ${Math.max(...degrees)}.`,
    dials: [stepDial],
  };
}

/** One of the connected sets that hold the newest rectangle, as the viewer goes through them. */
function setsStep({
  given,
  merged,
  pattern,
  facts: { step, sets },
  stepDial,
}: Chosen): Omit<Step, "words"> {
  const dial = given.dial("Set", "choice", {
    min: 1,
    max: Math.max(1, sets.length),
    otherwise: sets.length,
  });
  const [set = [], j] = [sets[dial.value - 1], merged.made(step)];
  return {
    label: "few sets",
    picture: merged.picture(
      merged.ground(step, set, "faint"),
      merged
        .boxes(set.filter((label) => label !== j))
        .map((box) => subjectBox(box, { role: "gridding", label: "connected to it" })),
      subjectBox(merged.box(j), { role: "ink", label: "just merged", isNamed: true }),
    ),
    here: `Here ${counted(sets.length, "connected set")} of at most ${pattern.length}
      ${sets.length === 1 ? "holds" : "hold"} ${tag(j)}.`,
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
    return { picture: merged.picture(merged.ground(at, [label], "faint"), marks), inset };
  };
  const contains = holdings.at(-1)?.parts[0]?.every((point) => point !== undefined);
  const [, , , , combined] = splitSteps(chosen);
  const growing = given.dial("Merges made", "round", { min: 1, max: last, otherwise: step });
  return [
    {
      label: "own points",
      picture: merged.picture(
        merged.ground(step, [j], "faint"),
        subjectBox(merged.box(j), { role: "ink", isNamed: true }),
        dots(merged.points(j), "ink", "its own points"),
      ),
      words: `A rectangle **owns** the points that were merged into it. It may cover others. We follow the
        merges, and find out which parts of σ fit among the points that a few rectangles own.`,
      here: `Here σ is ${oneLine(pattern)}, so $ℓ = ${pattern.length}$, and ${tag(j)} owns
        ${counted(merged.points(j).length, "point")}.`,
      dials: [chosen.stepDial],
    },
    graphStep(chosen),
    connectedStep(chosen),
    ...subproblemSteps(chosen),
    {
      label: "the start",
      picture: merged.picture(merged.ground(0)),
      words: `Algorithm 2 keeps a table of the satisfiable subproblems. Before any merge no point views
        another, so $K$ is one point. It is satisfiable exactly when its share is one entry.`,
      here: `That makes $nℓ = ${number(text.length * pattern.length)}$ satisfiable subproblems.`,
    },
    ...(combined
      ? [
          {
            ...combined,
            label: "a merge",
            words: `When a merge makes $j$, subproblems without $j$ keep their answers. For one with $j$, try
              each split of $j$'s share between its two parts. By Lemma 5.3 it is satisfiable exactly if some
              split leaves compatible components that the table holds.`,
          },
        ]
      : []),
    {
      ...setsStep(chosen),
      words: `Only sets $K$ with $j$ in them are new. They are connected, with at most $ℓ$ rectangles, in a
        graph of degree under $2d$. By Proposition 5.2 there are $(2d)^O(ℓ)^$ of them, whatever $n$ is.`,
    },
    {
      label: "the table",
      ...held(growing.value),
      words: `Each set has at most $(ℓ + 1)^ℓ^$ ways to share the entries, and each of those at most $2^ℓ^$
        splits. The graph changes only at $j$ (Proposition 5.4). So a merge takes $(dℓ)^O(ℓ)^$ time.`,
      here: `${heldInWords(pattern, merged.made(growing.value), holdings[merged.made(growing.value)])} Move
        through the merges to watch it grow.`,
      dials: [growing],
    },
    {
      label: "the answer",
      ...held(last),
      words: `After $n − 1$ merges, one rectangle owns every point. So π contains σ exactly if that
        rectangle, with all of σ as its share, is satisfiable. The time is $(dℓ)^O(ℓ)^ · n$.`,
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
  return graphMarks(tree, { role: "gridding", label: "walked there and back" });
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
      picture: merged.picture(merged.ground(step, [], "faint"), walkMarks(chosen)),
      words: `Take [gridding:a spanning tree] of $K$, and walk around it from $v$. Each edge is walked twice,
        so the walk visits all of $K$, and nothing else, in at most $2ℓ − 2$ moves.`,
      here: `Here it goes ${walk.map(tag).join(" ")}.`,
    },
    {
      ...setsStep(chosen),
      words: `Each move goes to one of at most $Δ$ neighbours, or stays put once the walk is over. So there
        are at most $(Δ + 1)^2ℓ − 2^$ walks, and no more sets. Try all the walks to list them.`,
    },
  ];
}

async function tellRecurrence(given: Given): Promise<Step[]> {
  const chosen = await Chosen.in(given);
  return [
    connectedStep(chosen),
    ...subproblemSteps(chosen),
    ...splitSteps(chosen),
    descentStep(chosen),
  ];
}

async function tellTable(given: Given): Promise<Step[]> {
  const merged = await given.merged(random(14));
  const dial = mergeDial(given, merged.last, merged.facts.busiest);
  const [step, j] = [dial.value, merged.made(dial.value)];
  const parts = merged.parts(step);
  const seen = merged.viewed(step, j);
  const { member, press } = pressedMember(given, merged, step);
  const older = new Set(
    merged
      .viewed(step, member)
      .flat()
      .filter((label) => label < member),
  );
  return [
    {
      label: "update",
      picture: merged.picture(
        merged.ground(step, [j, ...seen.flat()]),
        subjectBox(merged.box(j), { role: "ink", label: "just merged", isNamed: true }),
        ghosts(merged.boxes(parts), "its parts", 1),
        viewed(seen.map((labels) => merged.boxes(labels))),
      ),
      words: `Keep the rectangles' ends in two sorted lists. A new rectangle views what its parts did, and
        what lies between them. A scan along the lists finds that, and the graph is updated in $O(d²)$.`,
      here: `Here ${tag(j)} views ${viewsInWords(seen)}.`,
    },
    {
      label: "the table",
      picture: merged.picture(
        merged.ground(step, [], "faint"),
        graphMarks({ ...merged.graph(step, [member, ...older]), newest: member }),
      ),
      words: `File each subproblem under its newest rectangle, a spanning tree from there, and its shares. A
        merge then fills only its own $O((8d)^ℓ^ ℓ^ℓ^)$ entries, each by $2^ℓ^$ splits of $O(ℓ²)$ time.`,
      here: `The trees from ${tag(member)} begin with its ${counted(older.size, "older neighbour")}. This page
        never builds that table: it is too large.`,
      press,
    },
  ].map((each) => ({ ...each, dials: [dial] }));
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
    statement: `In a graph of degree at most $Δ$, only $Δ^O(ℓ)^$ connected sets $K$ of at most $ℓ$ vertices hold
      a given vertex $v$. They can be listed in that time.`,
    uses: [],
    mostPoints: MOST_POINTS,
    tell: tellSets,
  },
  {
    id: "5.3",
    kind: "Lemma",
    title: "the recurrence",
    statement: `A subproblem is satisfiable exactly if the share of its newest rectangle can be split between
      that rectangle's two parts, so that the components left are satisfiable and compatible.`,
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
    statement: "With the right data structures, Theorem 5.1 takes $O((16ℓd)^ℓ^ ℓ² n)$ time.",
    uses: ["5.2", "5.3"],
    mostPoints: MOST_POINTS,
    tell: tellTable,
  },
];
