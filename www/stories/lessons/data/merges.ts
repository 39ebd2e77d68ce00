import type { Lesson } from "../lesson";
import { FIGURE, WITH_NEXT, WITH_VIEWS } from "./texts";

export const merges: Lesson = {
  id: "merges",
  title: "Merges and views",
  summary: "Points grow into rectangles, and rectangles get in each other's way.",
  emblem: FIGURE.pi,
  screens: [
    {
      title: "Merging",
      picture: { ...FIGURE, shows: WITH_NEXT, named: [1, 2, 3, 4, 5, 6, 7, 8] },
      text: "Think of each point as a tiny rectangle, named by its position. Together they are a **family**. A **merge** takes any pair of rectangles out of the family and puts in the smallest box around both. The first merge takes #1 and #2. Here the dashed box shows it.",
      question: {
        prompt: "How many merges turn these {8|length} points into a single rectangle?",
        choices: [
          {
            answer: "{4|not merges}",
            butNo: "That pairs up the points, but leaves several rectangles still to merge.",
          },
          { answer: "{7|merges}" },
          {
            answer: "{8|not merges}",
            butNo: "The family stops at a single rectangle, not at none.",
          },
        ],
        reveal:
          "Each merge shrinks the family by one, and the new rectangle takes the next free name: here #9. A sequence of merges that ends in a single rectangle is a **decomposition**. Press Play to watch this one.",
        picture: { ...FIGURE, step: 1, shows: WITH_NEXT, panel: "steps" },
      },
    },
    {
      title: "Views",
      picture: { ...FIGURE, step: 3 },
      text: "A rectangle **views** another [xView:in its columns] if some vertical line meets both, and [yView:in its rows] if some horizontal line does. Distance does not matter, and nothing blocks the view. Points that are not yet merged count as rectangles too.",
      question: {
        prompt: "Press each one that #11 views in its rows.",
        task: { press: "viewed", by: 11, axis: 1 },
        reveal:
          "Its [yView:band of rows] meets {#5, #8 and #9|viewedBy 11 rows}. Its [xView:band of columns] holds nothing else, so there it views {0|views 11 columns}. The counts for columns and for rows are always kept apart.",
        picture: { ...FIGURE, step: 3, named: [5, 8], shows: WITH_VIEWS },
      },
    },
    {
      title: "A merge can also clear the view",
      picture: { ...FIGURE, step: 3, named: [5, 8], shows: WITH_NEXT, bandsOf: 11 },
      text: "Larger boxes tend to view more. But a merge also changes what the others view. At present #11 views {3|views 11 rows} in its rows, and #5 and #8 are next to merge.",
      question: {
        prompt: "How many will #11 view in its rows after that?",
        choices: [
          { answer: "{2|views 11 rows 4}" },
          {
            answer: "{3|not views 11 rows 4}",
            butNo: "We count rectangles, not the points in them. #5 and #8 become a single one.",
          },
          {
            answer: "{4|not views 11 rows 4}",
            butNo: "The new box replaces #5 and #8. It does not come on top of them.",
          },
        ],
        reveal:
          "Only {#9 and #12|viewedBy 11 rows} are left. Notice that #12 runs right across #11: rectangles may overlap, and then they view each other both ways.",
        picture: { ...FIGURE, step: 4, bandsOf: 11 },
      },
    },
    {
      title: "Why views matter",
      leadsTo: "3.1",
      picture: { ...FIGURE, step: 4 },
      text: "A pattern depends only on which point is left of which, and which is above which. Suppose you could see the boxes but not the points in them.",
      question: {
        prompt:
          "Press a pair for which you could still tell how each point of one lies to each point of the other.",
        task: { press: "apart" },
        reveal:
          "Take {#9 and #10|apart}: all of the one is above and to the right of all of the other. Boxes hide information only where they view each other. The **visibility graph** joins just those pairs, and we want it sparse.",
        picture: { ...FIGURE, step: 4, shows: ["graph"] },
      },
    },
  ],
};
