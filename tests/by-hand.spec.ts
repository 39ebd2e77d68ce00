import STARTERS from "../www/modes/exercise/course.json" with { type: "json" };
import { allowClipboard, clipboardText } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  open,
  paste,
  piBox,
  pixels,
  placeInPlot,
  plot,
  randomPermutation,
  skewMerged,
  slider,
  stepSentence,
  test,
} from "./page";

const move = (page) => page.getByRole("region", { name: "Your move" });
const score = (page) => page.getByRole("region", { name: "Score" });
const figures = (page) => score(page).locator("data");
const FIGURE_1 = "mode=merge&pi=32784615";

/** Waits until the family after so many merges can be picked from. */
async function merged(page, count) {
  await expect(slider(page)).toHaveValue(String(count));
  await expect(move(page)).toHaveAttribute("aria-busy", "false");
}

async function begin(page, link, count = 0) {
  await open(page, link);
  await merged(page, count);
}

async function mergePoints(page, first, second, count) {
  await button(page, `Point ${first}`).click();
  await button(page, `Point ${second}`).click();
  await merged(page, count);
}

test("two clicks merge, and the preview comes first", async ({ page }) => {
  await begin(page, FIGURE_1);
  await expect(figures(page)).toHaveText(["1", "2"]);
  const at = (position, value) => placeInPlot(page, 8, position, value);
  const [first, far, near] = [await at(1, 3), await at(5, 4), await at(2, 2)];
  await page.mouse.click(first.x, first.y);
  await expect(move(page)).toContainText("1 is chosen");
  const unpreviewed = await pixels(page);

  await page.mouse.move(far.x, far.y);
  await expect(move(page)).toContainText("three rectangles in its columns.");
  await expect(move(page)).toContainText("would rise from 1 to 4");
  await expect.poll(() => pixels(page)).not.toBe(unpreviewed);
  await page.mouse.move(near.x, near.y);
  await expect(move(page)).toContainText("The width would stay 1");
  await expect(slider(page)).toHaveValue("0");

  await page.mouse.click(near.x, near.y);
  await merged(page, 1);
  await expect(button(page, "Rectangle 9")).toBeVisible();
  await expect(score(page)).toContainText("still within reach");
});

test("nested and overlapping rectangles can each be picked", async ({ page }) => {
  // 9 spans the whole plot, and 10 and 11 overlap within it.
  await begin(page, "mode=merge&pi=12345678&merges=1-8,2-5,4-7&step=3", 3);
  for (const [position, value, label] of [
    [7, 2, 9],
    [3, 4.5, 10],
    [6, 4.5, 11],
    [4, 4, 11],
    [5, 5, 10],
    [3, 3, 3],
  ]) {
    const { x, y } = await placeInPlot(page, 8, position, value);
    await page.mouse.click(x, y);
    await expect(move(page).getByRole("button", { pressed: true })).toHaveText(String(label));
    await page.keyboard.press("Escape");
    await expect(move(page)).toContainText("Pick two rectangles");
  }
});

test("the keys merge in the plot, undo and redo", async ({ page }) => {
  await begin(page, "mode=merge&pi=2413");
  await plot(page).focus();
  for (const key of ["ArrowRight", "Enter", "ArrowRight"]) await page.keyboard.press(key);
  await expect(move(page)).toContainText("one rectangle in its rows");
  await page.keyboard.press("Enter");
  await merged(page, 1);
  await expect(figures(page)).toHaveText(["2", "2"]);
  await page.keyboard.press("ControlOrMeta+z");
  await merged(page, 0);
  await expect(figures(page)).toHaveText(["1", "2"]);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await merged(page, 1);
});

test("the keys merge in the list, whose focus passes to the new rectangle", async ({ page }) => {
  await begin(page, "mode=merge&pi=2413");
  await button(page, "Point 1").focus();
  for (const key of ["Enter", "Tab"]) await page.keyboard.press(key);
  await expect(move(page)).toContainText("would rise from 1 to 2");
  await page.keyboard.press("Space");
  await expect(button(page, "Rectangle 5")).toBeFocused();
});

