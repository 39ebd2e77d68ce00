import { LAST_STEP } from "../../../state/view";
import type { Lesson, RunPicture } from "../lesson";

const run: RunPicture = {
  pi: "1 11 9 3 4 12 10 2 13 5 6 8 15 14 16 7",
  strategy: "gridding",
  d: 4,
  shows: ["gridding"],
};

const spread: RunPicture = { ...run, pi: "7 4 1 8 5 2 9 6 3", d: 3, r: 3 };

export const algorithm: Lesson = {
  id: "algorithm",
  title: "Algorithm 1",
  summary: "Merge inside the cells of a gridding, until done or stuck.",
  emblem: run.pi,
  screens: [
    {
      title: "Merge only within a cell",
      picture: run,
      text: "How do we find a narrow decomposition without trying every order? Fix a number *d*, here {4|d}. Cut the plot into columns and rows of *d* points each: a [gridding:gridding]. Algorithm 1 merges rectangles only if they lie in the **same cell**.",
      question: {
        prompt: "Press a pair that it may merge.",
        task: { press: "inOneCell" },
        reveal:
          "It takes #1 and #4. Their box #17 stays inside the cell, as every box will. The numbers along the edge count the rectangles in each column and row, and the merge took one off its column and one off its row.",
        picture: { ...run, step: 1, panel: "algorithm" },
      },
    },
    {
      title: "Why it stays narrow",
      leadsTo: "4.1",
      picture: { ...run, step: 1, shows: ["gridding", "views"] },
      text: "No box ever crosses a cut, and no column or row of the gridding ever holds more than *d* = {4|d} rectangles. Look at where the bands of #17 run.",
      question: {
        prompt: "By these rules alone, how many others can a box view in its columns at most?",
        choices: [
          { answer: "{3|mostInGridding}" },
          {
            answer: "{4|not mostInGridding}",
            butNo: "The box itself is one of the rectangles in its column.",
          },
          {
            answer: "{15|not mostInGridding}",
            butNo:
              "Its band cannot leave its column of the gridding, so most others are out of reach.",
          },
        ],
        reveal:
          "It can view only the others in its own column, and likewise in its row. So every family is *d*-wide, and the algorithm never has to count a single view.",
      },
    },
    {
      title: "Joining thin columns",
      leadsTo: "4.1",
      picture: { ...run, step: 3, shows: ["gridding", "next"] },
      text: "Merges thin the columns out. Whenever neighbouring columns hold at most *d* = {4|d} rectangles between them, the cut is removed, and likewise for rows. The columns now hold {2, 3, 4, 4|columnCounts}.",
      question: {
        prompt: "What will they hold after the merge into #20, and any join that follows?",
        choices: [
          {
            answer: "{2, 2, 4, 4|not columnCounts 4}",
            butNo:
              "That is so for a moment. But then the leftmost columns are thin enough to join.",
          },
          {
            answer: "{2, 6, 4|not columnCounts 4}",
            butNo: "No column may hold more than *d*, or the family could get too wide.",
          },
          { answer: "{4, 4, 4|columnCounts 4}" },
        ],
        reveal:
          "The dotted cut is gone. Cells grow, so rectangles that were kept apart, such as {#18 and #20|inOneCell}, can merge now.",
        picture: { ...run, step: 4, panel: "algorithm" },
      },
    },
    {
      title: "All the way",
      picture: { ...run, step: 8, panel: "steps" },
      text: "Merge, join, and repeat. The algorithm keeps a list of the cells that hold more than one rectangle, and each merge touches only its own column and row and their neighbours.",
      question: {
        prompt: "With *d* fixed, how does the total work grow with the length *n*?",
        choices: [
          { answer: "In proportion to *n*" },
          {
            answer: "Like *n* squared",
            butNo: "It never searches through all pairs. The list hands it the next cell at once.",
          },
        ],
        reveal:
          "There are fewer than *n* merges, and each costs a bounded amount. Here all {15|merges} go through, and the result is {3|runWidth}-wide, within the promised {4|d}.",
        picture: { ...run, step: LAST_STEP, panel: "steps" },
      },
    },
    {
      title: "Getting stuck",
      leadsTo: "4.1",
      picture: spread,
      text: "Here is another text, with *d* = {3|d}. No cell holds more than one rectangle, so there is nothing to merge: the algorithm **stalls**.",
      question: {
        prompt: "What does a stall say about the points?",
        choices: [
          {
            answer: "They are bunched together",
            butNo: "Bunched points would share a cell, and could be merged.",
          },
          { answer: "They fill many cells" },
        ],
        reveal:
          "Each rectangle has a [gridding:shaded cell] to itself. If *d* is large enough, so many cells contain an [grid:*r* × *r* grid]; here it is {3 × 3|foundGrid}. So Algorithm 1 returns a *d*-wide decomposition or a grid.",
        picture: { ...spread, step: 1, beat: 0, cutEvery: 3 },
      },
    },
  ],
};
