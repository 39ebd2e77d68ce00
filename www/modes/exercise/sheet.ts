// A set of exercises as a page to print, or its key.

import type { Difficulty, Homework, Judged, TaskName } from "#wasm";
import { escapeMarkup, writeSvg } from "../../picture/back-ends/svg";
import { list, plural } from "../../picture/format";
import { present } from "../../picture/mark";
import { numbered } from "../../picture/marks/points";
import { PALETTES } from "../../picture/palette";
import { plotScene } from "../../picture/plot";
import { addressOf } from "../../state/deliver";
import { exerciseStill, mergedOf, taskInWords } from "../../stories/exercise/stills";
import { compute } from "../../worker/pool";

const SIDE = 380;
const STYLE = `body { font: 11pt/1.45 system-ui, sans-serif; margin: 0 }
section { display: flex; gap: 8mm; padding: 8mm; border-bottom: 1px dashed #999; break-inside: avoid }
svg { flex: none; width: 100mm; height: 100mm }
h2 { margin-top: 0; font-size: 14pt; text-wrap: balance }
a { color: inherit; font-size: 8pt; overflow-wrap: anywhere }`;

/** On paper there is nothing to press, so the sheet says how to write an answer down. */
const INSTRUCTIONS: Record<TaskName, string> = {
  merge:
    "List your merges in order, and give each new rectangle the next free number. Within width d, each rectangle always views fewer than d others in its columns, and fewer than d in its rows.",
  find: "Ring points that form the pattern, or explain why there are none.",
  grid: "Draw the cuts, and ring one point in each cell.",
};

export function difficultyInWords(measured: Difficulty): string {
  return measured.kind === "merging"
    ? `Greedy merging is ${measured.greedyWidth}-wide, and ${measured.carelessFinishes} of ${measured.tries} random tries finish`
    : `${plural(measured.solutions, "solution")}, ${plural(measured.nearMisses, "near miss", "near misses")}`;
}

function solutionInWords({ task, text, solution }: Judged): string {
  if (solution?.saysAvoided) return "π avoids it.";
  if (task !== "merge")
    return `The points at positions ${list(solution?.points ?? [], ", ", Infinity)}.`;
  const merges = solution?.merges.map(
    (pair, step) => `${list(pair, "\u00a0+\u00a0")}\u00a0→\u00a0${text.length + step + 1}`,
  );
  return `Merge ${merges?.join(", ")}.`;
}

async function sectionOf(
  [link, difficulty]: Homework[number],
  index: number,
  isKey: boolean,
): Promise<string> {
  const snapshot = await compute("readLink", [isKey ? `${link}&answer=given-up` : link]);
  const judged = await compute("judgeExercise", [snapshot]);
  const { text, task } = judged;
  const { picture } = await exerciseStill(judged, await mergedOf(judged), 0);
  // On paper, merges are written down by the names of their rectangles.
  const names = task === "merge" && numbered([...text.keys()], [...text.keys()], "muted");
  const scene = plotScene({ ...picture, marks: present([picture.marks, names]) }, SIDE, 1);
  const title = `${isKey ? "Key to " : ""}${index + 1}. ${taskInWords(judged)}`;
  const lines = isKey
    ? [solutionInWords(judged), `${difficultyInWords(difficulty)}.`]
    : [INSTRUCTIONS[task], `Name: ${"_".repeat(28)}`];
  const paragraphs = [`π = ${list(text, " ", Infinity)}`, ...lines].map(
    (line) => `<p>${escapeMarkup(line)}</p>`,
  );
  const address = escapeMarkup(addressOf(link));
  const svg = writeSvg(scene, PALETTES.light, title);
  return `<section>${svg}<div><h2>${escapeMarkup(title)}</h2>${paragraphs.join("")}<a href="${address}">${address}</a></div></section>`;
}

export async function writeSheet(homework: Homework, isKey: boolean): Promise<string> {
  const sections: string[] = [];
  for (const [index, exercise] of homework.entries())
    sections.push(await sectionOf(exercise, index, isKey));
  const title = isKey ? "Key to the exercises" : "Exercises";
  return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style>\n${sections.join("\n")}\n</html>\n`;
}
