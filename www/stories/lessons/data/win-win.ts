import type { Lesson, RunPicture } from "../lesson";
import { FIGURE, SKEW_MERGED, STALLED } from "./texts";

const stalled: RunPicture = { ...STALLED, sigma: "2 4 1 3" };

const avoiding: RunPicture = {
  pi: SKEW_MERGED,
  sigma: "2 1 4 3",
  strategy: "gridding",
  d: 6,
  r: 4,
  shows: ["gridding"],
};

export const winWin: Lesson = {
  id: "win-win",
  title: "The win/win argument",
  summary: "Wide or narrow, either way the answer is at hand.",
  emblem: SKEW_MERGED,
  screens: [
    {
      title: "If it stalls, we win",
      picture: stalled,
      text: "Now put the pieces together. To look for σ = {2413|sigma}, run Algorithm 1 and ask for a grid whose side is the length of σ. On this text it stalls, and hands back a [grid:{4 × 4|foundGrid} grid].",
      question: {
        prompt: "What is left to do?",
        choices: [
          {
            answer: "Run the dynamic program",
            butNo: "It needs a whole narrow decomposition, and we have none. Nor do we need one.",
          },
          {
            answer: "Search among the grid's points",
            butNo: "There is no need to search. The entries of σ say which cells to take.",
          },
          { answer: "Nothing: read σ off the grid" },
        ],
        reveal:
          "A grid contains every pattern as long as its side, so π contains [embedding:{2413|contained}]. The very thing that blocks the decomposition answers the question.",
        picture: { ...stalled, shows: ["occurrence"] },
      },
    },
    {
      title: "If it finishes, we win too",
      picture: avoiding,
      text: "This text, shaped like an X, happens to avoid σ = {2143|avoided}. Run Algorithm 1 again, asking for the same size of grid.",
      question: {
        prompt: "Can it come back with a grid?",
        choices: [
          {
            answer: "{Yes|not hasGridForPattern}",
            butNo: "That grid would contain σ, and then so would π.",
          },
          { answer: "{No|hasGridForPattern}" },
        ],
        reveal:
          "A grid would contain σ. So once *d* is large enough it has to finish, and the dynamic program takes over on its decomposition. It follows that all the texts that avoid a given pattern have **bounded width**, however long they are.",
        picture: { ...avoiding, step: 12, panel: "steps" },
      },
    },
    {
      title: "Narrow does not mean no",
      leadsTo: "1.1",
      picture: { pi: FIGURE.pi, sigma: "2 4 1 3" },
      text: "A very wide text contains σ. It is tempting to turn that round. Here is the text from the lesson on width, whose width is {2|width}.",
      question: {
        prompt: "Does so small a width tell us that it avoids {2413|sigma}?",
        choices: [
          {
            answer: "{Yes|not avoids}",
            butNo:
              "Width rules out only the patterns that are wider than the text, and this one is not.",
          },
          { answer: "{No|avoids}" },
        ],
        reveal:
          "It contains it {7|count} times. A narrow text may go either way, which is why the dynamic program is needed. Both branches take time in proportion to *n* for a fixed σ, and that is the paper's main theorem.",
        picture: { pi: FIGURE.pi, sigma: "2 4 1 3", shows: ["occurrence"] },
      },
    },
    {
      title: "The price of a guarantee",
      leadsTo: "4.2",
      picture: { ...stalled, shows: ["gridding"] },
      text: "Here Algorithm 1 used *d* = {6|d}, and was lucky to find its grid. To **guarantee** a {4 × 4|foundGrid} grid at every stall, the proof needs a far larger *d*.",
      question: {
        prompt: "Take a guess: how large is the paper's *d* for this grid?",
        choices: [
          {
            answer: "{384|not paperD}",
            butNo:
              "That is what it takes for a mere {2 × 2|gridForPaperD 384} grid: one cut each way, and a point in every cell.",
          },
          {
            answer: "{27,216|not paperD}",
            butNo: "That is enough only for a {3 × 3|gridForPaperD 27216} grid.",
          },
          { answer: "{1,863,680|paperD}" },
        ],
        reveal:
          "Any text on a screen would fit in a single cell. The time is linear in *n*, with a vast factor that depends on σ alone: the problem is **fixed-parameter tractable**. In practice this page starts from a small *d*, and raises it when a stall yields no grid.",
      },
    },
  ],
};
