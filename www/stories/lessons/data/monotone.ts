import type { Lesson, RunPicture } from "../lesson";
import { WITH_NEXT, WITH_VIEWS } from "./texts";

const cross: RunPicture = {
  pi: "19 2 4 6 18 16 13 11 9 7 8 10 12 5 14 15 3 17 1 20",
  strategy: "monotone",
};

const braid: RunPicture = {
  pi: "3 23 4 6 7 19 18 13 5 11 8 14 2 15 16 9 10 12 20 17 21 22 1 24",
  strategy: "monotone",
};

export const monotone: Lesson = {
  id: "monotone",
  title: "*t*-monotone texts",
  summary: "A few rising and falling subsequences are narrow, however they are woven.",
  emblem: cross.pi,
  screens: [
    {
      title: "Subsequences woven together",
      picture: { pi: cross.pi },
      text: "A subsequence is **monotone** if it only rises from left to right, or only falls. Its points need not be neighbours. A text is *t*-**monotone** if *t* of them take in all of its points.",
      question: {
        prompt: "What is the least *t* for this text?",
        choices: [
          { answer: "{1|not runs}", butNo: "The text both rises and falls." },
          { answer: "{2|runs}" },
          {
            answer: "{4|not runs}",
            butNo: "Subsequences may cross. Each arm of the picture carries on past the middle.",
          },
        ],
        reveal:
          "One rises and one falls, each in its own colour; the plot calls them runs, for short. Yet the text is not separable: the [embedding:ringed points] form {2413|contained}.",
        picture: { ...cross, sigma: "2 4 1 3", shows: ["occurrence"] },
      },
    },
    {
      title: "Merge along the subsequences",
      leadsTo: "7.1",
      picture: { ...cross, step: 11, shows: WITH_NEXT },
      text: "Merge only rectangles that follow each other in the same subsequence. Then each stays a staircase of boxes.",
      question: {
        prompt: "How many boxes of its own subsequence can the new box #32 view?",
        choices: [
          { answer: "{0|viewsInOwnRun}" },
          {
            answer: "{2|not viewsInOwnRun}",
            butNo:
              "The steps before and after it lie off its corners, in other columns and other rows.",
          },
        ],
        reveal:
          "All that it views comes from other subsequences. Among all such merges, there is always one that views little.",
        picture: { ...cross, step: 12, shows: WITH_VIEWS, panel: "steps" },
      },
    },
    {
      title: "A bound without *n*",
      leadsTo: "7.1",
      picture: braid,
      text: "Counting with care, there is always a merge that keeps the family {(6*t* − 5)|monotoneBound}-wide. The length of the text does not come into it. This text has *t* = {3|runs}, which makes the bound {13|runBound}.",
      question: {
        prompt: "So what do we know about its width?",
        choices: [
          { answer: "It is {at most 13|widthIs}" },
          {
            answer: "It is {exactly 13|not widthIs}",
            butNo: "The bound covers the worst weave. Most are far tamer.",
          },
          {
            answer: "It is {at least 3|not widthIs}",
            butNo:
              "Many subsequences need not make a text wide. A separable text can need any number of them.",
          },
        ],
        reveal:
          "Merging along them turns out {4|runWidth}-wide at its widest step, and the true width is {2|width}. Even the bound is tiny beside the *d* that Algorithm 1 needs.",
        picture: { ...braid, step: 12, shows: WITH_VIEWS, panel: "steps" },
      },
    },
    {
      title: "A shortcut for matching",
      leadsTo: "7.6",
      picture: { ...braid, sigma: "3 1 4 2" },
      text: "With the subsequences in hand we can do without boxes. To look for σ = {3142|sigma}, first guess which of the {3|runs} colours each of its entries comes from.",
      question: {
        prompt: "How many guesses are there?",
        choices: [
          {
            answer: "{12|not guesses}",
            butNo: "Each entry chooses its colour freely, so the choices multiply.",
          },
          {
            answer: "{64|not guesses}",
            butNo: "That lets each colour choose an entry. It is the entries that choose a colour.",
          },
          { answer: "{81|guesses}" },
        ],
        reveal:
          "After a guess, each entry can only slide along its subsequence, and each demand of σ reads: if this entry is that far along, the other must be so far. Such demands make a 2SAT problem, which is quick to solve and needs little memory.",
        picture: { ...braid, sigma: "3 1 4 2", shows: ["occurrence"] },
      },
    },
  ],
};
