// What a lesson may claim about a run. Rectangles count from 1, and a last argument is a step
// other than the picture's.
import {
  contains,
  core,
  count,
  decide,
  exactly,
  fromOne,
  numbersIn,
  read,
  rising,
  SECONDS,
  widthOf,
  yesOrNo,
} from "./core";

const AXES = ["columns", "rows"];
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const same = (a, b) => ascending(a).join() === ascending(b).join();

function permutations(length) {
  if (length === 0) return [[]];
  return permutations(length - 1).flatMap((shorter) =>
    Array.from({ length }, (_, at) => Uint32Array.from([...shorter].toSpliced(at, 0, length - 1))),
  );
}

function neighbours(nodes, edges, name) {
  const names = edges.map(([from, to]) => [from, to].map((at) => nodes[at].label + 1));
  return names.filter((ends) => ends.includes(+name)).map(([a, b]) => (a === +name ? b : a));
}

function viewed({ graph }, name, axis?, step?) {
  const { nodes, edges } = graph(step);
  const along = edges.filter((edge) => !axis || AXES[edge[2]] === axis);
  return neighbours(nodes, along, name);
}

function joined({ run, step }, colour, name, at = step) {
  const trigraph = run.trigraph(+at);
  return neighbours(trigraph.nodes, trigraph[colour], name);
}

const member = ({ graph }, name, step?) =>
  graph(step).nodes.find(({ label }) => label + 1 === +name);
const marked = ({ picture, pi }) => picture.marks.map((position) => pi[position - 1] + 1);
const closest = ({ pi }) => core.structure(pi).closestPair[1];
const isSeparable = (text) => core.structure(text).substitution.longestSimple === undefined;
const largestGrid = ({ pi }) => exactly(...core.measures(pi, SECONDS).ranges.grid);
const splits = ({ run, pi, sigma }) => run.inspect(sigma, 2 * pi.length - 2).splits;

const paperD = (pi, r) => new core.Recording(pi, { strategy: "paper", r }).summary().paper.d;

function runs({ pi }) {
  const found = core.monotoneRuns(pi, SECONDS);
  if (!found.isMinimal) throw new Error("the runs are not proved fewest");
  return found.rising + found.falling;
}

function kindOfSum([left, right]) {
  if (left.right >= right.left) return "neither";
  return left.top < right.bottom ? "sum" : left.bottom > right.top ? "skew sum" : "neither";
}

function subproblems({ run, pi, sigma, step }, at = step) {
  if (count(sigma, pi) !== "1") throw new Error("σ must occur just once");
  return run.subproblems(
    Uint32Array.from(decide(sigma, pi).positions, (position) => position - 1),
    +at,
  ).subproblems;
}

/** Each gives the value that a claim must show. */
export const VALUES = {
  pi: ({ pi }) => fromOne(pi),
  sigma: ({ sigma }) => fromOne(sigma),
  length: ({ pi }) => pi.length,
  patternLength: ({ sigma }) => sigma.length,
  markedPositions: ({ picture }) => picture.marks,
  markedValues: marked,
  markedPattern: (on) => fromOne(read(marked(on).join(" "))),
  markedRows: (on) => marked(on).map((value) => Math.ceil(value / on.picture.cutEvery)),
  count: ({ pi, sigma }, pattern) => count(pattern ? read(pattern) : sigma, pi),
  choices: ({ pi, sigma }) => count(rising(sigma.length), rising(pi.length)),
  avoids: ({ pi, sigma }) => yesOrNo(!contains(sigma, pi)),
  longestFalling: ({ pi }) => pi.findIndex((_, at) => !contains(rising(at + 1).reverse(), pi)),
  patternsContained: ({ pi, sigma }) =>
    permutations(sigma.length).filter((pattern) => contains(pattern, pi)).length,

  merges: ({ summary }) => (summary.complete ? summary.merges : "incomplete"),
  views: (on, name, axis, step) => viewed(on, name, axis, step).length,
  mostViews: ({ frame }) => frame().width - 1,
  mostViewsInRun({ summary, frame }, axis) {
    const views = (step) => frame(step + 1).last.views[AXES.indexOf(axis)];
    return axis ? Math.max(...rising(summary.merges).map(views)) : summary.width - 1;
  },
  familySize: ({ frame }) => frame().size,
  familyWidth: ({ frame }, step) => frame(step).width,
  runWidth: ({ summary }) => (summary.complete ? summary.width : "incomplete"),
  width: ({ pi }) => widthOf(pi),
  widthOf: (_, text) => widthOf(read(text)),
  closest,
  leastFirstViews: (on) => closest(on) - 1,
  hasFreeMerge: (on) => yesOrNo(closest(on) === 1),

  joining: (on, left, right) => kindOfSum([member(on, left), member(on, right)]),
  splitting: ({ frame, pi }, name) => kindOfSum(frame(name - pi.length).last.parts),
  whereItSplits: ({ pi }) =>
    core.structure(pi).substitution.longestSimple === pi.length ? "Nowhere" : "Somewhere",
  separableCount: ({ pi }) => permutations(pi.length).filter(isSeparable).length,
  boxPattern({ graph }) {
    const boxes = graph().nodes.toSorted((a, b) => a.left - b.left);
    return fromOne(read(boxes.map((box) => box.top + 1).join(" ")));
  },

  largestGrid,
  foundGrid: ({ summary }) => `${summary.grid.r} × ${summary.grid.r}`,
  hasGridForPattern: (on) => yesOrNo(largestGrid(on) >= on.sigma.length),
  canonicalWidth() {
    const grid = (side) => read(core.generate({ kind: "canonicalGrid", side }).text);
    return [2, 3, 4, 5, 6].every((side) => widthOf(grid(side)) === side) && "r";
  },
  d: ({ frame }) => frame().gridding.d,
  mostInGridding: ({ frame }) => frame().gridding.d - 1,
  columnCounts: ({ frame }, step) => Array.from(frame(step).gridding.axes[0].counts),
  paperD: ({ pi, picture }) => paperD(pi, picture.r),
  gridForPaperD({ pi }, d) {
    const r = [2, 3, 4].find((r) => String(paperD(pi, r)) === d);
    return `${r} × ${r}`;
  },

  share(on, name) {
    const shares = subproblems(on).flat();
    return shares.find(({ label }) => label + 1 === +name).entries.map((at) => on.sigma[at] + 1);
  },
  subproblems: (on, step) => subproblems(on, step).length,
  splits: (on) => splits(on).length,
  splitsAsPower: (on) => `2^${Math.log2(splits(on).length)}^`,
  workingSplits: (on) => splits(on).filter(({ outcome }) => outcome === "works").length,

  runs,
  runBound: ({ pi }) => core.monotoneRuns(pi, SECONDS).widthBound,
  guesses: (on) => runs(on) ** on.sigma.length,
  viewsInOwnRun(on) {
    const [made, after] = [on.frame().next.made, on.step + 1];
    const runOf = (box) => on.summary.runOfPoint[box.left];
    const others = viewed(on, made.label + 1, undefined, after);
    return others.filter((name) => runOf(member(on, name, after)) === runOf(made)).length;
  },

  redEdges: (on, step) => joined(on, "red", on.pi.length + +step, step).length,
  redWithoutView(on) {
    const isOdd = (step) => (name) =>
      joined(on, "red", name, step).some((to) => !viewed(on, name, undefined, step).includes(to));
    const names = (step) => on.graph(step).nodes.map(({ label }) => label + 1);
    return yesOrNo(rising(on.summary.steps).some((step) => names(step).some(isOdd(step))));
  },
};

