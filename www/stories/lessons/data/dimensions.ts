import type { GraphPicture, Lesson } from "../lesson";

const graph: GraphPicture = {
  parts: "2,2,2",
  edges: "1-3,1-6,2-3,2-4,2-5,3-5,4-6",
  as: "plane",
  panel: "graph",
};

const broken: GraphPicture = { ...graph, edges: "1-3,1-6,2-3,2-4,2-5,4-6" };

const small: GraphPicture = { parts: "2,2", edges: "1-3,1-4,2-4", as: "space", turn: 60 };

export const dimensions: Lesson = {
  id: "dimensions",
  title: "Why {three|dimensions} dimensions are hard",
  summary: "A graph becomes a permutation, and a clique becomes an embedding.",
  emblem: "7 4 1 8 5 2 9 6 3",
  screens: [
    {
      title: "A problem believed to be hard",
      picture: { ...graph, as: "graph", panel: undefined },
      text: "Leave permutations aside for a moment. This graph has {3|parts} parts. We want a **clique**: a vertex from each part, all joined to each other. This problem is **W[1]-hard**: it is thought that as the parts grow in number, so must the exponent of the running time.",
      question: {
        prompt: "Which vertices form a clique?",
        choices: [
          { answer: "{1, 3, 5|not clique}", butNo: "The edge {1–5|missingEdge} is missing." },
          { answer: "{2, 4, 6|not clique}", butNo: "The edge {2–6|missingEdge} is missing." },
          { answer: "{2, 3, 5|clique}" },
        ],
        reveal:
          "The plot is now this very graph, written as a permutation of {345|length} points. The clique lights up in it as an [embedding:embedding].",
        picture: graph,
      },
    },
    {
      title: "Edges become points",
      picture: graph,
      text: "Each vertex owns {3|lanes} columns and as many rows, its **lanes**. Wherever a column meets a row there is a point. But where the grey middle lanes cross, there is a large point if their vertices are joined by an edge, or are the same vertex, and otherwise none.",
      question: {
        prompt: "How many points vanish if the edge {3–5|edge} is removed?",
        choices: [
          {
            answer: "{1|not pointsPerEdge}",
            butNo: "One end's column crosses the other's row, and also the other way round.",
          },
          { answer: "{2|pointsPerEdge}" },
          {
            answer: "{18|not pointsPerEdge}",
            butNo: "Only the middle lanes carry edges. The points around them stay.",
          },
        ],
        reveal:
          "Their yellow cells mirror each other across the diagonal. With them goes the clique, and the embedding too.",
        picture: { ...broken, litPair: [2, 4], panel: "editor" },
      },
    },
    {
      title: "Classes keep the pattern honest",
      leadsTo: "6.1",
      picture: { ...broken, showsClass: true, panel: undefined },
      text: "The pattern is a full {10 × 10|patternGrid} grid. Each of its entries may use only a given set of points, its [xView:class], such as the ringed ones. The first column and row force it to choose a vertex in each part, and its middle lanes. Within a part only a vertex with itself has a point, so both choose the same vertex.",
      question: {
        prompt: "Without the classes, would this text contain the pattern?",
        choices: [
          { answer: "{Yes|containsWithoutClasses}" },
          {
            answer: "{No|not containsWithoutClasses}",
            butNo: "The pattern could then skip every middle lane, and never meet a hole.",
          },
        ],
        reveal:
          "It could skip the middle lanes. So here the win/win argument fails: the text is full of grids, but with classes a grid no longer gives the answer.",
      },
    },
    {
      title: "One more axis does the work of the classes",
      leadsTo: "6.2",
      picture: { ...small, hidesSolution: true },
      text: "This is a smaller graph's text. Give each point a height *z*. Stack the classes in the order of their entries, and make [xView:each class fall] in *z* from left to right. Make the pattern **rise** in *z* all the way. Then forget the classes. The slider turns the box.",
      question: {
        prompt: "How many points of one class can an embedding use?",
        choices: [
          { answer: "{1|usedPerClass}" },
          {
            answer: "{3|not usedPerClass}",
            butNo: "Any pair from one class falls, and every pair of the pattern rises.",
          },
        ],
        reveal:
          "From the side, the [embedding:embedding] climbs through the falling classes. There are {49|classes} of them and {49|patternLength} entries, so it must take each in turn, just as the classes demanded. So plain pattern matching in {three|dimensions} dimensions finds cliques, and is W[1]-hard too.",
        picture: { ...small, turn: 90 },
      },
    },
  ],
};
