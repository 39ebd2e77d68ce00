// What a lesson is made of. As on the page, positions, values and rectangles count from 1.
// To add one, write a file in data/ and list it in data/index.ts.
//
// Each number in its prose is a claim about the picture beside it: `{1|views 5 rows}` shows "1", and
// says that rectangle 5 views one other in its rows. `npm test -- page lesson-facts` puts every claim
// to the core. It fails on a false claim, on a wrong answer that is true, and on any number outside a
// claim but "one" and the ordinals. The facts are in tests/lessons. A figure from another paper is
// written `{2020|cited KEY}`, and must appear in that entry of the lesson's `citations`.
//
// No screen may need scrolling at 1280×720, which tests/lessons.spec.ts checks.
import type { Prose } from "../prose";
import type { Graph, Pair } from "../reduction/graph";

/** A run in the plot. */
export interface RunPicture {
  /** Values, separated by spaces. */
  pi: string;
  sigma?: string;
  /** By default the greedy one, which comes at once. */
  strategy?: string;
  d?: number;
  r?: number;
  /** Pairs of rectangles, which take the strategy's place. */
  merges?: readonly (readonly [number, number])[];
  step?: number;
  /** Which beat of Algorithm 1's step, from 0. By default its last. */
  beat?: number;
  /** The layers that are on. */
  shows?: readonly ("views" | "next" | "gridding" | "occurrence" | "graph")[];
  /** The positions of points to ring. */
  marks?: readonly number[];
  /** Points to tag with their names, besides those that the words name. */
  named?: readonly number[];
  /** Draws a cut after every so many positions, and values. */
  cutEvery?: number;
  /** Numbers the rows between those cuts. */
  numbersRows?: boolean;
  /** Draws a cut after every so many positions only. */
  stripsOf?: number;
  /** The step of "Show why" for the avoided σ. */
  why?: number;
  /** Draws the columns and rows of this rectangle. */
  bandsOf?: number;
  /** Shows how the dynamic program shares σ out at this step. */
  hasSubproblems?: boolean;
  /** Plots the measured bounds on the width of random texts, in place of π. */
  plotsBounds?: boolean;
  /** What stands beneath the words. */
  panel?: "steps" | "algorithm" | "trigraph";
}

/** A graph, or the permutation that it becomes. */
export interface GraphPicture extends Graph {
  as: "graph" | "plane" | "space";
  /** Degrees from the front of the box to its side. */
  turn?: number;
  hidesSolution?: boolean;
  showsClass?: boolean;
  litPair?: Pair;
  /** The graph beneath the words, to look at or to change. Without it, the pattern is there. */
  panel?: "graph" | "editor";
}

export type Picture = RunPicture | GraphPicture;

export function isGraph(picture: Picture): picture is GraphPicture {
  return "parts" in picture;
}

export interface Choice {
  answer: Prose;
  /** Why it is wrong. The right answer has none. */
  butNo?: Prose;
}

interface Asking {
  prompt: Prose;
  reveal: Prose;
  /** Takes the place of the screen's picture once the answer is revealed. */
  picture?: Picture;
}

/** What is to be pressed in the picture. The core judges it, in tasks.ts. */
export type Task =
  | { press: "viewed"; by: number; axis: number }
  | { press: "redNeighbours"; of: number }
  | { press: "apart" | "bestFirstMerge" | "inOneCell" | "twins" | "firstEntry" | "struck" };

/** A question about the picture is answered in it. Any other has choices. */
export type Question = Asking &
  ({ choices: readonly Choice[]; task?: never } | { task: Task; choices?: never });

export interface Screen {
  title: Prose;
  picture: Picture;
  text: Prose;
  question: Question;
  /** The result of the paper that it leads to. */
  leadsTo?: string;
}

/** The numbers of the points and rectangles that a screen names, before or after its reveal. */
export function namesOn({ text, question }: Screen, revealed: boolean): number[] {
  const answers = (question.choices ?? []).flatMap(({ answer, butNo = "" }) => [answer, butNo]);
  const words = [text, question.prompt, ...answers, revealed ? question.reveal : ""].join(" ");
  return Array.from(words.matchAll(/#(\d+)/g), (name) => Number(name[1]));
}

/** Where a figure comes from that the core cannot compute. */
interface Citation {
  key: string;
  reference: string;
  url: string;
}

export interface Lesson {
  /** Its name in the link. */
  id: string;
  title: Prose;
  summary: Prose;
  /** Values, separated by spaces, to draw small in the list of lessons. */
  emblem: string;
  screens: readonly Screen[];
  citations?: readonly Citation[];
}

/** A picture's `pi` or an emblem as 0-based values. */
export function valuesOf(text: string): number[] {
  return text.split(" ").map((value) => Number(value) - 1);
}
