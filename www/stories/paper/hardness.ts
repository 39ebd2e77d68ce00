// Section 6's two reductions, on a graph to play with. The keys `parts` and `edges` hold it.
import { exampleEdges, FIRST_GRAPH, switched } from "../reduction/graph";
import { planePicture } from "../reduction/plane";
import { outcomeOf, type Reduced, reduce } from "../reduction/reduced";
import { FIRST_TURN, SIDE_ON, spacePicture } from "../reduction/space";
import { graphPicture } from "../reduction/vertices";
import type { Given } from "./given";
import type { Result, Step } from "./result";

/** The search is not made again for each degree that the box is turned. */
let latest: { question: string; reduced: Reduced } | undefined;

async function reducedIn(given: Given, inSpace: boolean): Promise<Reduced> {
  const parts = given.key("parts") || FIRST_GRAPH.parts;
  const graph = { parts, edges: given.key("edges") || exampleEdges(parts) };
  const question = JSON.stringify([graph, inSpace]);
  if (latest?.question !== question)
    latest = { question, reduced: await reduce(graph, inSpace, given.watch) };
  return latest.reduced;
}

function withGraph(given: Given, reduced: Reduced, steps: Step[]): Step[] {
  const press: Step["press"] = ({ pair }) =>
    pair && given.set({ edges: switched(reduced.edges, pair) });
  return steps.map((step) => ({ ...step, reduced, press, layers: given.layers.offered }));
}

async function tellPlane(given: Given): Promise<Step[]> {
  const reduced = await reducedIn(given, false);
  const unsolved = { ...reduced, solution: undefined };
  const { layers } = given;
  return withGraph(given, reduced, [
    {
      label: "graph",
      picture: graphPicture(reduced),
      words: `Start from a graph whose vertices are in $k$ parts. Finding a clique with one vertex of each
        part is W[1]-hard in $k$.`,
    },
    {
      label: "lanes",
      picture: planePicture(unsolved, layers),
      words: `Give each vertex three columns and three rows, with a point in every cell. But where two
        middle lanes cross, there is **a point** only for an edge, or for a vertex with itself.`,
    },
    {
      label: "choosing",
      picture: planePicture(unsolved, layers.with("class", "selectors")),
      words: `Let σ be the canonical grid of side $3k + 1$, with each entry kept to [xView:its own class].
        [grid:The first row and column] are so ordered that σ must use the three lanes of one vertex in each
        part.`,
    },
    {
      label: "clique",
      picture: planePicture(reduced, layers),
      words: `So σ needs a point wherever the chosen middle lanes cross, which makes the chosen vertices a
        clique. ${outcomeOf(reduced)}`,
    },
  ]);
}

async function tellSpace(given: Given): Promise<Step[]> {
  const reduced = await reducedIn(given, true);
  const turn = given.dial("Turn", "turn", { max: SIDE_ON, otherwise: FIRST_TURN });
  const rising = `[${reduced.solution ? "embedding" : "ink"}:the pattern rises]`;
  return withGraph(given, reduced, [
    {
      label: "space",
      picture: spacePicture(reduced, given.layers, turn.value),
      words: `A third axis does the work of the classes. It stacks them in order, and makes
        [xView:each class] fall from left to right. The pattern is made to rise along it.`,
      dials: [turn],
    },
    {
      label: "side",
      picture: spacePicture(reduced, given.layers, SIDE_ON),
      words: `As [xView:each class] falls and ${rising}, an embedding can use no class twice, and must use
        them all in turn. So it solves the problem of Theorem 6.1.`,
    },
  ]);
}

export const HARDNESS: readonly Result[] = [
  {
    id: "6.1",
    kind: "Theorem",
    title: "classes make matching hard",
    statement:
      "If each entry of σ must keep to its own class of π's points, matching is W[1]-hard in $ℓ$.",
    uses: [],
    misprints: [
      "At the end of the proof, the two points named $r$ are those that it had named $s$.",
    ],
    hasOneExample: true,
    tell: tellPlane,
  },
  {
    id: "6.2",
    kind: "Theorem",
    title: "so do three dimensions",
    statement: "For permutations of three or more dimensions, plain matching is W[1]-hard in $ℓ$.",
    uses: ["6.1"],
    hasOneExample: true,
    tell: tellSpace,
  },
];
