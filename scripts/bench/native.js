import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { executable, Failure, run } from "../support/commands.js";
import { nativeTargetFolder } from "../support/paths.js";

const program = join(nativeTargetFolder, "release", executable("permwidth"));

export function buildCommandLine() {
  return run("cargo", ["build", "--release", "--package", "permwidth-cli"]);
}

/**
 * @param {string} family
 * @param {number} length
 */
export function generate(family, length) {
  const args = ["generate", family, String(length), "--seed=1"];
  return execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
}

/**
 * @param {string} pattern
 * @param {string} text
 * @param {string} engine
 * @returns {import("../../npm/index.js").Match}
 */
export function matchNatively(pattern, text, engine) {
  const args = ["match", pattern, "-", "--engine", engine, "--json"];
  const { stdout, stderr } = spawnSync(program, args, { input: text, encoding: "utf8" });
  if (!stdout) throw new Failure(stderr);
  return JSON.parse(stdout);
}
