// What the core makes of a graph.
import type { Reduction } from "#wasm";
import { series } from "../../picture/format";
import type { Still } from "../../story/story";
import type { Watch } from "../../worker/channel";
import { compute } from "../../worker/pool";
import type { Prose } from "../prose";
import { type Graph, type Pair, readEdges, readParts } from "./graph";

const SECONDS = 20;

export interface Reduced extends Reduction {
  edges: Pair[];
  /** Whether the search was in three dimensions, where it knows of no classes. */
  inSpace: boolean;
}

export async function reduce(graph: Graph, inSpace: boolean, watch: Watch): Promise<Reduced> {
  const edges = readEdges(graph.edges);
  const sizes = Uint32Array.from(readParts(graph.parts));
  const ends = Uint32Array.from(edges.flat());
  const reduction = await compute("reduceClique", [sizes, ends, inSpace, SECONDS], watch);
  return { ...reduction, edges, inSpace };
}

/** What the search in the plane found. */
export function outcomeOf({ solution }: Reduced): Prose {
  return solution
    ? `The pattern [embedding:fits] in the lanes of the clique ${series(solution.clique)}.`
    : "There is no clique, so the pattern always meets [error:a hole].";
}

/** A still of a reduction brings its graph along, for the editor beside the plot. */
export interface GraphStill extends Still {
  reduced: Reduced;
}

/** The positions in each class, from left to right. */
export function classesOf({ pattern, classOf }: Reduction): number[][] {
  const classes = Array.from(pattern, (): number[] => []);
  for (const [position, entry] of classOf.entries()) classes[entry]?.push(position);
  return classes;
}

/** The class that serves as an example: that of the leftmost edge, or else of a vertex. */
export function exampleClass(reduction: Reduction): number[] {
  const first = (wanted: string): number | undefined =>
    reduction.tokens.find(({ role }) => role === wanted)?.position;
  const entry = reduction.classOf[first("edge") ?? first("vertex") ?? 0];
  return classesOf(reduction)[entry ?? 0] ?? [];
}
