import type { Lesson, RunPicture } from "../lesson";
import { FIGURE, WITH_VIEWS } from "./texts";

/** σ occurs just once, so every engine finds the same occurrence. */
const found: RunPicture = {
  ...FIGURE,
  sigma: "2 1 3 5 4",
  shows: ["occurrence"],
};

const avoiding: RunPicture = { ...FIGURE, sigma: "3 1 4 2", step: 6 };

const long: RunPicture = {
  pi: "3 11 10 1 16 2 5 8 15 14 12 13 7 4 6 9",
  step: 8,
  shows: WITH_VIEWS,
};

export const dynamicProgram: Lesson = {
  id: "dp",
  title: "The dynamic program",
  summary: "How a narrow decomposition answers the question about a pattern.",
  emblem: "2 1 3 5 4",
  screens: [
    {
      title: "Sharing out the pattern",
      picture: { ...found, step: 4 },
      text: "The [embedding:ringed points] are an occurrence of σ = {21354|sigma}. At any step each point belongs to the one rectangle that it was merged into, so the occurrence is shared out among the family. #12 was made from #5 and #8.",
      question: {
        prompt: "Which entries of σ belong to #12?",
        choices: [
          {
            answer: "{2 1|not share 12}",
            butNo: "Those are the leftmost entries, and they belong to #9.",
          },
          {
            answer: "{3 5 4|not share 12}",
            butNo: "The highest ringed point was merged into #11.",
          },
          { answer: "{3 4|share 12}" },
        ],
        reveal:
          "A **subproblem** asks this without knowing the occurrence: can these rectangles hold these shares of σ, all in the right order? The paper writes it (*K*, *F*): *K* is the set of rectangles, and *F* gives each its share.",
        picture: { ...found, step: 4, hasSubproblems: true },
      },
    },
    {
      title: "Undo a merge, and it falls apart",
      leadsTo: "5.3",
      picture: { ...found, step: 3, shows: [...WITH_VIEWS, "occurrence"] },
      text: "Rectangles that do not view each other can be solved separately, since their boxes already settle their order, which only has to agree with σ. Here #11 ties {#5, #8 and #9|viewedBy 11 rows} into one subproblem. Now undo the merge that made it.",
      question: {
        prompt: "Into how many separate subproblems does the occurrence fall?",
        choices: [
          {
            answer: "{1|not subproblems 2}",
            butNo:
              "It was only the tall box that viewed the others. A single point views none of them.",
          },
          { answer: "{4|subproblems 2}" },
          {
            answer: "{5|not subproblems 2}",
            butNo: "The entries in #9 stay together until its own merge is undone.",
          },
        ],
        reveal:
          "With #11 undone, they are {#5, #6, #8 and #9|holders}, each by itself. So the program only ever needs sets of rectangles that are **connected** by views, with no more members than σ has entries.",
        picture: { ...found, step: 2, shows: ["occurrence", "next"] },
      },
    },
    {
      title: "Trying every split",
      leadsTo: "5.3",
      picture: avoiding,
      text: "Is σ = {3142|sigma} in π? The last merge joins #13 and #14, so each entry of σ must go to one or the other. We do not know how, so we try every way.",
      question: {
        prompt: "How many ways are there?",
        choices: [
          {
            answer: "{5|not splits}",
            butNo:
              "That counts only cuts from left to right. These boxes overlap, so entries may alternate.",
          },
          { answer: "{16|splits}" },
          {
            answer: "{70|not splits}",
            butNo:
              "That is the number of ways to choose points of π. We only choose a box for each entry.",
          },
        ],
        reveal:
          "Either box for each entry makes {2^4^|splitsAsPower} = {16|splits} ways. {None|workingSplits} works one step earlier, so π avoids {3142|avoided}.",
        picture: { ...avoiding, step: 7, hasSubproblems: true },
      },
    },
    {
      title: "Why narrow means fast",
      leadsTo: "5.1",
      picture: { ...long, shows: ["graph"] },
      text: "Every answer is remembered, so a merge brings new work only for the connected sets that include its new rectangle. Each rectangle has few neighbours in the visibility graph.",
      question: {
        prompt: "With σ and the width fixed, what does a longer text do to the work for one merge?",
        choices: [
          {
            answer: "It grows with *n*",
            butNo:
              "The sets are small and connected, and each rectangle has few neighbours. They cannot reach far.",
          },
          { answer: "It stays bounded" },
        ],
        reveal:
          "The bound depends only on the width *d* and the length ℓ of σ, though steeply. With fewer than *n* merges, the time is in proportion to *n*.",
      },
    },
  ],
};
