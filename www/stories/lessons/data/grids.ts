import type { Lesson, RunPicture } from "../lesson";
import { CANONICAL_GRID, WITH_VIEWS } from "./texts";

const grid: RunPicture = { pi: CANONICAL_GRID, cutEvery: 4 };

const byRows: RunPicture = {
  ...grid,
  // biome-ignore format: one row of the grid a line
  merges: [
    [4, 3], [8, 7], [12, 11], [16, 15],
    [17, 2], [18, 6], [19, 10], [20, 14],
    [21, 1], [22, 5], [23, 9], [24, 13],
    [25, 26], [29, 27], [30, 28],
  ],
  step: 6,
  shows: WITH_VIEWS,
};

const reaching: RunPicture = {
  pi: "6 25 7 18 33 21 12 19 26 3 16 32 5 29 17 20 10 34 9 28 4 36 14 23 22 35 13 2 30 11 15 31 1 24 27 8",
  cutEvery: 6,
  // biome-ignore format: one sequence, one line
  merges: [[4, 11], [15, 23], [27, 31], [10, 13], [22, 26], [7, 8]],
  step: 6,
  shows: WITH_VIEWS,
};

export const grids: Lesson = {
  id: "grids",
  title: "Grids",
  summary: "Why they are wide, and why they contain everything.",
  emblem: grid.pi,
  screens: [
    {
      title: "A grid contains every pattern",
      picture: { ...grid, sigma: "2 4 1 3", numbersRows: true },
      text: "π has an [grid:*r* × *r* grid] if it can be cut into *r* columns and *r* rows with a point in every cell. Here *r* is {4|largestGrid}. To find the pattern σ = {2413|sigma}, take one point from each column of the grid.",
      question: {
        prompt: "Press the point to take from the first column.",
        task: { press: "firstEntry" },
        reveal:
          "Just read σ aloud: rows {2, 4, 1, 3|markedRows}. The cuts put the points in the right order, wherever they lie within their cells. The same recipe finds all {24|patternsContained} patterns of this length.",
        picture: { ...grid, sigma: "2 4 1 3", numbersRows: true, marks: [3, 5, 12, 14] },
      },
    },
    {
      title: "No good first move",
      picture: grid,
      text: "This is the **canonical** grid: its columns lean one way and its rows the other. Points that are neighbours in position are far apart in value, and the other way round.",
      question: {
        prompt:
          "Press the best first merge: the pair whose box views the fewest on its worse axis.",
        task: { press: "bestFirstMerge" },
        reveal:
          "Even the best box views {3|leastFirstViews}: it takes in a whole row's worth of values, or a whole column's worth of positions. So every decomposition is at least {4|closest}-wide from its very first step.",
        picture: { ...grid, merges: [[7, 6]], step: 1, shows: WITH_VIEWS },
      },
    },
    {
      title: "Row by row",
      leadsTo: "3.7",
      picture: { ...byRows, step: 5, shows: [...WITH_VIEWS, "next"] },
      text: "It need not get any worse. Grow one tall box in each column, always extending the one that lags behind, so that they climb together a row at a time.",
      question: {
        prompt: "What is the width of this grid?",
        choices: [
          {
            answer: "{3|not width}",
            butNo: "That is how many a box views. Width is one more.",
          },
          { answer: "{4|width}" },
          {
            answer: "{16|not width}",
            butNo:
              "That is the number of points. A tall box views a single box in each other column.",
          },
        ],
        reveal:
          "Each box views only the {3|mostViews} other tall boxes, so the bounds meet. The canonical *r* × *r* grid has width exactly {*r*|canonicalWidth}, and so there are permutations as wide as you like.",
        picture: { ...byRows, panel: "steps" },
      },
    },
    {
      title: "Every large grid is wide",
      leadsTo: "3.6",
      picture: { ...reaching, step: 5 },
      text: "A grid need not look regular: each point may lie anywhere in its cell. In this [grid:{6 × 6|cutGrid} grid] some points of neighbouring cells are close, and cheap to merge.",
      question: {
        prompt: "Could cheap merges carry a permutation with a huge grid all the way to the end?",
        choices: [
          {
            answer: "Yes, if it has close pairs",
            butNo:
              "They help at the start. But sooner or later some box has to reach across the cuts.",
          },
          { answer: "No, never" },
        ],
        reveal:
          "Sooner or later a box reaches right across a row or a column of the grid, as {#42|reachesAcrossRow} does here, and [yView:views {3|views 42 rows}]. So width grows at least in proportion to *r*.",
        picture: reaching,
      },
    },
  ],
};
