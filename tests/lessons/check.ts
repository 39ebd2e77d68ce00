// Finds what is wrong with a lesson. A number can stand only in a claim, and each claim is checked.
import { PALETTES } from "../../www/picture/palette";
import { isGraph, namesOn } from "../../www/stories/lessons/lesson";
import { MARK } from "../../www/stories/prose";
import * as ofBounds from "./bound-facts";
import { numbersIn, recorded } from "./core";
import * as ofGraphs from "./graph-facts";
import * as ofRuns from "./run-facts";
import * as ofAvoiding from "./why-facts";

/** "One" is left out: it is needed as a pronoun. */
const NUMBER_WORDS = "zero one two three four five six seven eight nine ten".split(" ");
const LOOSE_NUMBER = new RegExp(
  `\\p{N}|\\b(${NUMBER_WORDS.toSpliced(1, 1).join("|")}|eleven|twelve|\\w+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|half|twice|thrice|dozen|hundred|thousand|[mb]illion)s?\\b`,
  "iu",
);
/** Names that happen to hold a digit. */
const NAMES = /Algorithm 1|2SAT|W\[1\]/g;

function shows(shown, value) {
  if (Array.isArray(value))
    return [value.join(""), value.join(" "), value.join(", ")].includes(shown);
  if (shown === "None") return value === 0;
  return shown.replaceAll(",", "") === String(value) || shown === NUMBER_WORDS[value];
}

/** Whether a claim holds, and what the core found. */
function weigh({ lesson, picture, subject }, shown, [name, ...args]) {
  if (name === "cited") {
    const { reference } = lesson.citations.find(({ key }) => key === args[0]);
    return [numbersIn(reference).includes(Number(shown)), reference];
  }
  const tables = isGraph(picture) ? [ofGraphs] : [ofRuns, ofBounds, ofAvoiding];
  const [VALUES, PROPERTIES] = ["VALUES", "PROPERTIES"].map((kind) =>
    Object.assign({}, ...tables.map((table) => table[kind])),
  );
  if (name in PROPERTIES) {
    const holds = PROPERTIES[name](subject, shown, ...args);
    return [holds, holds];
  }
  if (!(name in VALUES)) throw new Error("there is no such fact");
  const value = VALUES[name](subject, ...args);
  return [shows(shown, value), value];
}

function claimFaults(on, { shown, fact }, isWrongAnswer) {
  const claim = `{${shown}|${fact}}`;
  if (fact.startsWith("not ") !== isWrongAnswer)
    return [`${claim}: "not" belongs in wrong answers, and only there`];
  try {
    const [holds, found] = weigh(
      on,
      shown.replaceAll("*", ""),
      fact.replace(/^not /, "").split(" "),
    );
    return holds === !isWrongAnswer ? [] : [`${claim}: the core says ${found}`];
  } catch (error) {
    return [`${claim}: ${error.message}`];
  }
}

/** Whatever is named must be drawn: a point, a rectangle of the family, or a merge's outline. */
function nameFaults({ picture, subject }, label) {
  const { last, next, picture: drawn } = subject.frame();
  const shows = (layer) => picture.shows?.includes(layer);
  const boxes = [
    ...drawn.rectangles,
    ...((picture.hasSubproblems ? last?.parts : undefined) ?? []),
    ...(shows("next") && next ? [next.made] : []),
  ];
  const isDrawn = label < subject.pi.length || boxes.some((box) => box.label === label);
  return isDrawn ? [] : [`#${label + 1} is not in the picture`];
}

function markFaults(on, mark, isWrongAnswer) {
  if (mark.startsWith("#")) return nameFaults(on, Number(mark.slice(1)) - 1);
  const [shown, fact = ""] = mark.slice(1, -1).split("|");
  if (mark.startsWith("{")) return claimFaults(on, { shown, fact }, isWrongAnswer);
  const [, role, coloured] = /^\[(\w+):(.*)\]$/.exec(mark) ?? [];
  if (role && !(role in PALETTES.light)) return [`there is no colour ${role}`];
  const styled = mark.startsWith("**") ? mark.slice(2, -2) : mark.slice(1, -1);
  return proseFaults(on, coloured ?? styled, isWrongAnswer);
}

function proseFaults(on, prose, isWrongAnswer = false) {
  return prose.split(MARK).flatMap((piece, index) => {
    if (index % 2) return markFaults(on, piece, isWrongAnswer);
    const words = piece.replace(NAMES, "");
    if (/[{}|*^#[\]]/.test(words)) return [`broken markup in "${piece}"`];
    return LOOSE_NUMBER.test(words) ? [`a number outside a claim in "${piece}"`] : [];
  });
}

function about(lesson, picture) {
  return {
    lesson,
    picture,
    subject: isGraph(picture) ? ofGraphs.reduced(picture) : recorded(picture),
  };
}

/** The reveal speaks of its own picture, and all else of the screen's. */
export function faultsOf(lesson) {
  const opening = about(lesson, lesson.screens[0].picture);
  const ofScreens = lesson.screens.flatMap(({ title, text, picture, question }) => {
    const [asked, answered] = [picture, question.picture ?? picture].map((at) => about(lesson, at));
    const { prompt, choices = [], task, reveal } = question;
    const right = choices.filter(({ butNo }) => !butNo).length;
    return [
      ...[title, text, prompt].flatMap((prose) => proseFaults(asked, prose)),
      ...choices.flatMap(({ answer, butNo }) => [
        ...proseFaults(asked, answer, Boolean(butNo)),
        ...proseFaults(asked, butNo ?? ""),
      ]),
      ...proseFaults(answered, reveal),
      // The question's words stay on the screen beside the reveal's picture.
      ...namesOn({ text, question }, true).flatMap((name) => nameFaults(answered, name - 1)),
      ...(task || (right === 1 && choices.length > 1)
        ? []
        : ["it needs one right answer, and wrong ones"]),
    ].map((fault) => `${title}: ${fault}`);
  });
  const ofHeading = [lesson.title, lesson.summary].flatMap((prose) => proseFaults(opening, prose));
  return [...ofHeading, ...ofScreens];
}
