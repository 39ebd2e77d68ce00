import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { root } from "./paths.js";

/** @typedef {Record<string, string | undefined>} Environment */
/** @typedef {{ cwd?: string, env?: Environment }} RunOptions */

/** A failure whose message tells the user all there is to know, so it needs no stack trace. */
export class Failure extends Error {}

/** When one step fails, those running beside it are stopped. */
const failure = new AbortController();

/** @param {string} message */
export function say(message) {
  // Standard output stays free for results: `npm pack --json` reads it, for one.
  console.error(`▸ ${message}`);
}

/**
 * Runs a script's body, and reports a `Failure` without a stack trace.
 * @param {() => Promise<unknown>} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Failure ? `✗ ${error.message}` : error);
    process.exitCode = 1;
    failure.abort();
  }
}

/**
 * Runs the steps that are named, or all of them in order, and times each.
 * @param {Record<string, () => Promise<void>>} steps
 * @param {string[]} names
 */
export async function runSteps(steps, names) {
  const known = Object.keys(steps);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no "${unknown}". Choose from ${known.join(", ")}.`);
  for (const name of names.length > 0 ? names : known) {
    const start = performance.now();
    say(`Checking: ${name}`);
    await steps[name]?.();
    say(`Passed: ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
  }
}

/**
 * Runs a program with its output on show.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, { cwd = root, env } = {}) {
  const line = [basename(program), ...args].join(" ");
  return new Promise((resolve, reject) => {
    const { signal } = failure;
    spawn(program, args, { cwd, env: { ...process.env, ...env }, signal, stdio: "inherit" })
      .on("error", (error) => reject(new Failure(`Cannot run \`${line}\`: ${error.message}`)))
      .on("close", (status) =>
        status === 0 ? resolve() : reject(new Failure(`\`${line}\` failed.`)),
      );
  });
}

/**
 * What a short command prints, or nothing if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function ask(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Runs a command of an installed npm package.
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function runPackage(packageName, command, args, options) {
  const folder = join(root, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return run(process.execPath, [join(folder, bin[command]), ...args], options);
}

/** @param {string} name */
export function executable(name) {
  return process.platform === "win32" ? `${name}.exe` : name;
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function findOnPath(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, executable(name))).find(existsSync);
}

/**
 * The environment with `folders` searched first for programs.
 * @param {string[]} folders
 * @param {Environment} [env]
 * @returns {Environment}
 */
export function withPath(folders, env = {}) {
  // Windows spells it "Path", and a second spelling beside it would be ignored.
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  return { ...env, [key]: [...folders, env[key] ?? process.env[key]].join(delimiter) };
}