/** Each says whether what a claim shows has the property. */
export const PROPERTIES = {
  contained: ({ pi }, shown) => contains(read(shown), pi),
  avoided: ({ pi }, shown) => !contains(read(shown), pi),
  occurrenceOf({ pi }, shown, pattern) {
    const positions = numbersIn(shown).map((value) => pi.indexOf(value - 1));
    const inOrder = positions.every((at, index) => at > (positions[index - 1] ?? -1));
    return inOrder && read(shown).join() === read(pattern).join();
  },
  unsplittable: (_, shown) =>
    core.structure(read(shown)).substitution.longestSimple === shown.length,
  splitsAfter({ pi }, shown) {
    const [cut] = numbersIn(shown);
    const sides = [[...pi.slice(0, cut)], [...pi.slice(cut)]];
    return sides.some((side, at) => Math.max(...side) < Math.min(...sides[1 - at]));
  },
  widthIs({ pi }, shown) {
    const [width, [bound]] = [widthOf(pi), numbersIn(shown)];
    const ways = {
      "at most": width <= bound,
      exactly: width === bound,
      "at least": width >= bound,
    };
    return ways[shown.replace(/ \d+$/, "")];
  },
  viewedBy: (on, shown, name, axis) => same(numbersIn(shown), viewed(on, name, axis)),
  apart(on, shown) {
    const [first, second] = numbersIn(shown);
    return !viewed(on, first).includes(second);
  },
  inOneCell(on, shown) {
    const [columns, rows] = on.frame().gridding.axes;
    const band = ({ starts }, at) => starts.findLastIndex((start) => start <= at);
    const cells = numbersIn(shown)
      .map((name) => member(on, name))
      .map((box) => `${band(columns, box.left)} ${band(rows, box.bottom)}`);
    return new Set(cells).size === 1;
  },
  holders: (on, shown) =>
    same(numbersIn(shown), fromOne(subproblems(on).map(([{ label }]) => label))),
  monotoneBound(_, shown) {
    const [factor, less] = shown.match(/^\((\d+)t − (\d+)\)$/).slice(1);
    return [1, 2, 3, 4].every((seed) => {
      const pi = read(core.generate({ kind: "monotone", length: 40, runs: seed, seed }).text);
      return core.monotoneRuns(pi, SECONDS).widthBound === factor * runs({ pi }) - less;
    });
  },
  twins(on, shown) {
    const pair = numbersIn(shown);
    const others = (name) => joined(on, "black", name, 0).filter((to) => !pair.includes(to));
    return same(others(pair[0]), others(pair[1]));
  },
  redNeighbours: (on, shown, name) => same(numbersIn(shown), joined(on, "red", name)),
  viewsAreRed: (on, shown, name) =>
    same(viewed(on, name, shown.split(" ").at(-1)), joined(on, "red", name)),
};
