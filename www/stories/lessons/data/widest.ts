import type { Lesson, RunPicture } from "../lesson";
import { CANONICAL_GRID, WITH_NEXT, WITH_VIEWS } from "./texts";

const byColumns: RunPicture = {
  pi: "8 15 3 17 2 10 6 14 20 19 16 5 11 4 7 9 18 13 12 1",
  // biome-ignore format: the points from the bottom up, then the columns from the left
  merges: [
    [5, 3], [14, 12], [22, 15], [21, 1], [20, 16], [7, 6], [23, 13], [25, 19],
    [28, 18], [26, 8], [24, 2], [27, 11], [31, 4], [29, 17], [30, 10], [35, 9],
    [33, 36], [37, 32], [38, 34],
  ],
  stripsOf: 5,
};

const padded: RunPicture = {
  pi: `${CANONICAL_GRID} 18 17`,
  marks: Array.from({ length: 16 }, (_, at) => at + 1),
  cutEvery: 4,
};

export const widest: Lesson = {
  id: "widest",
  title: "How wide can it be?",
  summary: "Never much more than the square root of the length, and grids get there.",
  emblem: byColumns.pi,
  screens: [
    {
      title: "Cut it into strips",
      picture: { ...byColumns, step: 4, shows: WITH_NEXT },
      text: "This recipe, which is not in the paper, works on any {20|length} points. Cut them into {4|strips} upright [gridding:strips] of {5|stripLength}. Take the points from the bottom up, and merge each into the box of the lower ones in its strip.",
      question: {
        prompt: "At most how many others can such a box view in its columns?",
        choices: [
          { answer: "{3|mostViewsInRun columns}" },
          {
            answer: "{4|not mostViewsInRun columns}",
            butNo:
              "The box itself holds at least a pair of its strip's points, which leaves fewer to view.",
          },
          {
            answer: "{18|not mostViewsInRun columns}",
            butNo: "The box stays within its strip, and so does its band of columns.",
          },
        ],
        reveal:
          "Its [xView:band of columns] never leaves the strip. The worst case is that of #25: it holds just a pair, and views the other {3|views 25 columns}.",
        picture: { ...byColumns, step: 5, shows: WITH_VIEWS },
      },
    },
    {
      title: "Everything else lies above",
      picture: { ...byColumns, step: 9, bandsOf: 29 },
      text: "A [yView:band of rows] runs across all the [gridding:strips], so there the cuts are no help. But the order of the merges is a help: the points still waiting are higher than all that were taken.",
      question: {
        prompt: "At most how many others can a box view in its rows?",
        choices: [
          { answer: "{3|mostViewsInRun rows}" },
          {
            answer: "{15|not mostViewsInRun rows}",
            butNo: "In each other strip, the points low enough to be seen are a single rectangle.",
          },
        ],
        reveal:
          "The [yView:band of rows] of #29 meets one rectangle from each other strip, {3|views 29 rows} in all, and none of the points above.",
        picture: { ...byColumns, step: 9, shows: WITH_VIEWS },
      },
    },
    {
      title: "A bound for every length",
      picture: { ...byColumns, step: 16, panel: "steps" },
      text: "That leaves {4|familySize} boxes, too few to make it any wider, so the whole decomposition is {4|runWidth}-wide. In general, *d* strips of {*d* + 1|stripRule} points give a *d*-wide one.",
      question: {
        prompt: "What bound does the recipe give for {110|stripsHold 10} points?",
        choices: [
          { answer: "{10|stripBound 110}" },
          {
            answer: "{11|not stripBound 110}",
            butNo: "That is the length of a strip. The bound is the number of strips.",
          },
          {
            answer: "{55|not stripBound 110}",
            butNo: "The strips get longer as they get more numerous, so far fewer are needed.",
          },
        ],
        reveal:
          "Take {10|stripBound 110} strips. No permutation of length *n* is wider than √*n*, rounded to the nearest whole number. It is only a bound: this text has width {3|width}.",
      },
    },
    {
      title: "Grids reach the bound",
      picture: padded,
      text: "Could a better recipe promise less? Here are {18|length} points. The [embedding:ringed ones] are the canonical {4 × 4|markedGrid} grid, and a text is at least as wide as any pattern in it.",
      question: {
        prompt: "What is the largest width of a permutation of this length?",
        choices: [
          { answer: "{3|not largestWidth}", butNo: "The grid alone has width {4|width}." },
          { answer: "{4|largestWidth}" },
          {
            answer: "{5|not largestWidth}",
            butNo: "{4|stripBound 18} strips are enough for up to {20|stripsHold 4} points.",
          },
        ],
        reveal:
          "The grid alone has width {4|width}, so the bounds meet. They do at every length from *d* × *d* to *d* × ({*d* + 1|stripRule}). At the other lengths, the largest width is √*n* rounded down or up, and these arguments do not say which.",
      },
    },
    {
      title: "How wide is a random one?",
      picture: { pi: byColumns.pi, plotsBounds: true },
      text: "For each length *n*, {five|measuredTexts} random permutations were each searched for a few seconds. That gave [run3:an upper bound] on the width, proved by merges, and [run1:a lower bound]. The plot shows the mean of each bound, divided by √*n*.",
      question: {
        prompt: "What does the plot prove?",
        choices: [
          {
            answer: "The width of a random permutation grows like √*n*.",
            butNo: "It suggests that, but a few permutations prove nothing about the others.",
          },
          { answer: "The mean width of these permutations lies between the curves." },
          {
            answer: "These permutations have no merges below the upper curve.",
            butNo: "Those are only the best that were found. It is the lower curve that none beat.",
          },
        ],
        reveal:
          "At {100,000|measuredLength} points they lie between {0.41|measuredShare lower} and {0.67|measuredShare upper} times √*n*. For other random permutations this is only a guess from measurements. What is proved for all of them is the dashed line: none is wider than √*n*, rounded.",
      },
    },
  ],
};
