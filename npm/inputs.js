// Arguments into the module's handles, by way of the reader.
import * as wasm from "../build/wasm/permwidth.js";

/** @import * as Api from "./index.js" */

export class ReadError extends Error {
  /**
   * @param {wasm.ReportInput} input
   * @param {wasm.ReportRefusal} refusal
   */
  constructor(input, { error, kind, line, column, offers }) {
    super(`in the ${input}: ${error}`);
    this.name = "ReadError";
    this.input = input;
    this.kind = kind;
    this.line = line;
    this.column = column;
    this.offers = offers.map(offerOf);
    this.offer = this.offers[0];
  }
}

/** @type {WeakMap<object, wasm.ApiText>} The handle of each text that has not been freed. */
const handles = new WeakMap();

export class Text {
  /**
   * @param {Api.Permutation} input
   * @param {Api.ReadOptions} [options]
   */
  constructor(input, options = {}) {
    const handle = read(input, "permutation", options, (...args) => new wasm.ApiText(...args));
    handles.set(this, handle);
    this.reading = readingOf(handle.reading());
  }

  free() {
    handles.get(this)?.free();
    handles.delete(this);
  }
}

/** @param {Text} text */
export function handleOf(text) {
  const handle = handles.get(text);
  if (!handle) throw new Error("this text has been freed");
  return handle;
}

/** The handles for one call, and the doubts about what they were read from. */
export class Inputs {
  /** @type {Api.Doubt[]} */
  doubts = [];
  /** @type {{ free(): void }[]} */
  #owned = [];

  /** @param {Api.QuestionOptions} options */
  constructor(options) {
    this.options = options;
  }

  /** @param {Api.Permutation | Api.Text} input */
  text(input) {
    const isPrepared = input instanceof Text;
    const { as, breakTies, keepTies } = this.options;
    if (isPrepared && (as || breakTies || keepTies)) {
      throw new TypeError("a Text has been read already, so give the options to its constructor");
    }
    const text = isPrepared
      ? input
      : new Text(/** @type {Api.Permutation} */ (input), this.options);
    if (!isPrepared) this.#owned.push(text);
    this.doubts.push(...text.reading.doubts);
    return text;
  }

  /** @param {Api.Patterns} input */
  patterns(input) {
    const patterns = new wasm.ApiPatterns();
    this.#owned.push(patterns);
    const isSet = Array.isArray(input) && input.length > 0 && typeof input[0] !== "number";
    for (const member of isSet ? input : [input]) {
      const options = { as: this.options.patternAs };
      const reading = read(member, "pattern", options, (...args) => patterns.add(...args));
      this.doubts.push(...readingOf(reading).doubts);
    }
    return patterns;
  }

  /**
   * @template {object} T
   * @param {T} result
   * @returns {T & Api.Doubted}
   */
  doubted(result) {
    return this.doubts.length > 0 ? Object.assign(result, { doubts: this.doubts }) : result;
  }

  free() {
    for (const owned of this.#owned.splice(0)) owned.free();
  }
}

/**
 * @template T
 * @param {Api.Permutation} input
 * @param {wasm.ReportInput} role
 * @param {Api.ReadOptions} options
 * @param {(text: string, options: string) => T} reader
 */
function read(input, role, { as = "auto", breakTies = false, keepTies = false }, reader) {
  const [text, form] = typeof input === "string" ? [input, as] : [listed(input, role), "one-line"];
  try {
    return reader(text, [form, breakTies ? "ties" : "", keepTies ? "keep-ties" : ""].join());
  } catch (thrown) {
    throw typeof thrown === "string" ? new ReadError(role, JSON.parse(thrown)) : thrown;
  }
}

/**
 * Numbers go through the reader too, so that they are ranked and checked like any text.
 * @param {ArrayLike<number>} numbers
 * @param {string} role
 */
function listed(numbers, role) {
  if (typeof numbers?.length !== "number") {
    throw new TypeError(`the ${role} must be a string or an array of numbers`);
  }
  const entries = Array.from(numbers);
  const bad = entries.findIndex((entry) => !Number.isFinite(entry));
  if (bad >= 0) throw new TypeError(`entry ${bad + 1} of the ${role} is not a finite number`);
  // A lone 21 would be taken for two digits.
  return entries.length === 1 ? "1" : entries.join(" ");
}

/** @param {string} json */
function readingOf(json) {
  /** @type {wasm.ReportReading} */
  const { offers, doubts, ...rest } = JSON.parse(json);
  return {
    ...rest,
    offers: offers.map(offerOf),
    doubts: doubts.map(({ offer, ...doubt }) =>
      offer ? { ...doubt, offer: offerOf(offer) } : doubt,
    ),
  };
}

/**
 * @param {wasm.ReportOffer} offer
 * @returns {Api.Offer}
 */
function offerOf({ options, ...offer }) {
  const [as = "auto", ...flags] = options.split(",");
  const kept = flags.includes("keep-ties") && { keepTies: true };
  return { ...offer, options: { as, breakTies: flags.includes("ties"), ...kept } };
}
