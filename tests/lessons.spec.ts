import { LESSONS } from "../www/stories/lessons/data";
import {
  button,
  expect,
  expectAccessible,
  open,
  paste,
  piBox,
  plot,
  sigmaBox,
  skewMerged,
  slider,
  test,
  verdict,
} from "./page";

const lesson = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const title = (page) => lesson(page).getByRole("heading");
const response = (page) => page.locator(".response");
const card = (page, name) => page.getByRole("button", { name: new RegExp(`^\\d+\\. ${name}`) });
const catalogue = (page) => page.getByRole("region", { name: "Lessons" });

async function openScreen(page, keys) {
  await page.goto(`./#mode=lessons&lesson=${keys}`);
  await expect(page.locator(".plot canvas").first()).toBeVisible();
}

test("a wrong answer is explained, and the right one reveals", async ({ page }) => {
  await open(page);
  await button(page, "Lessons").click();
  await expect(catalogue(page).getByRole("button")).toHaveCount(13);
  await card(page, "Width").press("Enter");
  await expect(title(page)).toBeFocused();
  await expect(response(page)).toBeEmpty();

  await button(page, "3").click();
  await expect(response(page)).toContainText("Not quite. The count must be fewer than d");
  await expect(button(page, "Show the answer")).toBeVisible();
  await button(page, "4").press("Space");
  await expect(response(page)).toContainText("one more than the most");
  await button(page, "5").click();
  await expect(response(page)).toContainText("number of rectangles");

  await button(page, "Next").click();
  await expect(title(page)).toHaveText("How wide is a decomposition?");
  await expect(response(page)).toBeEmpty();
  await button(page, "Next step").click();
  await expect(plot(page)).toHaveAccessibleName(/family has 7 /);
});

test("a question about the picture is answered by keys too, and leads to its result", async ({
  page,
}) => {
  await openScreen(page, "width&screen=4");
  const press = async (...keys) => {
    for (const key of keys) await plot(page).press(key);
  };
  await press("ArrowDown", "Enter");
  await expect(response(page)).toContainText("Now press a second one");
  await press("ArrowDown", "Enter");
  await expect(response(page)).toContainText("Yes. The box of 1 and 2 views one point");
  await button(page, "Proposition 3.3 ›").click();
  await expect(page.getByRole("heading", { name: /^Proposition 3.3/ })).toBeVisible();
  await page.goBack();
  await expect(title(page)).toHaveText("Proving that no order is better");
});

test("the place is in the link", async ({ page }) => {
  await openScreen(page, "grids");
  await button(page, "Screen 3 of 4").click();
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/lesson=grids&screen=3&reveal=1/);
  await page.reload();
  await expect(response(page)).toContainText("the bounds meet");
  await expect(plot(page)).toHaveAccessibleName(/16 points.*family has 10 /);

  await openScreen(page, "width&screen=99");
  await expect(title(page)).toHaveText("How wide is a family?");
  await page.goto("./#mode=lessons&lesson=nothing");
  await expect(catalogue(page)).toBeVisible();
});

test.describe("the user's input", () => {
  async function workThenLearn(page) {
    await open(page);
    await piBox(page).fill("(1 3 5)(2 4)");
    await sigmaBox(page).fill("321");
    await expect(slider(page)).toHaveAttribute("max", "4");
    await slider(page).fill("3");
    await expect(page).toHaveURL(/sigma=321.*step=3/);
    await button(page, "Lessons").click();
    await card(page, "Merges").click();
    await page.keyboard.press("PageDown");
    await slider(page).press("End");
    await expect(plot(page)).toHaveAccessibleName(/8 points.*family has 1 /);
    await expect(page).toHaveURL(/reveal=1/);
  }

  async function expectWork(page) {
    await expect(piBox(page)).toHaveValue("(1 3 5)(2 4)");
    await expect(sigmaBox(page)).toHaveValue("321");
    await expect(plot(page)).toHaveAccessibleName(/5 points.*family has 2 /);
    await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  }

  test("is back on leaving", async ({ page }) => {
    await workThenLearn(page);
    await button(page, "Explore").click();
    await expectWork(page);
    await button(page, "Lessons").click();
    await expect(title(page)).toHaveText("Merging");
  });

  test("outlasts a reload", async ({ page }) => {
    await workThenLearn(page);
    await page.reload();
    await button(page, "Explore").click();
    await expectWork(page);
  });

  test("is back on Back", async ({ page }) => {
    await workThenLearn(page);
    await page.goBack();
    await expectWork(page);
  });

  test("gives way to a picture that is taken along, until Back", async ({ page }) => {
    await workThenLearn(page);
    await button(page, "Explore this picture").click();
    await expect(piBox(page)).toHaveValue("3 2 7 8 4 6 1 5");
    await expect(slider(page)).toHaveValue("7");
    await expect(page).not.toHaveURL(/lesson/);
    await page.goBack();
    await expect(title(page)).toHaveText("Merging");
    await button(page, "Explore").click();
    await expectWork(page);
  });
});

test("a link into a lesson keeps its π behind a picture that is taken along", async ({ page }) => {
  await openScreen(page, "width&screen=3&pi=5+1+4+2+3&sigma=21");
  await button(page, "Explore this picture").click();
  await expect(piBox(page)).toHaveValue("3 2 7 8 4 6 1 5");
  await page.goBack();
  await expect(title(page)).toHaveText("How wide is a permutation?");
  await button(page, "Explore").click();
  await expect(piBox(page)).toHaveValue("5 1 4 2 3");
});

