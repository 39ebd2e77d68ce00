// The page's own sentence for a step, turned into TeX.
import { type ComponentChildren, render } from "preact";
import { escapeTex } from "../../drawing/back-ends/tex-text";
import { colourName } from "../../drawing/back-ends/tikz";
import { number } from "../../parts/controls/format";

const COLOURS = { "x-view": "xView", "y-view": "yView", grid: "grid", embedding: "embedding" };

function toTex(node: Node): string {
  if (!(node instanceof Element)) return escapeTex(node.textContent ?? "");
  const inside = Array.from(node.childNodes, toTex).join("");
  const strong = node.matches("b, .name") ? `\\textbf{${inside}}` : inside;
  const named = Object.entries(COLOURS).find(([name]) => node.classList.contains(name));
  const colour = node.getAttribute("data-hue") ?? named?.[1];
  return colour ? `\\textcolor{${colourName(colour)}}{${strong}}` : strong;
}

export function texSentence(words: ComponentChildren, step: number, steps: number): string {
  const holder = document.createElement("p");
  render(words, holder);
  const facts = toTex(holder);
  render(null, holder);
  const count = `Step ${number(step)} of ${number(steps)}`;
  return `\\textcolor{${colourName("muted")}}{\\small ${count}}\\\\[1ex]${facts}`;
}
