import {
  button,
  expect,
  framed,
  open,
  piBox,
  pixels,
  placeInPlot,
  plot,
  plotKeys,
  randomPermutation,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";
import { GRIDDED } from "./stories";

test("buttons, keys, the slider and the strip all step", async ({ page }) => {
  await open(page);
  const moves = [
    [() => button(page, "Next step").click(), 5],
    [() => button(page, "Previous step").click(), 4],
    [() => page.keyboard.press("End"), 7],
    [() => page.keyboard.press("ArrowRight"), 7],
    [() => page.keyboard.press("ArrowLeft"), 6],
    [() => page.keyboard.press("PageUp"), 5],
    [() => page.keyboard.press("Home"), 0],
    [() => page.keyboard.press("PageDown"), 1],
    [() => slider(page).fill("3"), 3],
    [() => slider(page).press("PageDown"), 4],
    [() => slider(page).click({ position: { x: 80, y: 20 } }), 2],
    [() => page.getByRole("button", { name: /^Go to frame 6/ }).click(), 6],
    [() => piBox(page).press("ArrowLeft"), 6],
  ];
  for (const [move, step] of moves) {
    await move();
    await expect(slider(page)).toHaveValue(String(step));
    await framed(page, step);
  }
});

test("it starts paused, plays to the end, and Space pauses", async ({ page }) => {
  await open(page);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("8");
  await button(page, "Play").click();
  await expect(stepSentence(page)).toContainText("One rectangle is left");
  await expect(button(page, "Play")).toBeVisible();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("0.25");
  await plot(page).focus();
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(button(page, "Play")).toBeVisible();
  expect(Number(await slider(page).inputValue())).toBeLessThan(7);
});

/** How many times the plot is drawn for one step forward. */
async function drawingsOfAMerge(page) {
  await open(page);
  await expect(verdict(page)).toContainText("one of");
  await plot(page)
    .locator("canvas")
    .evaluate((canvas) => {
      const context = canvas.getContext("2d");
      const reset = context.resetTransform.bind(context);
      window.drawings = 0;
      context.resetTransform = () => {
        window.drawings++;
        reset();
      };
    });
  await button(page, "Next step").click();
  await framed(page, 5);
  await page.waitForTimeout(1000);
  return page.evaluate(() => window.drawings);
}

test("a merge is a motion", async ({ page }) => {
  expect(await drawingsOfAMerge(page)).toBeGreaterThan(2);
});

test("reduced motion is respected", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await drawingsOfAMerge(page)).toBe(1);
});

test("pointing at a rectangle lights it in the plot, the sentence, the graph and the tree", async ({
  page,
}) => {
  await open(page, "step=4&panel=graph&layers=widest");
  await expect(verdict(page)).toContainText("one of");
  const unlit = await pixels(page);
  const inside = await placeInPlot(page, 8, 6.5, 2);
  await page.mouse.move(inside.x, inside.y);
  await expect(page.locator(".name[data-pointed], .node[data-pointed]")).toHaveText(["11", "11"]);
  await button(page, "Merge tree").click();
  await expect(page.locator(".node")).toHaveCount(15);
  await page.locator(".node").filter({ hasText: "12" }).hover();
  await expect(page.locator(".name[data-pointed]")).toHaveText(["12"]);
  expect(await pixels(page)).not.toBe(unlit);
  await page.mouse.move(0, 0);
  await plot(page).press("ArrowDown");
  await expect(page.locator(".node[data-pointed]")).toHaveText("9");
});

test("the Layers menu switches marks, and a term explains itself", async ({ page }) => {
  await open(page);
  await expect(verdict(page)).toContainText("one of");
  const before = await pixels(page);
  await button(page, "Layers").click();
  const names = page.getByRole("checkbox", { name: "Every rectangle's name" });
  await names.check();
  await expect.poll(() => pixels(page)).not.toBe(before);
  await names.uncheck();
  await expect.poll(() => pixels(page)).toBe(before);
  await button(page, "views").focus();
  await expect(page.getByRole("tooltip")).toHaveAccessibleName(/share a column/);
});

test("a beat of Algorithm 1 is a step of the buttons, and is in the link", async ({ page }) => {
  await open(page, `${GRIDDED}&step=3`);
  await button(page, "Next step").click();
  await expect(page).toHaveURL(/step=4&beat=1$/);
  await page.reload();
  await expect(plotKeys(page)).toContainText("its cell");
  await page.keyboard.press("ArrowRight");
  await expect(plotKeys(page)).toContainText("removed line");
  await expect(page).toHaveURL(/step=4$/);
  await button(page, "Previous step").click();
  await expect(plotKeys(page)).toContainText("its cell");
});

test("playing shades the non-empty cells at a stall before it shows the grid", async ({ page }) => {
  await open(page, "pi=741852963&strategy=gridding&d=3&r=3");
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await button(page, "Play").click();
  await expect(plotKeys(page)).toContainText("non-empty cell");
  await expect(plotKeys(page)).toContainText("the grid's cuts");
  await expect(button(page, "Play")).toBeVisible();
});

test("merges that stop early can be taken further by hand", async ({ page }) => {
  await open(page, "pi=2413&merges=1-2");
  await button(page, "Go on by hand").click();
  await expect(stepSentence(page)).toContainText("1 of 3 merges");
});

test("the strip marks the frame on show, and between two frames neither", async ({ page }) => {
  await open(page);
  await expect(page.locator(".strip [aria-current]")).toHaveText("merge 4");
  await open(page, `pi=${randomPermutation(60)}&step=1`);
  await expect(page.locator(".strip button").nth(1)).toHaveText(/^merge [2-9]/);
  await expect(page.locator(".strip [aria-current]")).toHaveCount(0);
});

test("no full stop wraps alone, at any width", async ({ page }) => {
  await open(page, "step=0");
  for (const step of [4, 7]) {
    await slider(page).fill(String(step));
    await framed(page, step);
    const stranded = await stepSentence(page)
      .locator(".said")
      .evaluate((sentence) => {
        const stop = document.createRange();
        const texts = document.createTreeWalker(sentence, NodeFilter.SHOW_TEXT);
        while (texts.nextNode())
          if (texts.currentNode.data === ".") stop.selectNode(texts.currentNode);
        return Array.from({ length: 500 }, (_, at) => 200 + at).filter((width) => {
          sentence.style.cssText = `flex: none; width: ${width}px`;
          return stop.getBoundingClientRect().left - sentence.getBoundingClientRect().left < 1;
        });
      });
    expect(stranded).toEqual([]);
  }
});
