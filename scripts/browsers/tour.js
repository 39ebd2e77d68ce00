import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { waitFor } from "./driver.js";

/** @import { Driver } from "./driver.js" */

/** Notes what the page throws. */
const watch = `
  const root = document.documentElement;
  const fault = (message) => { root.dataset.fault = message; };
  addEventListener("error", (event) => fault(event.message));
  addEventListener("unhandledrejection", (event) => fault(event.reason));
  addEventListener("securitypolicyviolation", (event) => fault(event.violatedDirective));
`;

/**
 * Does what a visitor does first: asks a question, takes a step, opens a menu, exports a figure.
 * @param {Driver} driver
 * @param {string} url
 * @param {string} home The browser's home folder.
 * @param {string} pictures The start of the screenshots' paths.
 */
export async function tour(driver, url, home, pictures) {
  /** @param {string} name */
  const photograph = async (name) =>
    writeFileSync(`${pictures}-${name}.png`, await driver.screenshot(), "base64");
  const stops = { answer, step, menu, export: () => exportFigure(driver, home) };
  await driver.open(`${url}#pi=32784615&sigma=321&step=3`);
  await driver.evaluate(watch, []);
  for (const [name, stop] of Object.entries(stops)) {
    await stop(driver).finally(() => photograph(name));
    assert.equal(await driver.evaluate("return document.documentElement.dataset.fault", []), null);
  }
}

/** @param {Driver} driver */
async function answer(driver) {
  await find(driver, '[data-verdict="contains"]');
  // 3 2 7 8 4 6 1 5 falls for three points at most, so it avoids 4321.
  await click(driver, "#sigma");
  await press(driver, [homeKey, "4"]);
  await find(driver, '[data-verdict="avoids"]');
}

/** WebDriver's code for the Home key. */
const homeKey = "\uE011";

/** @param {Driver} driver */
async function step(driver) {
  const drawn = async (/** @type {number} */ number) => {
    await find(driver, '[aria-label="This step"]', `Merge ${number} of`);
    await find(driver, '[aria-label^="Plot of π"][aria-busy="false"]');
  };
  const pixels = () =>
    driver.evaluate('return document.querySelector(".plot-surface canvas").toDataURL()', []);
  // A new question opens on its answer.
  for (let presses = 0; presses < 3; presses++) await click(driver, '[aria-label="Next step"]');
  await drawn(3);
  const before = await pixels();
  await click(driver, '[aria-label="Next step"]');
  await drawn(4);
  await waitFor("the plot to change", async () => (await pixels()) !== before);
}

/** @param {Driver} driver */
async function menu(driver) {
  await click(driver, "button", "Export");
  await find(driver, ".menu-item", "Figure");
}

/**
 * @param {Driver} driver
 * @param {string} home
 */
async function exportFigure(driver, home) {
  await click(driver, ".menu-item", "Figure");
  await click(driver, "dialog label", "SVG");
  await find(driver, '.export-preview[aria-busy="false"]');
  await click(driver, "dialog button", "Download");
  // Firefox saves to Downloads, and WebKitGTK to the home folder itself.
  const name = "permwidth-32784615-step-4.svg";
  const places = [join(home, "Downloads", name), join(home, name)];
  const isWhole = (/** @type {string} */ path) =>
    existsSync(path) && readFileSync(path, "utf8").includes("</svg>");
  const file = await waitFor(name, async () => places.find(isWhole));
  assert.match(readFileSync(file, "utf8"), /<title>Merging π = 3 2 7 8 4 6 1 5: Merge 4 of 7</);
  // The next tour must download its own.
  rmSync(file);
}

/**
 * The middle of an element that matches `selector` and holds `text`, once nothing covers it.
 * @param {Driver} driver
 * @param {string} selector
 */
async function find(driver, selector, text = "") {
  const script = `
    const [selector, text] = arguments;
    const found = [...document.querySelectorAll(selector)].find((it) => it.textContent.includes(text));
    if (!found) return null;
    const { left, top, width, height } = found.getBoundingClientRect();
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    return found.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
  `;
  return waitFor(`${selector} ${text}`.trim(), () => driver.evaluate(script, [selector, text]));
}

/**
 * @param {Driver} driver
 * @param {string} selector
 */
async function click(driver, selector, text = "") {
  const actions = [
    { type: "pointerMove", ...(await find(driver, selector, text)) },
    { type: "pointerDown", button: 0 },
    { type: "pointerUp", button: 0 },
  ];
  await driver.act([{ type: "pointer", id: "mouse", actions }]);
}

/**
 * @param {Driver} driver
 * @param {string[]} keys
 */
async function press(driver, keys) {
  const actions = keys.flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
  await driver.act([{ type: "key", id: "keyboard", actions }]);
}
