import { expect, test } from "@playwright/test";
import { LESSONS } from "../www/stories/lessons/data";
import { faultsOf } from "./lessons/check";
import { core, recorded } from "./lessons/core";

test.describe.configure({ mode: "default" });

for (const lesson of LESSONS) {
  test(`the core confirms every number in the lesson ${lesson.id}`, () => {
    expect(faultsOf(lesson)).toEqual([]);
  });
}

test("the check lets no number slip past", () => {
  const faults = (text, wrong = "{1|not width}") => {
    const choices = [{ answer: "{2|width}" }, { answer: wrong, butNo: "No." }];
    const question = { prompt: "", choices, reveal: "" };
    const screen = { title: "", picture: { pi: "2 4 1 3" }, text, question };
    return faultsOf({ title: "", summary: "", screens: [screen] }).join();
  };
  expect(faults("Its width is **{two|width}**, by Algorithm 1.")).toBe("");
  expect(faults("Its width is {3|width}.")).toContain("the core says 2");
  expect(faults("It contains {123|contained}.")).toContain("the core says false");
  expect(faults("", "{2|not width}")).toContain("the core says 2");
  expect(faults("Its width is {3|not width}.")).toContain("belongs in wrong answers");
  expect(faults("Its width is {2|guess}.")).toContain("no such fact");
  expect(faults("Its width is {2}.")).toContain("no such fact");
  expect(faults("Look at #5.")).toContain("is not in the picture");
  expect(faults("Its width is {2|width.")).toContain("broken markup");
  for (const loose of ["2", "Two", "**2**", "[grid:sixteen]", "*n*²", "*n*^2^"])
    expect(faults(`It is ${loose}.`), loose).toContain("outside a claim");
});

test("red and black edges are those of contracting the graph of inversions", () => {
  for (let seed = 0; seed < 20; seed++) {
    const text = core.generate({ kind: "random", length: 9, seed }).text;
    const { pi, run, frame } = recorded({ pi: text });
    const key = (a, b) => `${Math.min(a, b)} ${Math.max(a, b)}`;
    const colours = new Map();
    for (const a of pi.keys())
      for (const b of pi.keys()) if (a < b && pi[a] > pi[b]) colours.set(key(a, b), "black");
    for (let step = 0; step < pi.length; step++) {
      const { nodes, black, red } = run.trigraph(step);
      const labels = nodes.map(({ label }) => label);
      const { last } = frame(step);
      for (const other of last ? labels.slice(0, -1) : []) {
        const [a, b] = last.parts.map(({ label }) => colours.get(key(label, other)));
        colours.set(key(last.made.label, other), a === b ? a : "red");
      }
      const pairs = labels.flatMap((_, to) => labels.slice(0, to).map((_, from) => [from, to]));
      const painted = (colour) =>
        pairs.filter(([from, to]) => colours.get(key(labels[from], labels[to])) === colour);
      expect({ black, red }).toEqual({ black: painted("black"), red: painted("red") });
    }
  }
});