test("the optimum is out of reach before the width shows it, and there is a way back", async ({
  page,
}) => {
  await begin(page, "mode=merge&pi=729416385");
  await mergePoints(page, 4, 6, 1);
  await expect(score(page)).toContainText("every way to finish is at least 3-wide");
  await expect(figures(page)).toHaveText(["2", "2"]);
  await button(page, "Finish for me").click();
  await merged(page, 8);
  await expect(score(page)).toContainText("Finished, above the optimum");
  await expect(figures(page)).toHaveText(["3", "2"]);
  await button(page, "Go back to the last good step").click();
  await merged(page, 0);
  await expect(score(page)).toContainText("The goal");
});

test("a wide run that is not one's own is offered as a challenge", async ({ page }) => {
  await begin(page, "mode=merge&pi=32784615&merges=1-2,3-4,6-7,5-8&step=4", 4);
  await expect(score(page)).toContainText("Can you beat this run?");
  await button(page, "Go back to the last good step").click();
  await merged(page, 2);
  await expect(score(page)).toContainText("still within reach");
});

test("nothing is claimed about an optimum that is not proved", async ({ page }) => {
  await begin(page, `mode=merge&strategy=greedy&pi=${randomPermutation(400)}`);
  await expect(score(page)).toContainText("Whether that is optimal is not known");
  await expect(figures(page).last()).toHaveText(/^\d+ to \d+$/);
});

test("a finish is one step to undo", async ({ page }) => {
  await begin(page, FIGURE_1);
  await mergePoints(page, 3, 4, 1);
  await button(page, "Finish for me").click();
  await expect(score(page)).toContainText("Optimal!");
  await expect(page).toHaveURL(/merges=3-4,/);
  await button(page, "Undo").click();
  await merged(page, 1);
  await button(page, "Start over").click();
  await merged(page, 0);
  await button(page, "Undo").click();
  await merged(page, 1);
});

test("one takes over from a step of Algorithm 1, and the link replays it", async ({ page }) => {
  await open(page, `pi=${randomPermutation(20)}&strategy=gridding&d=6&step=5`);
  await button(page, "Merge it yourself").click();
  await expect(move(page)).toContainText("replaces the rest of this run, after step 5");
  await merged(page, 5);
  await button(page, "Rectangle 25").click();
  await move(page)
    .getByRole("button", { name: /^Point/ })
    .first()
    .click();
  await merged(page, 6);
  await expect(page).toHaveURL(/merges=(\d+-\d+,){5}\d+-25/);
  const link = page.url().replace(/&?mode=merge/, "");

  await button(page, "Undo").click();
  await expect(slider(page)).toHaveAttribute("max", "19");
  await expect(page).not.toHaveURL(/merges/);

  await page.goto("about:blank");
  await page.goto(link);
  await expect(stepSentence(page)).toContainText(/Merge 6 of 6.*into 26/);
  await button(page, "Previous step").click();
  await expect(stepSentence(page)).toContainText("Merge 5 of 6");
});

test("hints lead to the optimum of each first exercise, which is the one it states", async ({
  page,
}) => {
  test.slow();
  for (const { pi, optimum } of STARTERS) {
    await begin(page, `mode=merge&pi=${pi}&merges=`);
    await expect(piBox(page)).toHaveValue(pi);
    await merged(page, 0);
    await expect(figures(page)).toHaveText(["1", String(optimum)]);
    for (let count = 1; count < pi.length; count++) {
      await button(page, "Hint").click();
      // A double click on the last must not start the replay.
      await button(page, "Merge").click({ clickCount: count === pi.length - 1 ? 2 : 1, delay: 40 });
      await merged(page, count);
    }
    await expect(figures(page)).toHaveText([String(optimum), String(optimum)]);
  }
  await expect(button(page, "Hint")).toHaveCount(0);
  await button(page, "Replay").click();
  await expect(stepSentence(page)).toContainText("Merge 1 of 8");
});

