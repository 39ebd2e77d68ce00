import type { Lesson } from "../lesson";
import { SHUFFLED } from "./texts";

const pi = "3 2 1 5 6 7 4";

export const patterns: Lesson = {
  id: "patterns",
  title: "Patterns",
  summary: "A permutation as a picture, and the small shapes hidden in it.",
  emblem: pi,
  screens: [
    {
      title: "A permutation is a picture",
      picture: { pi },
      text: "A **permutation** of length *n* puts the first *n* whole numbers in some order. To draw it, give each entry a point: its **position** counts from the left, and its **value** from the bottom. No column and no row holds more than one point.",
      question: {
        prompt: "Which permutation π is drawn here?",
        choices: [
          {
            answer: "{3217456|not pi}",
            butNo:
              "That reads the positions from bottom to top, which gives the inverse. Go from left to right and read each height.",
          },
          { answer: "{3215674|pi}" },
          { answer: "{4765123|not pi}", butNo: "Those are the heights from right to left." },
        ],
        reveal:
          "Read the heights from left to right. The ringed point, for one, is at position {4|markedPositions} and has the value {5|markedValues}.",
        picture: { pi, marks: [4] },
      },
    },
    {
      title: "Only the order counts",
      picture: { pi, marks: [3, 4, 7] },
      text: "Pick some points, neighbours or not, and forget the rest. Number them by height, lowest first, and read those numbers from left to right. What you get is the **pattern** that they form. The [embedding:ringed points] have the values {1 5 4|markedValues}.",
      question: {
        prompt: "Which pattern do they form?",
        choices: [
          { answer: "{132|markedPattern}" },
          {
            answer: "{123|not markedPattern}",
            butNo: "That one rises all the way. Here the last point is lower than the middle one.",
          },
          {
            answer: "{231|not markedPattern}",
            butNo: "That one ends on its lowest point. Here the lowest comes first.",
          },
        ],
        reveal:
          "Lowest, highest, middle. We say that the **text** π **contains** the pattern {132|contained}, and the ringed points are an **occurrence** or **embedding** of it. There are {9|count 132} in all.",
      },
    },
    {
      title: "Avoiding a pattern",
      picture: { pi },
      text: "If no choice of points forms a pattern, π **avoids** it. One occurrence is enough to show that a pattern is there. To show that it is not, every choice must be ruled out.",
      question: {
        prompt: "Which of these does π avoid?",
        choices: [
          { answer: "{321|not avoided}", butNo: "The entries {3 2 1|occurrenceOf 321} form it." },
          {
            answer: "{1234|not avoided}",
            butNo: "The entries {1 5 6 7|occurrenceOf 1234} form it.",
          },
          { answer: "{4321|avoided}" },
        ],
        reveal:
          "Points picked from left to right, neighbours or not, are a **subsequence**. The longest one that falls has only {3|longestFalling} points, ringed here. Few patterns have so short an argument.",
        picture: { pi, marks: [1, 2, 3] },
      },
    },
    {
      title: "Too many choices to try",
      picture: { pi: SHUFFLED, sigma: "2 5 3 1 4" },
      text: "Here are {60|length} points in random order. Do they contain the pattern σ = {25314|sigma}? The plain way to find out is to try every choice of {5|patternLength} points.",
      question: {
        prompt: "How many choices are there?",
        choices: [
          {
            answer: "{300|not choices}",
            butNo:
              "That is the length of π times the length of σ. But the choices for the points multiply; they do not add up.",
          },
          {
            answer: "{35,154|not choices}",
            butNo: "That is only the number of choices that do form σ: {35,154|count}.",
          },
          { answer: "{5,461,512|choices}" },
        ],
        reveal:
          "One of them is [embedding:ringed]. For a fixed pattern of length ℓ, their number grows like *n*^ℓ^. Sylvain Guillemot and Dániel Marx showed that time in proportion to *n* is enough. The next lessons build their method, and the measure that it rests on: width.",
        picture: { pi: SHUFFLED, sigma: "2 5 3 1 4", shows: ["occurrence"] },
      },
    },
  ],
};
