// Section 7.2: matching on given runs is a constraint problem that is closed under the median.
import type { Medians } from "#wasm";
import { oneLine } from "../../picture/format";
import type { Marks } from "../../picture/mark";
import { band, pointAsMember } from "../../picture/marks/boxes";
import { captioned, embedding, halos, rings } from "../../picture/marks/points";
import { runRole } from "../../picture/palette";
import type { PatternPicture } from "../../picture/pattern";
import type { Dial } from "../../story/story";
import type { Given } from "./given";
import type { Merged } from "./merged";
import type { Result, Step } from "./result";
import { interleaved, onRuns, runCount } from "./runs";

const MOST_POINTS = 40;
const EXAMPLE = {
  ...interleaved(22, 2),
  pi: "3 6 7 22 9 21 10 11 20 17 16 12 14 8 13 5 15 4 2 18 1 19",
};
const LETTERS = ["A", "B", "C"];

interface Embedded extends Medians {
  merged: Merged;
  pattern: Uint32Array;
  /** σ, with each entry in the colour of its run. */
  inset: PatternPicture;
  runOfEntry(entry: number): number;
  dials: Dial[];
}

async function embedded(given: Given): Promise<Embedded> {
  const [merged, pattern] = [await onRuns(given, EXAMPLE), given.pattern("2 3 1")];
  const third = given.dial("C keeps to", "third", {
    max: 1,
    otherwise: 0,
    names: ["the same runs", "other runs"],
  });
  const asked = given.dial("", "choice", { min: 1, max: Infinity, otherwise: 1 }).value;
  const found =
    (await merged.run.ask("medians", [pattern, third.value === 1, asked - 1])) ??
    (await merged.run.ask("medians", [pattern, false, asked - 1]));
  if (!found) throw new Error(`π avoids ${oneLine(pattern)}, so there is no embedding to draw`);
  const choice = given.dial("Embeddings", "choice", { min: 1, max: found.choices, otherwise: 1 });
  const { runOfPoint } = merged.run;
  const runOfEntry = (entry: number): number => runOfPoint?.[found.three[0][entry] ?? 0] ?? 0;
  return {
    ...found,
    merged,
    pattern,
    runOfEntry,
    inset: { values: pattern, roleOf: (entry) => runRole(runOfEntry(entry)) },
    dials: [choice, third],
  };
}

/** The points that the three embeddings give some entries, each named by its embeddings. */
function lettered({ three }: Embedded, entries: readonly number[]): Marks {
  const points = [...new Set(three.flatMap((own) => entries.map((entry) => own[entry] ?? 0)))];
  const nameOf = (point: number): string =>
    LETTERS.filter((_, which) => entries.some((entry) => three[which]?.[entry] === point)).join("");
  return [
    rings(points, "ink", "a point of A, B or C"),
    captioned(points, points.map(nameOf), "ink"),
  ];
}

function solution({ pattern }: Embedded, points: readonly number[], label: string): Marks {
  return embedding(points, pattern, label, { isJoined: true, keepsColour: true });
}

function domainStep(of: Embedded): Omit<Step, "words"> {
  const { merged, inset, runOfEntry, pattern } = of;
  const own = [...merged.text.keys()].filter(
    (point) => merged.run.runOfPoint?.[point] === runOfEntry(0),
  );
  return {
    label: "runs",
    picture: merged.onRunsAt(
      0,
      halos(own, runRole(runOfEntry(0)), `where σ's ${(pattern[0] ?? 0) + 1} may go`),
    ),
    inset,
  };
}

async function tellConstraints(given: Given): Promise<Step[]> {
  const of = await embedded(given);
  const { merged, inset, three, dials } = of;
  return [
    {
      ...domainStep(of),
      words: `Give each entry of σ one run of π. The entries are the **variables**, the points of π are the
        **values**, and an entry may take only the points of its run.`,
      here: "The colours in σ show each entry's run.",
    },
    {
      label: "constraints",
      picture: merged.onRunsAt(0, solution(of, three[0], "a solution")),
      words: `For each two entries and each axis, a **constraint** lists the pairs of points that lie in the
        same order as they do. [embedding:A solution] meets them all, so it is an embedding on those runs.`,
      inset,
      dials: dials.slice(0, 1),
    },
  ];
}

