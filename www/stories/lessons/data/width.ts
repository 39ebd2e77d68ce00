import type { Lesson, RunPicture } from "../lesson";
import { FIGURE, WITH_VIEWS } from "./texts";

const narrow: RunPicture = {
  pi: FIGURE.pi,
  // biome-ignore format: one decomposition, one line
  merges: [[3, 4], [1, 2], [5, 10], [6, 9], [11, 12], [7, 8], [13, 14]],
  step: 4,
  shows: WITH_VIEWS,
};

const windmill = "2 4 1 3";

export const width: Lesson = {
  id: "width",
  title: "Width",
  summary: "Of a family, of a decomposition, and of the permutation itself.",
  emblem: windmill,
  screens: [
    {
      title: "How wide is a family?",
      picture: { ...FIGURE, step: 3, shows: WITH_VIEWS },
      text: "A family is *d*-**wide** if each of its rectangles views **fewer than** *d* others [xView:in its columns], and fewer than *d* [yView:in its rows]. Here #11 views the most: {3|mostViews}, in its rows.",
      question: {
        prompt: "What is the least *d* for which this family is *d*-wide?",
        choices: [
          {
            answer: "{3|not familyWidth}",
            butNo: "The count must be fewer than *d*, and {3|mostViews} is not fewer than itself.",
          },
          { answer: "{4|familyWidth}" },
          {
            answer: "{5|not familyWidth}",
            butNo: "That is the number of rectangles. Only the views of the busiest one count.",
          },
        ],
        reveal:
          "It is always one more than the most that any rectangle views. So the bare points at the start, which view nothing, are {1|familyWidth 0}-wide.",
      },
    },
    {
      title: "How wide is a decomposition?",
      picture: { ...FIGURE, shows: [...WITH_VIEWS, "next"], panel: "steps" },
      text: "A decomposition is *d*-wide if **every** family on its way is. The bars below give the width of the family after each merge. Press Play and watch the views come and go.",
      question: {
        prompt: "What is the least *d* for which this decomposition is *d*-wide?",
        choices: [
          {
            answer: "{1|not runWidth}",
            butNo:
              "Every decomposition starts and ends that narrow. It is the families in between that count.",
          },
          {
            answer: "{3|not runWidth}",
            butNo: "That holds for all its families but one, and a single exception decides.",
          },
          { answer: "{4|runWidth}" },
        ],
        reveal: "The worst moment decides, however brief. Here it comes when #11 is made.",
        picture: { ...FIGURE, step: 3, shows: WITH_VIEWS, panel: "steps" },
      },
    },
    {
      title: "How wide is a permutation?",
      picture: { ...FIGURE, step: 3, shows: WITH_VIEWS },
      text: "The same points can be merged in many orders. The **width of a permutation** is the width of its **narrowest** decomposition. We have seen one that is {4|runWidth}-wide.",
      question: {
        prompt: "What does that tell us about the width of π?",
        choices: [
          {
            answer: "It is {exactly 4|not widthIs}",
            butNo: "Nothing says that we chose well. The tall box #11 looks like a mistake.",
          },
          {
            answer: "It is {at least 4|not widthIs}",
            butNo: "Width takes the best order, and the best is no worse than the one we saw.",
          },
          { answer: "It is {at most 4|widthIs}" },
        ],
        reveal:
          "A decomposition only ever gives an upper bound. Here is a better order for the same points. The most that a rectangle ever views on an axis is {1|mostViewsInRun}, so it is {2|runWidth}-wide.",
        picture: { ...narrow, panel: "steps" },
      },
    },
    {
      title: "Proving that no order is better",
      leadsTo: "3.3",
      picture: { pi: windmill, named: [1, 2, 3, 4] },
      text: "A lower bound must hold for every order, so look at what they all have: a first merge. Its box views each point that lies between the merged pair, in position or in value. Take {2413|pi}.",
      question: {
        prompt: "Press the pair whose box views the fewest. Can it view nothing?",
        task: { press: "bestFirstMerge" },
        reveal:
          "{No|hasFreeMerge}. Every first box views at least {1|leastFirstViews} point, so the width is at least {2|closest}. In general a pair is *d*-**close** if fewer than *d* points lie between them on each axis, and a *d*-wide decomposition must begin with such a pair.",
        picture: { pi: windmill, merges: [[1, 2]], step: 1, shows: WITH_VIEWS },
      },
    },
    {
      title: "A pattern is never wider than its text",
      leadsTo: "3.2",
      picture: { pi: FIGURE.pi, marks: [1, 3, 7, 8] },
      text: "Delete some points, and merge the rest in the old order. Boxes can only shrink or vanish, so nothing views more than before. Our π has a {2|width}-wide decomposition, and its [embedding:ringed points] form {2413|markedPattern}.",
      question: {
        prompt: "So what is the width of π?",
        choices: [
          {
            answer: "{1|not width}",
            butNo:
              "Then the ringed points could be merged with no views, and we saw that they cannot.",
          },
          { answer: "{2|width}" },
          {
            answer: "{4|not width}",
            butNo: "That was the width of one poor decomposition, not of the permutation.",
          },
        ],
        reveal:
          "The decomposition shows that it is at most {2|runWidth}, and the pattern that it is at least {2|widthOf 2413}. That is how a width is proved: good merges from above, and an obstacle from below.",
        picture: { ...narrow, marks: [1, 3, 7, 8], panel: "steps" },
      },
    },
  ],
};
