import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, wasmOutput } from "../support/paths.js";

test("the entry for browsers answers without awaiting anything", () => {
  // `require` refuses a module that has a top-level `await`, as a classic worker's bundler does.
  const script = 'require("./npm/browser.js").match("21", "132").verdict';
  const args = ["--no-warnings", "--print", script];
  assert.equal(execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }), "contains\n");
});

test("the glue names no file that a bundler would copy", () => {
  assert.ok(!readFileSync(join(wasmOutput, "permwidth.js"), "utf8").includes("import.meta.url"));
});
