import type { Lesson, RunPicture } from "../lesson";
import { WITH_NEXT, WITH_VIEWS } from "./texts";

const blocks: RunPicture = {
  pi: "2 1 4 3 9 10 7 5 6 8",
  // biome-ignore format: one decomposition, one line
  merges: [[1, 2], [3, 4], [11, 12], [5, 6], [8, 9], [7, 15], [16, 10], [14, 17], [13, 18]],
};

const inflated: RunPicture = {
  pi: "4 3 8 9 10 1 2 7 6 5",
  // biome-ignore format: one decomposition, one line
  merges: [[1, 2], [3, 4], [12, 5], [6, 7], [8, 9], [15, 10], [11, 13], [17, 16], [18, 14]],
};

export const separable: Lesson = {
  id: "separable",
  title: "Separable permutations",
  summary: "The narrowest of all: blocks within blocks, with nothing in view.",
  emblem: blocks.pi,
  screens: [
    {
      title: "Sums and skew sums",
      picture: { ...blocks, step: 8 },
      text: "This permutation falls into blocks that share no column and no row. When the right block lies above the left one, as #18 lies above #13, we have a {**sum**|joining 13 18}. When it lies below, we have a **skew sum**.",
      question: {
        prompt: "Look at the points in #18 alone. Do they fall apart again?",
        choices: [
          { answer: "Yes, as a {skew sum|splitting 18}" },
          {
            answer: "Yes, as a {sum|not splitting 18}",
            butNo: "Its leftmost points are its highest, so whatever lies right of them is lower.",
          },
          { answer: "No", butNo: "Try a cut just after its leftmost pair of points." },
        ],
        reveal:
          "#14 lies above and to the left of #17. A permutation that can be split like this again and again, right down to single points, is **separable**.",
        picture: { ...blocks, step: 7, shows: WITH_NEXT },
      },
    },
    {
      title: "Undo the splits",
      picture: { ...blocks, step: 5, shows: WITH_NEXT },
      text: "Undoing a split is a merge. So merge the innermost blocks first and work outwards. Each box that you make is a block, which has its columns and its rows to itself.",
      question: {
        prompt: "How wide is that decomposition?",
        choices: [
          {
            answer: "{0|not runWidth}",
            butNo: "Nothing is ever in view, true. But width is one more than the most views.",
          },
          { answer: "{1|runWidth}" },
          {
            answer: "{2|not runWidth}",
            butNo: "That needs a box that views another, and a block shares no column or row.",
          },
        ],
        reveal:
          "The bands of each new box are empty. Every separable permutation has width {1|width}, the least there is, however long it may be.",
        picture: { ...blocks, step: 6, shows: WITH_VIEWS, panel: "steps" },
      },
    },
    {
      title: "The only obstacles",
      leadsTo: "3.5",
      picture: { pi: "3 1 4 2", named: [1, 2, 3, 4] },
      text: "Here is {3142|pi}. Look for a vertical cut that leaves everything on one side higher than everything on the other.",
      question: {
        prompt: "Where can it be split?",
        choices: [
          {
            answer: "After {#1|not splitsAfter}",
            butNo: "#3 is higher than it and #2 is lower, so the rest is neither above nor below.",
          },
          {
            answer: "After {#2|not splitsAfter}",
            butNo: "#4 lies between the heights of #1 and #2.",
          },
          { answer: "{Nowhere|whereItSplits}" },
        ],
        reveal:
          "There are {22|separableCount} separable permutations of length {4|length}: all but this and its mirror image {2413|unsplittable}. Every permutation that is not separable contains one of this pair, and both have width {2|width}. So separable means exactly the same as width {1|widthOf 2143}.",
      },
    },
    {
      title: "Blocks in any arrangement",
      leadsTo: "3.4",
      picture: { ...inflated, step: 6 },
      text: "To **substitute** is to blow a point up into a whole permutation. Here each point of {2413|boxPattern}, which has width {2|widthOf 2413}, has become a rising or falling block of width {1|widthOf 321}.",
      question: {
        prompt: "What is the width of the result?",
        choices: [
          {
            answer: "{1|not width}",
            butNo:
              "One point from each block still forms {2413|contained}, which is wider than that.",
          },
          { answer: "{2|width}" },
          {
            answer: "{3|not width}",
            butNo:
              "Widths do not add up. While a block is being merged, nothing outside it is in view.",
          },
        ],
        reveal:
          "Merge each block by itself, and then treat the blocks as points. The width is the **largest** of the widths involved. So length alone never makes a permutation wide. What does?",
        picture: { ...inflated, step: 7, shows: WITH_VIEWS, panel: "steps" },
      },
    },
  ],
};