async function tellMedian(given: Given): Promise<Step[]> {
  const of = await embedded(given);
  const { merged, pattern, inset, median, stray, isEmbedding, dials } = of;
  const entry = stray ?? 0;
  const other = entry + 1 < pattern.length ? entry + 1 : Math.max(0, entry - 1);
  const [x, y] = [Math.min(entry, other), Math.max(entry, other)];
  const name = (at: number): string => `σ's ${(pattern[at] ?? 0) + 1}`;
  const middle = (...entries: number[]) =>
    halos(
      entries.map((at) => median[at] ?? 0),
      "embedding",
      "the median",
    );
  const breach = stray !== undefined && `C sends ${name(stray)} to another run than A and B do.`;
  return [
    {
      label: "three",
      picture: merged.onRunsAt(0, lettered(of, [...pattern.keys()])),
      words: "Take three embeddings A, B and C of σ that send each entry to the same monotone run.",
      here: "The colours in σ show each entry's run.",
    },
    {
      label: "one entry",
      picture: merged.onRunsAt(0, lettered(of, [entry]), middle(entry)),
      words: `One entry's three points lie on one run. So the middle one by position is also the middle one by
        value. Send the entry to that point: [embedding:the median].`,
      here: `These are the points of ${name(entry)}.`,
    },
    {
      label: "two entries",
      picture: merged.onRunsAt(
        0,
        [x, y].map((at) => band(pointAsMember(merged.text, median[at] ?? 0), 0)),
        lettered(of, [x, y]),
        middle(x, y),
      ),
      words: `Let $x$ come before $y$ in σ, on some axis. Two embeddings put $x$ at or after its median, and two
        put $y$ at or before its own. One of the three does both, and it has $x$ before $y$. So the medians are
        in order.`,
      here: `Here $x$ is ${name(x)} and $y$ is ${name(y)}, by position.`,
    },
    {
      label: "the median",
      picture: merged.onRunsAt(0, solution(of, median, "the medians")),
      words: `That holds for any two entries, on both axes, with the same points. So [embedding:the medians] are
        an embedding on the same runs. Each single constraint is kept for the same reason.`,
      here: isEmbedding
        ? `Here they form ${oneLine(pattern)}.`
        : `Here the medians by position do not form ${oneLine(pattern)}.`,
    },
  ].map((step) => ({ ...step, inset, breach, dials }));
}

async function tellTwoSat(given: Given): Promise<Step[]> {
  const of = await embedded(given);
  const { merged, pattern, inset, three, dials } = of;
  const t = runCount(merged);
  return [
    {
      ...domainStep(of),
      words: `Try every way to give each entry of σ one of π's $t$ runs. There are $t^ℓ^$, and each is a
        constraint problem (Definition 7.4).`,
      here: `Here there are ${t ** pattern.length}. The colours in σ show one that works.`,
    },
    {
      label: "2SAT",
      picture: merged.onRunsAt(0, solution(of, three[0], "a solution")),
      words: `By Proposition 7.5 the median keeps its constraints, which makes it easy. With a variable for “this
        entry is at or after that point of its run”, each constraint is a list of implications: 2SAT, of size
        $O(ℓ²n²)$.`,
      inset,
      dials: dials.slice(0, 1),
    },
  ];
}

export const MEDIANS: readonly Result[] = [
  {
    id: "7.4",
    kind: "Definition",
    title: "constraint problems",
    statement: `A constraint problem has variables, values, and constraints that each list the values which
      some variables may take together. A solution meets all of them.`,
    uses: [],
    mostPoints: MOST_POINTS,
    tell: tellConstraints,
  },
  {
    id: "7.5",
    kind: "Proposition",
    title: "the median of three embeddings",
    statement: `If three embeddings send each entry to the same monotone run, then their median, entry by entry,
      is an embedding too.`,
    uses: ["7.4"],
    misprints: [
      "The proof relates the medians by ≤. The constraint needs <, and the same cases show it.",
    ],
    mostPoints: MOST_POINTS,
    tell: tellMedian,
  },
  {
    id: "7.6",
    kind: "Theorem",
    title: "matching on given runs",
    statement:
      "Given $t$ monotone runs of π, matching takes $O(t^ℓ^ ℓ² n²)$ time and polynomial space.",
    uses: ["7.4", "7.5"],
    mostPoints: MOST_POINTS,
    tell: tellTwoSat,
  },
];