test("the opening example starts from its bare points", async ({ page }) => {
  await open(page, "");
  await slider(page).press("End");
  await button(page, "Merge it yourself").click();
  await expect(move(page)).toContainText("0 of 7 merges");
});

test("Share carries only what has been merged", async ({ page }) => {
  await allowClipboard(page);
  const shared = async () => {
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await button(page, "Share").click();
    await expect.poll(() => clipboardText(page)).toContain("mode=merge");
    return new URLSearchParams(new URL(await clipboardText(page)).hash.slice(1));
  };
  for (const run of ["", "&strategy=greedy", "&merges=1-2,3-4,5-6"]) {
    await page.goto("about:blank");
    await begin(page, `mode=merge&pi=2413${run}`);
    expect(Object.fromEntries(await shared())).toEqual({ pi: "2413", merges: "", mode: "merge" });
  }
  await button(page, "Point 1").click();
  await button(page, "Point 3").click();
  await merged(page, 1);
  expect((await shared()).get("merges")).toBe("1-3");
});

test("a long permutation says what it cannot do, and still gives a hint", async ({ page }) => {
  test.slow();
  await open(page, "mode=merge");
  await paste(page, piBox(page), skewMerged(30_000).join(" "));
  await expect(move(page)).toContainText("too dense to pick", { timeout: 60_000 });
  await merged(page, 0);
  await button(page, "Hint").click();
  await expect(move(page)).toContainText("The box around", { timeout: 60_000 });
  await button(page, "Merge").click();
  await merged(page, 1);
  await expect(button(page, "Rectangle 30001")).toBeVisible();
});

for (const colorScheme of ["light", "dark"]) {
  test(`merging fits the screen and is accessible, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await begin(page, FIGURE_1);
    await mergePoints(page, 1, 5, 1);
    await button(page, "Hint").click();
    await expect(move(page)).toContainText("The box around");
    await expect(score(page)).toContainText(/out of reach.*4-wide/);
    await expect(button(page, "Merge")).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap previews, and only another merges", async ({ page }) => {
    await begin(page, FIGURE_1);
    const tap = async (position, value) => {
      const { x, y } = await placeInPlot(page, 8, position, value);
      await page.touchscreen.tap(x, y);
    };
    await tap(1, 3);
    await tap(5, 4);
    await expect(move(page)).toContainText("would rise from 1 to 4");
    await tap(2, 2);
    await expect(move(page)).toContainText("would stay 1");
    await expect(slider(page)).toHaveValue("0");
    await tap(2, 2);
    await merged(page, 1);

    await button(page, "Point 3").tap();
    await button(page, "Point 4").tap();
    await expect(move(page)).toContainText("The box around 3 and 4");
    await expect(slider(page)).toHaveValue("1");
    await expectAccessible(page);
    const top = async (name) => (await button(page, name).boundingBox()).y;
    expect(await top("Merge")).toBe(await top("Undo"));
    await button(page, "Merge").tap();
    await merged(page, 2);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("in a presentation, Escape drops the choice before it ends the show", async ({ page }) => {
  await begin(page, `${FIGURE_1}&view=present`);
  await button(page, "Hint").click();
  await expect(button(page, "Merge")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await expect(move(page)).toContainText("Pick two rectangles");
  await expect(button(page, "Stop presenting")).toBeVisible();
});

test("the step that shows a grid is not counted as a merge", async ({ page }) => {
  await open(page, "pi=7,4,1,8,5,2,9,6,3&strategy=gridding&d=3&r=3&step=9&mode=merge");
  await expect(plot(page)).toHaveAccessibleName(/9 rectangles/);
  await expect(move(page)).toContainText("0 of 8 merges");
});
