// Fills fuzz/corpus/ with the strings of the readers' tests and with the stored fixtures.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const core = new URL("../crates/permwidth/", import.meta.url);
const read = (path) => readFileSync(new URL(path, core), "utf8");

function stringsOf(source) {
  const literals = source.matchAll(/\br#"(.*?)"#|\br"(.*?)"|("(?:[^"\\\n]|\\.)*")/g);
  return [...literals].map(([, hashed, raw, escaped]) => {
    const json = escaped
      ?.replace(/\\u\{(\w{4})\}/g, "\\u$1")
      .replace(/\\u\{\w*\}|\\x\w\w|\\0/g, " ");
    return hashed ?? raw ?? JSON.parse(json);
  });
}

const tests = readdirSync(new URL("src/notation/tests/", core));
const texts = tests.flatMap((name) => stringsOf(read(`src/notation/tests/${name}`)));
const seeds = {
  notations: texts,
  patterns: texts,
  merges: texts,
  links: read("tests/fixtures/links-1.txt").split("\n"),
  saved_runs: [read("tests/fixtures/run-1.json"), read("tests/fixtures/run-1-patterns.json")],
  proofs: [read("tests/fixtures/proof-1.json")],
  width_proofs: [
    read("tests/fixtures/width-proof-1.json"),
    read("tests/fixtures/width-proof-1-search.json"),
    read("tests/fixtures/width-proof-1-short.json"),
  ],
};

for (const [target, inputs] of Object.entries(seeds)) {
  const folder = new URL(`corpus/${target}/`, import.meta.url);
  mkdirSync(folder, { recursive: true });
  for (const [index, input] of inputs.entries()) {
    writeFileSync(new URL(`seed-${index}`, folder), input);
  }
}
