// The page's own sentence for a step, turned into TeX.
import { render } from "preact";
import type { Frame } from "#wasm";
import { escapeTex } from "../../drawing/back-ends/tex-text";
import { colourName } from "../../drawing/back-ends/tikz";
import { number } from "../../parts/controls/format";
import { Facts } from "../../parts/timeline/step-sentence";
import type { Run } from "../../worker/pool";

const COLOURS = { "x-view": "xView", "y-view": "yView", grid: "grid", embedding: "embedding" };

function toTex(node: Node): string {
  if (!(node instanceof Element)) return escapeTex(node.textContent ?? "");
  const inside = Array.from(node.childNodes, toTex).join("");
  const strong = node.matches("b, .name") ? `\\textbf{${inside}}` : inside;
  const colour = Object.entries(COLOURS).find(([name]) => node.classList.contains(name));
  return colour ? `\\textcolor{${colourName(colour[1])}}{${strong}}` : strong;
}

export function texSentence(run: Run, frame: Frame): string {
  const holder = document.createElement("p");
  render(<Facts run={run} frame={frame} />, holder);
  const facts = toTex(holder);
  render(null, holder);
  const count = `Step ${number(frame.step)} of ${number(run.steps)}`;
  return `\\textcolor{${colourName("muted")}}{\\small ${count}}\\\\[1ex]${facts}`;
}
