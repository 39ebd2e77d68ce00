import type { Lesson, RunPicture } from "../lesson";

const woven: RunPicture = {
  pi: "2 4 1 7 3 8 10 5 6 13 9 14 11 12",
  sigma: "3 2 1",
  why: 0,
};

/** Elimination settles it in three strikes, and the step after those is the near miss. */
const struck: RunPicture = { pi: "3 8 10 9 4 2 1 5 6 7", sigma: "2 1 4 3" };

export const avoiding: Lesson = {
  id: "avoiding",
  title: "Why a text avoids a pattern",
  summary: "Short arguments that rule out every choice of points at once.",
  emblem: woven.pi,
  screens: [
    {
      title: "Too few subsequences",
      picture: woven,
      text: "An occurrence can be pointed at. Its absence needs an argument. Here every point lies in one of {2|runs} rising subsequences, each in its own colour. We are looking for σ = {321|sigma}, which only falls.",
      question: {
        prompt: "How many points of one colour could an occurrence use?",
        choices: [
          { answer: "{1|mostFallingInRun}" },
          {
            answer: "{2|not mostFallingInRun}",
            butNo: "Any pair of one colour rises, and no pair of σ does.",
          },
        ],
        reveal:
          "So at most {2|longestFalling} points fall, like the ringed pair, and σ needs {3|patternLength}. π avoids {321|avoided}, and we did not try a single choice.",
        picture: { ...woven, why: 1 },
      },
    },
    {
      title: "A missing part is enough",
      picture: woven,
      text: "An occurrence of a pattern holds an occurrence of each part of it. So before arguing about a long pattern, look for a short part that π already avoids. This π avoids {321|avoided}.",
      question: {
        prompt: "Which of these must it avoid too?",
        choices: [
          {
            answer: "{3412|not avoided}",
            butNo:
              "No part of it forms {321|sigma}, and the values {7 8 5 6|occurrenceOf 3412} form it.",
          },
          { answer: "{25413|avoided}" },
          {
            answer: "{2413|not avoided}",
            butNo:
              "No part of it forms {321|sigma}, and the values {2 4 1 3|occurrenceOf 2413} form it.",
          },
        ],
        reveal:
          "Its entries [error:{5 4 1|missingPart}] fall, so they form {321|missingPattern}. The rest of the pattern does not matter.",
        picture: { ...woven, sigma: "2 5 4 1 3" },
      },
    },
    {
      title: "Striking out candidates",
      picture: { ...struck, why: 0 },
      text: "Most texts have no such shape. Then use **elimination** (constraint propagation). At first every point is a **candidate** for every entry of σ = {2143|sigma}. But in σ the {1|struckEntry 1} has the {2|neededEntry 1} to its upper left, so its point needs a point there too.",
      question: {
        prompt: "Press a point that this rules out as the {1|struckEntry 1}.",
        task: { press: "struck" },
        reveal:
          "The points with nothing to their upper left form a staircase. All {3|struckCount} are struck out for the {1|struckEntry}, though they may still play other entries.",
        picture: { ...struck, why: 1 },
      },
    },
    {
      title: "One strike leads to another",
      picture: { ...struck, why: 2 },
      text: "The {4|struckEntry} needs a candidate for the {1|neededEntry} to its lower left, and those are fewer now. That leaves it only the points {#8, #9 and #10|candidates}. In turn, the {3|struckEntry 3} needs one of these to its upper left.",
      question: {
        prompt: "How many candidates does the {3|struckEntry 3} keep?",
        choices: [
          { answer: "{0|keptCount 3}" },
          {
            answer: "{2|not keptCount 3}",
            butNo: "#9 and #10 have such a point to their left, but it is lower.",
          },
        ],
        reveal:
          "An entry with no candidate cannot be placed, so π avoids {2143|avoided}. If the strikes run out first, split some entry's candidates with a line, and try each side of it as a separate case.",
        picture: { ...struck, why: 3 },
      },
    },
    {
      title: "A near miss",
      picture: { ...struck, why: 4 },
      text: "The [embedding:ringed points] are the {2 4 3|nearPart} of σ. To complete it, the {1|nearEntry} would have to lie in the [error:red region], which is empty.",
      question: {
        prompt: "Does this picture alone prove that π avoids σ?",
        choices: [
          {
            answer: "Yes",
            butNo: "It rules out only the occurrences that use these very points.",
          },
          { answer: "No" },
        ],
        reveal:
          "It shows how little is lacking: one new point there would create σ. A proof has to cover every choice, as elimination does. In Explore, **Show why** draws such an argument for your own π and σ.",
      },
    },
  ],
};
