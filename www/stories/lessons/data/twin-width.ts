import type { Lesson, RunPicture } from "../lesson";
import { FIGURE, WITH_NEXT, WITH_VIEWS } from "./texts";

const graph: RunPicture = { ...FIGURE, panel: "trigraph" };

export const twinWidth: Lesson = {
  id: "twin-width",
  title: "How this became twin-width",
  summary: "The same merges on a graph, with red edges in place of views.",
  emblem: "2 1 4 3 6 5",
  screens: [
    {
      title: "From points to a graph",
      picture: { ...graph, named: [1, 2, 3, 4, 5, 6, 7, 8] },
      text: "Make each point a vertex, and join a pair if the left point is the higher: an **inversion**. Vertices are **twins** if every other vertex is joined to both or to neither.",
      question: {
        prompt: "Press a pair of twins in the plot.",
        task: { press: "twins" },
        reveal:
          "{#1 and #2|twins} are twins, and so are {#3 and #4|twins}. **Contracting** twins into a single vertex loses nothing, just like a merge whose box views nothing.",
        picture: { ...graph, step: 2, named: [5, 6, 7, 8] },
      },
    },
    {
      title: "Red edges record what is lost",
      picture: { ...graph, step: 2, shows: WITH_NEXT, named: [5, 6, 7, 8] },
      text: "Now contract #6 and #7, which are not twins. A vertex joined to both keeps a black edge. A vertex joined to only one of them gets a [error:red edge], which means: it depends.",
      question: {
        prompt: "In the plot, press each one that will get a red edge to the new vertex.",
        task: { press: "redNeighbours", of: 11 },
        reveal:
          "Its {3|redEdges 3} red edges go to {#5, #8 and #9|redNeighbours 11}: the very rectangles that #11 views {in its rows|viewsAreRed 11}.",
        picture: { ...graph, step: 3, shows: WITH_VIEWS, named: [5, 8] },
      },
    },
    {
      title: "Twin-width",
      leadsTo: "twin-width",
      picture: { ...graph, step: 4 },
      text: "Contract a graph down to one vertex, keeping the most red edges at any vertex as low as you can. That number is its **twin-width**. It needs no coordinates, so every graph has one.",
      question: {
        prompt: "Can a red edge join rectangles that do not view each other?",
        choices: [
          {
            answer: "{Yes|not redWithoutView}",
            butNo: "Such boxes lie corner to corner, so all their pairs are inversions or none is.",
          },
          { answer: "{No|redWithoutView}" },
        ],
        reveal:
          "Their boxes settle every pair alike. So few views mean few red edges. Contract π's orders, by position and by value, in place of this graph, and the red edges are exactly the views.",
      },
    },
    {
      title: "What came of it",
      leadsTo: "twin-width",
      picture: { ...FIGURE, step: 4, shows: WITH_VIEWS },
      text: "In {2020|cited twin-width} Bonnet, Kim, Thomassé and Watrigant defined twin-width, and named this width of permutations as their inspiration. It is bounded on planar graphs and many other classes. On those, any fixed first-order property, such as containing a given small graph, can be tested in linear time, with one proviso.",
      question: {
        prompt: "What does their algorithm need besides the graph?",
        choices: [
          { answer: "Good contractions" },
          {
            answer: "A drawing in the plane",
            butNo: "Red edges have taken over from the geometry.",
          },
          {
            answer: "Nothing",
            butNo: "Like our dynamic program, it works along a sequence that it has to be given.",
          },
        ],
        reveal:
          "For permutations, Algorithm 1 supplies the merges. For graphs the best are hard to find: even deciding whether the twin-width is at most {4|cited hardness} is NP-complete.",
      },
    },
  ],
  citations: [
    {
      key: "twin-width",
      reference:
        "Bonnet, Kim, Thomassé, Watrigant: Twin-width I: tractable FO model checking (2020)",
      url: "https://arxiv.org/abs/2004.14789",
    },
    {
      key: "hardness",
      reference: "Bergé, Bonnet, Déprés: Deciding twin-width at most 4 is NP-complete (2022)",
      url: "https://doi.org/10.4230/LIPIcs.ICALP.2022.18",
    },
  ],
};
