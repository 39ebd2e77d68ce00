// The page's WebAssembly module, loaded here so that facts can be put to it directly.
import { readFileSync } from "node:fs";
import * as core from "../../build/wasm/permwidth.js";
import { valuesOf } from "../../www/stories/lessons/lesson";

core.initSync({ module: readFileSync("build/wasm/permwidth_bg.wasm") });

export { core };

export const SECONDS = 30;

/** Any notation, and distinct numbers are ranked. */
export function read(text) {
  const reading = core.readPermutation({ text, options: "" });
  if (reading.kind !== "text") throw new Error(`${text}: ${reading.refusal.error}`);
  return reading.text.values;
}

export const fromOne = (numbers) => Array.from(numbers, (number) => number + 1);
export const numbersIn = (text) => (text.match(/\d+/g) ?? []).map(Number);
export const yesOrNo = (truth) => (truth ? "Yes" : "No");
export const rising = (length) => Uint32Array.from({ length }, (_, at) => at);

const none = new Uint32Array();
const untied = (values) => ({ values, ties: none, keepsTies: false });
const classical = (values) =>
  core.readPatterns({ text: `${fromOne(values)}`, options: "one-line" }).patterns;

/** The core's report, which is 1-based. */
export const decide = (pattern, text) =>
  core.decide(classical(pattern), untied(text), "auto", SECONDS);
export const count = (pattern, text) =>
  core.count(classical(pattern)[0], untied(text), SECONDS).count;

export const avoidance = (pattern, text) =>
  core.avoidance(classical(pattern)[0], untied(text), SECONDS);

export function contains(pattern, text) {
  const { verdict } = decide(pattern, text);
  if (verdict === "undecided") throw new Error("undecided");
  return verdict === "contains";
}

/** The one value of a pair of bounds, which must have met. */
export function exactly(low, high) {
  if (low !== high) throw new Error(`only known to lie between ${low} and ${high}`);
  return low;
}

export function widthOf(text) {
  const { lower, upper } = core.widthBounds(text, [SECONDS]).report;
  return exactly(lower, upper);
}

/** The run that the page records for a picture, and the step that it shows. */
export function recorded(picture) {
  const { strategy = "greedy", d, r } = picture;
  const pi = Uint32Array.from(valuesOf(picture.pi));
  const merges = picture.merges && Uint32Array.from(picture.merges.flat(), (label) => label - 1);
  const run = new core.Recording(pi, { strategy, d, r, merges });
  const summary = run.summary();
  const step = Math.min(picture.step ?? 0, summary.steps);
  const frame = (at = step) => run.frame(Number(at), { left: -1, bottom: -1, span: 999 }, 2000);
  const graph = (at = step) => run.graph(Number(at), pi.length);
  const sigma = picture.sigma && read(picture.sigma);
  return { picture, pi, sigma, run, summary, step, frame, graph };
}
