// The functions of index.d.ts. node.js and browser.js load the module, then export them.
import * as wasm from "../build/wasm/permwidth.js";
import { handleOf, Inputs } from "./inputs.js";

export { ReadError, Text } from "./inputs.js";

/** @import * as Api from "./index.js" */

/** For searches that have an answer to give whenever they stop, and might never stop by themselves. */
const searchSeconds = 10;

/** @type {typeof Api.parse} */
export function parse(input, options = {}) {
  return using(options, (inputs) => {
    const text = inputs.text(input);
    const [alternative] = text.reading.offers;
    const values = Array.from(handleOf(text).values());
    return { values, ...text.reading, ...(alternative && { alternative }) };
  });
}

/** @type {typeof Api.match} */
export function match(pattern, text, { engine = "auto", timeout = Infinity, ...options } = {}) {
  return ask(pattern, text, options, (sought, handle) =>
    JSON.parse(handle.decide(sought, String(engine), seconds(timeout))),
  );
}

/** @type {typeof Api.count} */
export function count(pattern, text, { timeout = Infinity, ...options } = {}) {
  return ask(pattern, text, options, (sought, handle) =>
    JSON.parse(handle.count(sought, seconds(timeout))),
  );
}

/** @type {typeof Api.prove} */
export function prove(pattern, text, { timeout = Infinity, ...options } = {}) {
  return ask(pattern, text, options, (sought, handle) => ({
    proof: handle.prove(sought, seconds(timeout)),
  }));
}

/** @type {typeof Api.verify} */
export function verify(proof, { timeout = Infinity } = {}) {
  if (typeof proof !== "string") throw new TypeError("the proof must be a string of JSON");
  return JSON.parse(wasm.reportProved(proof, seconds(timeout)));
}

/** @type {typeof Api.list} */
export function list(pattern, text, { limit = Infinity, timeout = Infinity, ...options } = {}) {
  if (!(limit >= 0 && Math.floor(limit) === limit)) {
    throw new RangeError("the limit must be a whole number from 0");
  }
  const inputs = new Inputs(options);
  // The inputs are read here, so that a bad one is thrown by this call and not by the first step.
  try {
    const sought = inputs.patterns(pattern);
    const source = { sought, length: sought.lengthOfOnly(), text: inputs.text(text) };
    return inputs.doubted(occurrences(source, limit, seconds(timeout), inputs));
  } catch (error) {
    inputs.free();
    throw error;
  }
}

/**
 * @param {{ sought: wasm.ApiPatterns, length: number, text: Api.Text }} source
 * @param {number} limit
 * @param {number} secondsLeft Only the search uses them up, not the caller between two steps.
 * @param {Inputs} inputs
 * @returns {Generator<number[], void>}
 */
function* occurrences({ sought, length, text }, limit, secondsLeft, inputs) {
  try {
    /** @type {Uint32Array} */
    let batch = new Uint32Array();
    for (let listed = 0, next = 0; listed < limit; listed++, next += length) {
      if (next === batch.length) {
        if (secondsLeft < 0) throw new Error("the time given ran out");
        const start = performance.now();
        batch = handleOf(text).list(sought, batch.subarray(-length), secondsLeft);
        secondsLeft -= (performance.now() - start) / 1000;
        next = 0;
        if (batch.length === 0) return;
      }
      yield Array.from(batch.subarray(next, next + length), (position) => position + 1);
    }
  } finally {
    inputs.free();
  }
}

/** @type {typeof Api.profile} */
export function profile(text, { length = 4, timeout = Infinity, ...options } = {}) {
  if (![2, 3, 4].includes(length)) throw new RangeError("the length must be 2, 3 or 4");
  return describe(text, options, (handle) => handle.profile(length, seconds(timeout)));
}

/** @type {typeof Api.missing} */
export function missing(text, { timeout = searchSeconds, ...options } = {}) {
  return describe(text, options, (handle) => handle.missing(seconds(timeout)));
}

/** @type {typeof Api.avoiding} */
export function avoiding(pattern, n, { seed = 0, timeout = Infinity, ...options } = {}) {
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new RangeError("the seed must be a whole number from 0");
  }
  const length = positive("n", n) ?? 0;
  return using(options, (inputs) => ({
    values: Array.from(inputs.patterns(pattern).avoider(length, BigInt(seed), seconds(timeout))),
  }));
}

/** @type {typeof Api.decompose} */
export function decompose(text, { strategy = "greedy", d, r, timeout, ...options } = {}) {
  const limit = seconds(timeout ?? (strategy === "exact" ? searchSeconds : Infinity));
  return describe(text, options, (handle) =>
    handle.decompose(String(strategy), positive("d", d), positive("r", r), limit),
  );
}

/** @type {typeof Api.width} */
export function width(text, { timeout = searchSeconds, ...options } = {}) {
  return describe(text, options, (handle) => handle.width(seconds(timeout)));
}

/** @type {typeof Api.proveWidth} */
export function proveWidth(text, { timeout = searchSeconds, ...options } = {}) {
  return describe(text, options, (handle) => handle.proveWidth(seconds(timeout)));
}

/** @type {typeof Api.verifyWidth} */
export function verifyWidth(proof, { timeout = Infinity } = {}) {
  if (typeof proof !== "string") throw new TypeError("the proof must be a string of JSON");
  return JSON.parse(wasm.reportProvedWidth(proof, seconds(timeout)));
}

/**
 * @template {object} T
 * @param {Api.QuestionOptions} options
 * @param {(inputs: Inputs) => T} task
 */
function using(options, task) {
  const inputs = new Inputs(options);
  try {
    return inputs.doubted(task(inputs));
  } finally {
    inputs.free();
  }
}

/**
 * @template {object} T
 * @param {Api.Patterns} pattern
 * @param {Api.Permutation | Api.Text} text
 * @param {Api.QuestionOptions} options
 * @param {(sought: wasm.ApiPatterns, handle: wasm.ApiText) => T} question
 */
function ask(pattern, text, options, question) {
  return using(options, (inputs) =>
    question(inputs.patterns(pattern), handleOf(inputs.text(text))),
  );
}

/**
 * @param {Api.Permutation | Api.Text} text
 * @param {Api.ReadOptions} options
 * @param {(handle: wasm.ApiText) => string} report Its JSON.
 */
function describe(text, options, report) {
  return using(options, (inputs) => JSON.parse(report(handleOf(inputs.text(text)))));
}

/** @param {number} timeout */
function seconds(timeout) {
  if (typeof timeout === "number" && timeout >= 0) return timeout;
  throw new RangeError("the timeout must be a number of seconds");
}

/**
 * @param {string} name
 * @param {number | undefined} value
 */
function positive(name, value) {
  if (value === undefined) return undefined;
  // No permutation is long enough to tell larger values apart.
  if (Number.isInteger(value) && value > 0) return Math.min(value, 2 ** 32 - 1);
  throw new RangeError(`${name} must be a whole number from 1`);
}
