// The tab "The paper", in a browser.
import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  piBox,
  placeInPlot,
  plot,
  sigmaBox,
  slider,
  stepSentence,
  test,
} from "./page";

const results = (page) => page.getByRole("region", { name: "Results" });
const entry = (page, name) => results(page).getByRole("button", { name });
const heading = (page, name) => page.getByRole("heading", { name });
const matrix = (page) => page.getByRole("img", { name: /^Plot of a \d+×\d+ matrix/ });

test("the list shows which result uses which, and Back returns to it", async ({ page }) => {
  await open(page);
  await button(page, "The paper").click();
  await entry(page, /Theorem 4.1/).hover();
  await expect(results(page).locator("[data-relation=used] b")).toHaveText([
    "Definition 3.1",
    "Theorem 4.2",
  ]);
  await expect(results(page).locator("[data-relation=user] b")).toHaveText([
    "Theorem 1.1",
    "Corollary 4.3",
  ]);
  await expectAccessible(page);
  await entry(page, /Theorem 4.1/).click();
  await expect(page).toHaveURL(/result=4.1/);
  await button(page, "Misprints").click();
  await expect(page.getByText("Line 11 of Algorithm 1")).toBeInViewport({ ratio: 1 });
  await button(page, "Uses").click();
  await page.getByRole("button", { name: /^Theorem 4.2/ }).click();
  await expect(heading(page, /Theorem 4.2/)).toBeVisible();
  await page.goBack();
  await expect(heading(page, /Theorem 4.1/)).toBeVisible();
  await page.goBack();
  await expect(results(page)).toBeVisible();
  await page.goto("./#mode=paper&result=9.9");
  await expect(page.getByRole("alert")).toContainText("no result “9.9”");
});

test("a matrix's cells are pressed by pointer and by keys, and outlast a reload", async ({
  page,
}) => {
  await page.goto("./#mode=paper&result=A.2&still=4&size=8,8&cells=1-1,2-1,1-5");
  await expect(stepSentence(page)).toContainText("no two have the same marks");
  const { width, height } = await matrix(page).boundingBox();
  const along = (rank) => 26 + ((width - 30) * (rank - 0.5)) / 8;
  await matrix(page).click({ position: { x: along(2), y: height - along(6) } });
  await expect(stepSentence(page)).toContainText("two share columns 1 and 2");
  await expect(page).toHaveURL(/2-6/);
  await page.reload();
  await expect(matrix(page)).toHaveAccessibleName(/4 points/);
  for (const key of ["ArrowUp", "Shift+ArrowRight", "Enter"]) await matrix(page).press(key);
  await expect(stepSentence(page)).toContainText("no two have the same marks");
  await expectAccessible(page);
});

test("a proof takes the viewer's own π, stays at its step, and says what is past its limit", async ({
  page,
}) => {
  await open(page, "mode=paper&result=5.1&still=16");
  await button(page, "Use my π").click();
  await expect(stepSentence(page)).toContainText("π contains 132");
  await sigmaBox(page).fill("3142");
  await expect(stepSentence(page)).toContainText("π avoids 3142");
  await piBox(page).fill("3 1 4 2 5");
  await expect(stepSentence(page)).toContainText("π contains 3142");
  await piBox(page).fill(Array.from({ length: 70 }, (_, at) => at + 1).join(" "));
  await expect(page.getByRole("alert")).toContainText("2 to 64 points, and π has 70");
  await button(page, "Start from the example").click();
  await expect(stepSentence(page)).toContainText("π contains 2413");
  await button(page, "Explore").click();
  await expect(piBox(page)).toHaveValue(/69 70$/);
});

test("a connected set is pressed together, and σ is shared out among it", async ({ page }) => {
  await open(page, "mode=paper&result=5.3&pi=2,4,1,3&merges=1-2,3-4,5-6&sigma=231&merge=1&pick=5");
  const press = async (position, value) => {
    const { x, y } = await placeInPlot(page, 4, position, value);
    await page.mouse.click(x, y);
  };
  await press(3, 1);
  await expect(stepSentence(page)).toContainText("K is not connected");
  await press(3, 1);
  await expect(stepSentence(page)).not.toContainText("not connected");
  await press(4, 3);
  await expect(page).toHaveURL(/pick=5,4/);
  await slider(page).fill("2");
  for (const [value, rectangle] of [
    [2, "5"],
    [3, "4"],
    [1, "none"],
  ]) {
    await page.getByRole("combobox", { name: `σ's ${value}` }).selectOption({ label: rectangle });
    await framed(page);
  }
  await expect(stepSentence(page)).toContainText("subproblem is satisfiable");
  await page.getByRole("combobox", { name: "σ's 1" }).selectOption({ label: "5" });
  await expect(stepSentence(page)).toContainText("subproblem is not satisfiable");
  await expectAccessible(page);
});

test("a dial keeps the focus while the picture follows it", async ({ page }) => {
  await open(page, "mode=paper&result=4.1&still=3&merge=0");
  const dial = page.getByRole("slider", { name: "Merges made" });
  await dial.focus();
  for (const merges of ["one merge", "two merges"]) {
    await page.keyboard.press("ArrowRight");
    await expect(stepSentence(page)).toContainText(`C1 holds after ${merges}`);
  }
  await expect(slider(page)).toHaveValue("2");
});

for (const view of ["", "&view=present"]) {
  test(`a clicker goes through the whole paper, and nothing needs scrolling${view}`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`./#mode=paper${view}`);
    await expect(results(page)).toBeVisible();
    const overflowing = [];
    const eyebrow = stepSentence(page).locator(".eyebrow");
    for (let last = ""; !last.startsWith("Width and twin-width · step 4"); ) {
      await page.keyboard.press("PageDown");
      await expect(eyebrow).not.toHaveText(last);
      await expect(page.locator(".plot-surface[aria-busy=false]")).toBeVisible();
      last = await eyebrow.textContent();
      const excess = await page
        .locator(".column-body, .column-lead")
        .evaluateAll((parts) =>
          Math.max(...parts.map((part) => part.scrollHeight - part.clientHeight)),
        );
      if (excess > 0) overflowing.push(`${last}: ${excess} px`);
    }
    expect(overflowing).toEqual([]);
    await page.keyboard.press("PageDown");
    await expect(results(page)).toBeVisible();
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" });

  test("the plot, the sentence and the step buttons share the first screen", async ({ page }) => {
    await page.goto("./#mode=paper");
    await entry(page, /Theorem 4.1/).tap();
    await expect(stepSentence(page)).toContainText("step 1 of");
    await expect(plot(page)).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".said")).toBeInViewport({ ratio: 1 });
    await button(page, "Next step").tap();
    await expect(stepSentence(page)).toContainText("step 2 of");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