test("a lesson's graph is live, and leaves the user's graph alone", async ({ page }) => {
  await openScreen(page, "dimensions&screen=2&reveal=1&parts=2,2&edges=1-3");
  await expect(lesson(page)).toContainText("There is no clique");
  await page.getByRole("checkbox", { name: "Edge 3 to 6" }).press("Space");
  await expect(lesson(page)).toContainText("clique 1, 3 and 6");
  await expect(page.locator(".choice")).toHaveCount(0);
  await button(page, "Change it back").click();
  await expect(response(page)).toContainText("With them goes the clique");
  await button(page, "The paper").click();
  await page.getByRole("button", { name: /Theorem 6.1/ }).click();
  await expect(verdict(page)).toContainText("Clique 1, 3");
});

test("a clicker turns pages wherever the focus is, but not behind a blank screen", async ({
  page,
}) => {
  await openScreen(page, "width&screen=2&view=present");
  await slider(page).press("ArrowRight");
  await expect(slider(page)).toHaveValue("1");
  await slider(page).press("PageUp");
  await expect(title(page)).toHaveText("How wide is a family?");
  await page.keyboard.press("b");
  await expect(button(page, "Show the picture again")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(button(page, "Show the picture again")).toBeHidden();
  await expect(title(page)).toHaveText("How wide is a family?");
});

/** Turns through the whole course, and lists the pages that need scrolling or show a fault. */
async function clickThrough(page, keys) {
  test.slow();
  await page.goto(`./#mode=lessons${keys}`);
  await expect(catalogue(page)).toBeVisible();
  const overflowing = [];
  for (const { screens } of LESSONS) {
    for (const screen of screens) {
      const { title: name, picture, question } = screen;
      for (const [revealed, shown] of [picture, question.picture ?? picture].entries()) {
        await page.keyboard.press("PageDown");
        await expect(title(page)).toHaveText(name.replaceAll("*", ""));
        await expect(response(page).locator("p")).toHaveCount(revealed);
        const start = shown.pi?.split(" ").slice(0, 4).join(" ");
        const ofText = start ? new RegExp(`points: ${start}`) : /^Plot of the/;
        await expect(page.locator(".plot-surface[aria-busy=false]")).toHaveAccessibleName(
          shown.plotsBounds ? /^Plot of bounds/ : ofText,
        );
        const excess = await page.locator(".column-body").evaluate((body) => {
          const root = document.documentElement;
          return body.scrollHeight - body.clientHeight + root.scrollHeight - root.clientHeight;
        });
        if (excess > 0) overflowing.push(`${name} ${revealed}: ${excess} px`);
      }
    }
  }
  await page.keyboard.press("PageDown");
  await expect(catalogue(page)).toBeVisible();
  return overflowing;
}

test("PageDown goes through every lesson, and nothing needs scrolling", async ({ page }) => {
  expect(await clickThrough(page, "")).toEqual([]);
});

test("and so it does in a presentation", async ({ page }) => {
  expect(await clickThrough(page, "&view=present")).toEqual([]);
});

test("a presentation keeps a screen's introduction beside its answer, if there is room", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openScreen(page, "twin-width&screen=4&reveal=1&view=present");
  await expect(response(page).locator("p")).toBeVisible();
  await expect(page.locator(".lesson-text")).toBeVisible();
});

test("a small landscape screen has the picture beside the text", async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  for (const view of ["", "&view=present"]) {
    await openScreen(page, `width${view}`);
    await expect(page.locator("html")).toHaveAttribute("data-view", view ? "present" : "page");
    await expect.poll(async () => (await plot(page).boundingBox()).width).toBeGreaterThan(300);
    await expect(plot(page)).toBeInViewport({ ratio: 1 });
    await expect(button(page, "4")).toBeInViewport({ ratio: 1 });
  }
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the list and each kind of panel are accessible, in ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.goto("./#mode=lessons");
    await expect(catalogue(page)).toBeVisible();
    await expectAccessible(page);
    const screens = LESSONS.flatMap(({ id, screens }) =>
      screens.map((screen, index) => ({ id, index, ...screen })),
    );
    const byPanel = new Map(screens.map((at) => [(at.question.picture ?? at.picture).panel, at]));
    for (const { id, index, title: name, question } of byPanel.values()) {
      await openScreen(page, `${id}&screen=${index + 1}&reveal=1`);
      await expect(title(page)).toHaveText(name.replaceAll("*", ""));
      if (colorScheme === "dark" && question.choices)
        await page
          .locator(".choice")
          .nth(question.choices.findIndex(({ butNo }) => butNo))
          .click();
      await expectAccessible(page);
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a lesson is taken by touch, with the picture in view", async ({ page }) => {
    await page.goto("./#mode=lessons");
    await card(page, "Algorithm 1").tap();
    await expect(plot(page)).toHaveAccessibleName(/16 points/);
    // The gridding's counts take a margin at the top and the right.
    const { width, height } = await plot(page).boundingBox();
    const along = (rank) => 26 + ((width - 52) * (rank - 0.308)) / 16.384;
    for (const [position, value] of [
      [1, 1],
      [4, 3],
    ])
      await plot(page).tap({ position: { x: along(position), y: height - along(value) } });
    await expect(response(page)).toContainText("share a cell");
    await button(page, "Go on").tap();
    await expect(response(page).locator("p")).toBeInViewport({ ratio: 1 });
    await expect(plot(page)).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await button(page, "Next").tap();
    await expect(title(page)).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("a lesson is shared without an input that is too long for a link", async ({ page }) => {
  await open(page);
  await paste(page, piBox(page), skewMerged(30_000).join(" "));
  await button(page, "Lessons").click();
  await card(page, "Grids").click();
  await button(page, "Share").click();
  await expect(page.locator(".notice")).toContainText("Link copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^.{0,150}lesson=grids/,
  );
});
