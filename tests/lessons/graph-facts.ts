// What a lesson may claim about a graph and its reductions.
import { readEdges, readParts } from "../../www/stories/reduction/graph";
import { contains, core, fromOne, numbersIn, read, SECONDS, yesOrNo } from "./core";

export function reduced(picture) {
  const [parts, edges] = [readParts(picture.parts), readEdges(picture.edges)];
  const reduce = (kept) =>
    core.reduceClique(
      Uint32Array.from(parts),
      Uint32Array.from(kept.flat()),
      picture.as === "space",
      SECONDS,
    );
  return { ...reduce(edges), edges, reduce };
}

function hasEdge({ tokens }, shown) {
  const pair = numbersIn(shown).join();
  return tokens.some(({ role, ends }) => role === "edge" && fromOne(ends).join() === pair);
}

export const VALUES = {
  parts: ({ partOf }) => new Set(partOf).size,
  length: ({ text }) => text.length,
  patternLength: ({ pattern }) => pattern.length,
  classes: ({ classOf }) => new Set(classOf).size,
  clique: ({ solution }) => fromOne(solution.clique),
  /** Each axis is a permutation of the positions, which are an axis themselves. */
  dimensions: ({ text, depths }) =>
    1 + [text, depths].filter((axis) => new Set(axis).size === text.length).length,
  /** A lane has one point in the bottom row, or in the first column. */
  lanes: ({ tokens }) =>
    tokens.filter(({ role, ends }) => role === "selector" && ends[0] === 0).length / 2,
  pointsPerEdge: ({ text, edges, reduce }) => text.length - reduce(edges.slice(1)).text.length,
  patternGrid({ pattern }) {
    const side = Math.sqrt(pattern.length);
    const grid = read(core.generate({ kind: "canonicalGrid", side }).text);
    return grid.join() === pattern.join() && `${side} × ${side}`;
  },
  usedPerClass({ solution, classOf }) {
    const used = Array.from(solution.positions, (position) => classOf[position]);
    return Math.max(...used.map((entry) => used.filter((other) => other === entry).length));
  },
  /** The outer lanes alone hold it, and among them it is found at once. */
  containsWithoutClasses({ text, pattern, vertexBands }) {
    const within = ([low, high], at) => low <= at && at <= high;
    const isOuter = (axis, at) =>
      vertexBands[axis].some(({ whole, middle }) => within(whole, at) && !within(middle, at));
    const outer = text.filter((value, position) => isOuter(0, position) && isOuter(1, value));
    return yesOrNo(contains(pattern, read(fromOne(outer).join(" "))));
  },
};

export const PROPERTIES = {
  edge: hasEdge,
  missingEdge: (on, shown) => !hasEdge(on, shown),
};
