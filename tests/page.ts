// What the tests of the page share.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Fails a test whose page throws or logs an error. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const piBox = (page) => page.getByRole("textbox", { name: "Permutation π" });
export const sigmaBox = (page) => page.getByRole("textbox", { name: "Pattern σ" });
export const verdict = (page) => page.locator("[role=status]");
export const slider = (page) => page.getByRole("slider", { name: "Step" });
export const stepSentence = (page) => page.getByRole("region", { name: "This step" });
export const plot = (page) => page.getByRole("img", { name: /^Plot of π/ });
export const plotKeys = (page) => page.getByRole("list", { name: "Key" });
export const widthOfPi = (page) => page.getByRole("region", { name: "Width of π" });
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Opens a link, by default to Figure 1 at its fourth merge, and waits for the picture. */
export async function open(page, link = "step=4") {
  await page.goto(`./#${link}`);
  await expect(plot(page).locator("canvas")).toBeVisible();
}

export async function openExample(page, label) {
  await button(page, "Examples").click();
  await page
    .locator(".menu-item")
    .filter({ hasText: new RegExp(`^${label}`) })
    .click();
}

/** Replaces a box's text through the clipboard. */
export async function paste(page, box, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await box.focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
}

/** Where a 1-based position and value of a short, unzoomed π without a gridding are on screen. */
export async function placeInPlot(page, length, position, value) {
  await plot(page).scrollIntoViewIfNeeded();
  const box = await plot(page).boundingBox();
  const along = (rank) =>
    26 + ((box.width - 30) * (rank - 0.5 + length * 0.012)) / (length * 1.024);
  return { x: box.x + along(position), y: box.y + box.height - along(value) };
}

export async function expectAccessible(page) {
  // The legacy mode opens no second page, which only frames of another origin would need.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const summaries = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect(summaries).toEqual([]);
}

/** The plot's pixels, to tell whether it changed. */
export const pixels = (page) =>
  plot(page)
    .locator("canvas")
    .evaluate((canvas) => canvas.toDataURL());

/** Waits until the frame that was asked for is drawn. */
export async function framed(page, step?) {
  if (step !== undefined) await expect(slider(page)).toHaveValue(String(step));
  await expect(plot(page)).toHaveAttribute("aria-busy", "false");
}

export function generator(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function randomPermutation(length, seed = 1) {
  const random = generator(seed);
  const values = Array.from({ length }, (_, index) => index + 1);
  for (let index = length - 1; index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    [values[index], values[other]] = [values[other], values[index]];
  }
  return values;
}

/** A rising and a falling run, interleaved at random. It avoids 2143. */
export function skewMerged(length) {
  const [positions, values] = [randomPermutation(length, 2), randomPermutation(length, 3)];
  const sorted = (from, to) => Array.from(Uint32Array.from(values.slice(from, to)).sort());
  const [rising, falling] = [sorted(0, length / 2).reverse(), sorted(length / 2, length)];
  return positions.map((coin) => (coin <= length / 2 ? rising : falling).pop());
}

/** Keeps track of the page's workers: `liveWorkers` maps each to the size of its memory. */
export function watchWorkers(page) {
  return page.addInitScript(() => {
    const live = new Map();
    window.liveWorkers = live;
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        live.set(this, 0);
        this.addEventListener("message", ({ data }) => {
          if (data.memoryBytes && live.has(this)) live.set(this, data.memoryBytes);
        });
      }
      terminate() {
        live.delete(this);
        super.terminate();
      }
    };
  });
}
