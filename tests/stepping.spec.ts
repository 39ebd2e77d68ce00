import {
  button,
  expect,
  framed,
  open,
  piBox,
  pixels,
  placeInPlot,
  plot,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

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
    [() => slider(page).click({ position: { x: 200, y: 20 } }), 2],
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
  await expect(stepSentence(page)).toContainText("so this decomposition is 4-wide");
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
  await expect(verdict(page)).toContainText("It occurs");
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
  await open(page);
  await expect(verdict(page)).toContainText("It occurs");
  const unlit = await pixels(page);
  const inside = await placeInPlot(page, 8, 6.5, 2);
  await page.mouse.move(inside.x, inside.y);
  await expect(page.locator(".name[data-pointed], .node[data-pointed]")).toHaveText(["11", "11"]);
  await button(page, "Merge tree").click();
  await expect(page.locator(".node")).toHaveCount(15);
  await page.locator(".node").filter({ hasText: "12" }).hover();
  await expect(page.locator(".name[data-pointed]")).toHaveText(["12", "12"]);
  expect(await pixels(page)).not.toBe(unlit);
  await page.mouse.move(0, 0);
  await plot(page).press("ArrowDown");
  await expect(page.locator(".node[data-pointed]")).toHaveText("9");
});

test("the legend switches layers, and a term explains itself", async ({ page }) => {
  await open(page);
  await expect(verdict(page)).toContainText("It occurs");
  const before = await pixels(page);
  await button(page, "labels").click();
  await expect.poll(() => pixels(page)).not.toBe(before);
  await button(page, "labels").click();
  await expect.poll(() => pixels(page)).toBe(before);
  await button(page, "3-wide").focus();
  await expect(page.getByRole("tooltip")).toHaveAccessibleName(/views fewer than d others/);
});
