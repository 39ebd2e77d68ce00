import { serve } from "../../npm/server.js";
import { Failure } from "../support/commands.js";
import { dist } from "../support/paths.js";
import { generate } from "./native.js";

/** @import { Browser, Locator, Page } from "@playwright/test" */

const length = 1_000_000;
const moves = 30;

/** @type {[family: string, pattern: string, strategy: string][]} */
const cases = [
  ["skew-merged", "2143", "greedy"],
  ["separable", "2413", "greedy"],
  ["random", "25314", "gridding"],
];

/**
 * Pastes a million points, then scrubs, zooms and pans with the mouse, and asks why.
 * @param {Browser} browser
 */
export async function measureResponsiveness(browser) {
  console.log("\n## The page at n = 1,000,000: longest main-thread task (at most 100 ms)\n");
  console.log("In milliseconds by the clock, and in brackets of processor time.\n");
  console.log(
    "| text | strategy | picture after | waiting | scrubbing | zooming | panning | explaining |",
  );
  console.log("| --- | --- | --: | --: | --: | --: | --: | --: |");
  const server = await serve(dist, 0);
  try {
    for (const [family, pattern, strategy] of cases) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(180_000);
      await page.goto(`${server.url}#pi=2413&sigma=${pattern}&strategy=${strategy}`);
      const cells = await exercise(page, generate(family, length));
      console.log(`| ${[family, strategy, ...cells].join(" | ")} |`);
      await page.close();
    }
  } finally {
    server.close();
  }
}

/**
 * @param {Page} page
 * @param {string} text
 */
async function exercise(page, text) {
  const plot = page.getByRole("img", { name: /^Plot of π/ });
  const slider = page.getByRole("slider", { name: "Step" });
  await plot.waitFor();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.getByRole("textbox", { name: "Permutation π" }).press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");

  let seconds = 0;
  const waiting = await longestTask(page, plot, async () => {
    const start = performance.now();
    await page.locator(`[aria-label="Step"][max="${length - 1}"]`).waitFor();
    seconds = (performance.now() - start) / 1000;
  });
  const scrubbing = await longestTask(page, plot, () => drag(page, slider, 0.02, 0.6));
  const zooming = await longestTask(page, plot, async () => {
    await plot.hover({ position: { x: 200, y: 200 } });
    for (let move = 0; move < moves; move++) await page.mouse.wheel(0, -30);
  });
  const panning = await longestTask(page, plot, () => drag(page, plot, 0.8, 0.2));
  const explaining = await longestTask(page, plot, async () => {
    await page.getByRole("status").getByRole("button", { name: "Show why" }).click();
    await page.locator(`[aria-label="Step"]:not([max="${length - 1}"])`).waitFor();
    await page.getByRole("button", { name: "Next step" }).click();
  });
  return [`${seconds.toFixed(1)} s`, waiting, scrubbing, zooming, panning, explaining];
}

/**
 * Drags across `element`, between two fractions of its width.
 * @param {Page} page
 * @param {Locator} element
 * @param {number} from
 * @param {number} to
 */
async function drag(page, element, from, to) {
  const box = await element.boundingBox();
  if (!box) throw new Failure("There is nothing on screen to drag.");
  const y = box.y + box.height / 2;
  await page.mouse.move(box.x + from * box.width, y);
  await page.mouse.down();
  await page.mouse.move(box.x + to * box.width, y, { steps: moves });
  await page.mouse.up();
}

/**
 * The longest task from the start of `action` until the plot has had time to follow it.
 * @param {Page} page
 * @param {Locator} plot
 * @param {() => Promise<void>} action
 */
async function longestTask(page, plot, action) {
  const before = await plot.screenshot();
  const browser = /** @type {Browser} */ (page.context().browser());
  const categories = ["disabled-by-default-devtools.timeline", "blink.user_timing"];
  await browser.startTracing(page, { categories });
  await page.evaluate(() => performance.mark("main thread"));
  await action();
  await page.waitForTimeout(1500);
  /** @type {{ name: string, pid: number, tid: number, dur?: number, tdur?: number }[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  if (before.equals(await plot.screenshot())) throw new Failure("The plot did not follow.");

  const mark = events.find(({ name }) => name === "main thread");
  const tasks = events.filter(
    ({ name, pid, tid }) => name === "RunTask" && pid === mark?.pid && tid === mark.tid,
  );
  if (tasks.length === 0) throw new Failure("The trace holds no task of the main thread.");
  /** @param {"dur" | "tdur"} clock */
  const longest = (clock) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000);
  return `${longest("dur")} (${longest("tdur")})`;
}
