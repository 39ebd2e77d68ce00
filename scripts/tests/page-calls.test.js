// The module's functions that only the page calls.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as wasm from "#wasm";
import { root, wasmOutput } from "../support/paths.js";

wasm.initSync({ module: readFileSync(join(wasmOutput, "permwidth_bg.wasm")) });

const textOf = (text, options = "") => wasm.readPermutation({ text, options }).text;
const patternsOf = (text) => wasm.readPatterns({ text, options: "" }).patterns;
const fixture = (name) => readFileSync(join(root, "crates/permwidth/tests/fixtures", name), "utf8");
const open = (text) => wasm.openFile(new TextEncoder().encode(text), false);

test("a half turn of both π and σ keeps the ties and the answer", () => {
  const text = textOf("1 7 7 2", "keep-ties");
  const turn = (symmetry) => wasm.changePoints(text, { kind: "turn", symmetry }, [0]);
  const turned = turn(5);
  assert.deepEqual(turned.source, { text: "2 1 1 3", options: "auto,keep-ties" });
  assert.deepEqual(turned.text, wasm.readPermutation(turned.source).text);
  assert.deepEqual([...turned.marked], [3]);
  const { patterns } = wasm.turnPatterns(patternsOf("123"), 5);
  assert.equal(wasm.decide(patterns, turned.text, "auto", 10).verdict, "avoids");
  assert.throws(() => turn(2), /break the ties first/);
});

test("the label of an offer names its result", () => {
  const { refusal } = wasm.readPatterns({ text: "3 7 5 3", options: "" });
  assert.match(refusal.offers[0].label, /break ties.* the pattern 1432$/);
  const { report } = wasm.readPermutation({ text: "24 13", options: "" });
  assert.match(report.offers[0].label, /2413$/);
  assert.deepEqual(report.doubts[0].offer, report.offers[0]);
});

test("a proof opens with its π and σ, if it holds", () => {
  const proof = wasm.proof([0, 1, 2], [2, 0, 3, 1], 10);
  const { kind, snapshot } = open(proof);
  assert.deepEqual([kind, snapshot.pi.text, snapshot.sigma.text], ["proof", "3 1 4 2", "1 2 3"]);
  assert.equal(open(fixture("proof-1.json")).kind, "proof");
  assert.throws(() => open(proof.replace("[3,1,4,2]", "[1,3,4,2]")), /the proof does not hold/);
  assert.throws(() => open(proof.slice(0, -5)), /the proof is damaged/);
});

test("a pasted proof or saved run is refused, with the way to open it", () => {
  for (const text of [fixture("proof-1.json"), fixture("run-1.json")]) {
    for (const read of [wasm.readPermutation, wasm.readPatterns]) {
      assert.match(read({ text, options: "" }).refusal.error, /^this is a .*open it as a file$/);
    }
  }
});

/** How many objects and plain numbers a page has to build to receive a value. */
function parts(value) {
  const isLeaf = typeof value !== "object" || value === null || ArrayBuffer.isView(value);
  return isLeaf ? 1 : Object.values(value).reduce((sum, inner) => sum + parts(inner), 1);
}

test("a why lists its points in typed arrays", () => {
  const rising = Array.from({ length: 20_000 }, (_, index) => index + 1);
  for (const [sigma, pi, kind] of [
    ["321", rising, "runs"],
    ["(1, {(0,1), (1,1), (0,0)})", rising, "elimination"],
  ]) {
    const why = wasm.avoidance(patternsOf(sigma)[0], textOf(pi.join(" ")), 10);
    assert.equal(why.argument.kind, kind, sigma);
    assert.ok(parts(why) < 1_000, sigma);
  }
});
