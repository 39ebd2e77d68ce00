// The page's own sentence for a step, as plain text or as TeX.
import { type ComponentChildren, render } from "preact";
import { escapeTex } from "../../drawing/back-ends/tex-text";
import { colourName } from "../../drawing/back-ends/tikz";
import { number } from "../../parts/controls/format";

const COLOURS = {
  "x-view": "xView",
  "y-view": "yView",
  grid: "grid",
  embedding: "embedding",
  widest: "widest",
  gridding: "gridding",
};

function toTex(node: Node): string {
  if (!(node instanceof Element)) return escapeTex(node.textContent ?? "");
  const inside = Array.from(node.childNodes, toTex).join("");
  const strong = node.matches("b, .name") ? `\\textbf{${inside}}` : inside;
  const named = Object.entries(COLOURS).find(([name]) => node.classList.contains(name));
  const colour = node.getAttribute("data-hue") ?? named?.[1];
  return colour ? `\\textcolor{${colourName(colour)}}{${strong}}` : strong;
}

function written(words: ComponentChildren, write: (node: Node) => string): string {
  const holder = document.createElement("p");
  render(words, holder);
  const text = write(holder);
  render(null, holder);
  return text;
}

export function stepCount(step: number, steps: number): string {
  return `Step ${number(step)} of ${number(steps)}`;
}

export function plainSentence(words: ComponentChildren): string {
  return written(words, (node) => node.textContent ?? "");
}

export function texSentence(words: ComponentChildren, step: number, steps: number): string {
  const count = `\\textcolor{${colourName("muted")}}{\\small ${stepCount(step, steps)}}`;
  return `${count}\\\\[1ex]${written(words, toTex)}`;
}
