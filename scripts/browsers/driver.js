// What the browsers share. Playwright drives only its own builds of Firefox and WebKit, so these
// are sent the commands of the WebDriver standard.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../support/commands.js";

/**
 * @typedef {object} Driver
 * @property {string} version The browser's name and version.
 * @property {(url: string) => Promise<unknown>} open
 * @property {(script: string, args: unknown[]) => Promise<unknown>} evaluate
 * @property {(actions: object[]) => Promise<unknown>} act Works the mouse or the keyboard.
 * @property {() => Promise<string>} screenshot A PNG in base64.
 * @property {() => Promise<void>} quit
 */

/**
 * @typedef {object} Browser
 * @property {Record<string, string>} needs Its programs, each with the Debian package that has it.
 * @property {(home: string, proxyPort: number) => Promise<Driver>} launch
 */

export const windowSize = { width: 1280, height: 860 };

/** Long enough for a browser to start on a busy machine. */
const patienceMs = 90_000;

/**
 * The first truthy result of `attempt`, which may throw until then.
 * @template T
 * @param {string} what
 * @param {() => Promise<T>} attempt
 * @returns {Promise<NonNullable<T>>}
 */
export async function waitFor(what, attempt) {
  const deadline = performance.now() + patienceMs;
  let reason = "";
  while (performance.now() < deadline) {
    const result = await attempt().catch((error) => {
      reason = ` ${error.message}`;
    });
    if (result) return result;
    await sleep(200);
  }
  throw new Failure(`Waited in vain for ${what}.${reason}`);
}

/**
 * Starts a program that keeps all its files in `home`.
 * @param {string[]} command
 * @param {string} home
 * @returns {() => Promise<void>} Ends it, and whatever it started.
 */
export function startIn([program = "", ...args], home) {
  const ownFolders = { XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const env = { ...process.env, ...ownFolders, HOME: home, TMPDIR: home };
  // Detached, it leads a process group, which one signal to the negated id ends as a whole.
  const child = spawn(program, args, { env, detached: true, stdio: "ignore" });
  const closed = once(child, "close");
  const stop = async () => {
    process.off("SIGINT", stopAndExit);
    if (child.exitCode === null && child.signalCode === null) process.kill(-Number(child.pid));
    await closed;
  };
  // Ctrl+C does not reach another process group.
  const stopAndExit = () => stop().then(() => process.exit(130));
  process.once("SIGINT", stopAndExit);
  return stop;
}
