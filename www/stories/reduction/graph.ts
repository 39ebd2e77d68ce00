// A partitioned graph as the link writes it: parts as "2,2,2", and 1-based edges as "1-3,2-5".
import { NO_PAIRS, readPairs } from "../pairs";

/** Two 0-based vertices. */
export type Pair = readonly [number, number];

export interface Graph {
  parts: string;
  edges: string;
}

export const FIRST_GRAPH: Graph = { parts: "2,2,2", edges: "1-3,1-6,2-3,2-4,2-5,3-5,4-6" };

/** A graph to start from, for each choice of parts. */
export const GRAPHS: readonly Graph[] = [
  { parts: "2,2", edges: "1-4,2-3" },
  FIRST_GRAPH,
  { parts: "3,3,3", edges: "1-4,1-8,2-5,2-6,2-7,2-9,3-6,3-8,4-7,5-8,6-9" },
  { parts: "2,2,2,2", edges: "1-3,1-4,1-5,1-8,2-3,2-6,2-7,3-6,4-5,4-8,5-8,6-7" },
];

/** What a link that names no edges starts from. */
export function exampleEdges(parts: string): string {
  return GRAPHS.find((graph) => graph.parts === parts)?.edges ?? NO_PAIRS;
}

/** Checks the spelling alone. Whether it is a partitioned graph is for the core to say. */
export function readParts(text: string): number[] {
  if (!/^\d{1,3}(,\d{1,3})*$/.test(text)) throw new Error("the parts are not sizes, as in 2,2,2");
  return text.split(",").map(Number);
}

export function readEdges(text: string): Pair[] {
  return readPairs(text, "edge", "two vertices");
}

export function writeEdges(edges: readonly Pair[]): string {
  const names = edges.map(([u, v]) => `${Math.min(u, v) + 1}-${Math.max(u, v) + 1}`);
  return [...new Set(names)].sort().join(",") || NO_PAIRS;
}

export function samePair(a: Pair, b: Pair | undefined): boolean {
  return (a[0] === b?.[0] && a[1] === b[1]) || (a[0] === b?.[1] && a[1] === b[0]);
}

/** The written edges, with this one taken out if it is there, and else put in. */
export function switched(edges: readonly Pair[], pair: Pair): string {
  const others = edges.filter((edge) => !samePair(edge, pair));
  return writeEdges(others.length < edges.length ? others : [...edges, pair]);
}

/** The places where an edge may be. */
export function possibleEdges(partOf: readonly number[]): Pair[] {
  return partOf.flatMap((part, u) =>
    partOf.flatMap((other, v): Pair[] => (u < v && part !== other ? [[u, v]] : [])),
  );
}
