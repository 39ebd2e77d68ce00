import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  openExample,
  piBox,
  placeInPlot,
  plot,
  randomPermutation,
  sigmaBox,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";
import { FIGURE } from "./stories";

const PANELS = ["Visibility graph", "Merge tree", "Algorithm", "Matching", "Structure"];

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in Explore, ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await open(page, "pi=3,2,7,8,4,6,1,5&sigma=132&strategy=gridding&d=3&step=4");
    await expect(verdict(page)).toContainText("one of");
    for (const panel of PANELS) {
      await button(page, panel).click();
      await expect(page.getByRole("region", { name: panel })).not.toBeEmpty();
      await expectAccessible(page);
    }
    await sigmaBox(page).fill("54321");
    await button(page, "Matching").click();
    await button(page, "See how it splits").click();
    await expect(page.locator("button.exhibit-tile").first()).toBeVisible();
    await expectAccessible(page);
    await piBox(page).fill("2 4 2 3");
    await expect(page.getByRole("alert")).toBeVisible();
    await button(page, "Examples").click();
    await expectAccessible(page);
  });
}

test("the plot follows the system's theme", async ({ page }) => {
  await open(page);
  const corner = () =>
    plot(page)
      .locator("canvas")
      .evaluate((canvas) => canvas.getContext("2d").getImageData(0, 0, 1, 1).data[0]);
  expect(await corner()).toBe(255);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(corner).toBeLessThan(50);
});

test("the step is announced, and the plot is described", async ({ page }) => {
  await open(page);
  await expect(stepSentence(page).locator("[aria-live=polite]")).toContainText("Merge 4 of 7");
  await expect(plot(page)).toHaveAccessibleName(
    /Rectangle 12 spans positions 5 to 8 and values 4 to 5/,
  );
});

test("the plot's description leaves out what is not drawn", async ({ page }) => {
  await open(page, `${FIGURE}&sigma=132&step=3&mode=edit`);
  await expect(plot(page)).toHaveAccessibleName(/in π:/);
  await expect(plot(page)).not.toHaveAccessibleName(/rectangle/i);
  await button(page, "Merge it yourself").click();
  await expect(plot(page)).toHaveAccessibleName(/The family has 5 rectangles/);
  await expect(plot(page)).not.toHaveAccessibleName(/in π:/);
});

test("an example can be opened by keyboard alone", async ({ page }) => {
  await open(page);
  await button(page, "Draw σ").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator(".menu-list")).toBeVisible();
  // With 20 points the widths 5 and 6 are disabled, and the arrows must pass over them.
  await page.getByRole("spinbutton").fill("20");
  await button(page, "Examples").focus();
  const labels = await page.locator(".menu-item:enabled, .menu-list input").allTextContents();
  const place = labels.findIndex((label) => label.startsWith("3215674"));
  for (let item = 0; item <= place; item++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(piBox(page)).toHaveValue("3215674");
  await expect(button(page, "Examples")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("nothing sticks out, and taps step and point", async ({ page }) => {
    await open(page, "step=4&layers=widest");
    const inside = await placeInPlot(page, 8, 6.5, 2.5);
    await page.touchscreen.tap(inside.x, inside.y);
    await expect(page.locator(".name[data-pointed]")).toHaveText("11");
    await button(page, "Next step").tap();
    await framed(page, 5);
    await slider(page).tap({ position: { x: 20, y: 20 } });
    await framed(page, 1);
    await openExample(page, "A stall");
    await framed(page, 23);
    for (const panel of PANELS) {
      await button(page, panel).tap();
      await expect(page.getByRole("region", { name: panel })).not.toBeEmpty();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
    await expectAccessible(page);
  });

  test("two fingers zoom the plot", async ({ page, context }) => {
    await open(page, `pi=${randomPermutation(100)}`);
    const { x, y } = await placeInPlot(page, 100, 50, 50);
    const session = await context.newCDPSession(page);
    const touch = (type, spread) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: spread
          ? [-1, 1].map((side) => ({ x: x + side * spread, y, id: side + 1 }))
          : [],
      });
    await expect(button(page, "Zoom out")).toHaveAttribute("data-idle");
    await touch("touchStart", 20);
    for (const spread of [40, 70, 100]) await touch("touchMove", spread);
    await touch("touchEnd", 0);
    await expect(button(page, "Zoom out")).not.toHaveAttribute("data-idle");
  });
});
