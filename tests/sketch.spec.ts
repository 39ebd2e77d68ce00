// Drawing σ.
import { PHONE } from "./exporting";
import { button, expect, expectAccessible, open, sigmaBox, slider, test, verdict } from "./page";

const entry = (page, value) => page.getByRole("button", { name: new RegExp(`^Entry ${value},`) });

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 8 });
  await page.mouse.up();
}

test("a pointer moves, adds and removes entries, and shades cells and lines", async ({ page }) => {
  await open(page, "pi=25314&sigma=132");
  await button(page, "Draw σ").click();
  const [one, two] = [await centre(entry(page, 1)), await centre(entry(page, 2))];
  await drag(page, one, { x: one.x, y: two.y });
  await expect(sigmaBox(page)).toHaveValue("231");
  await page.getByRole("radio", { name: "Add" }).check();
  await button(page, "Cell (3, 2)").click();
  await expect(sigmaBox(page)).toHaveValue("2413");
  await expect(verdict(page)).toContainText("π contains 2413");
  await button(page, "Column 2").click();
  await expect(sigmaBox(page)).toHaveValue("2-41-3");
  await expect(verdict(page)).toContainText("π avoids 2-41-3");
  await expectAccessible(page);
  await page.getByRole("radio", { name: "Remove" }).check();
  await entry(page, 3).click();
  await expect(sigmaBox(page)).toHaveValue("2-31");
  await button(page, "Clear the shading").click();
  await page.getByRole("radio", { name: "Shade" }).check();
  const corner = await centre(button(page, "Cell (0, 0)"));
  await drag(
    page,
    await centre(button(page, "Cell (0, 0)")),
    await centre(button(page, "Cell (2, 0)")),
  );
  await expect(sigmaBox(page)).toHaveValue("(231, {(0,0), (1,0), (2,0)})");
  await expect(verdict(page)).toContainText(/π (contains|avoids) σ/);
  expect(await centre(button(page, "Cell (0, 0)"))).toEqual(corner);
  await button(page, "Undo").click();
  await expect(sigmaBox(page)).toHaveValue("231");
});

test("the keys draw the chosen pattern of a set, and leave the run alone", async ({ page }) => {
  await open(page, "pi=25314&sigma=4321,132");
  await expect(verdict(page)).toContainText("π contains 1 of 2");
  await button(page, "Draw σ").press("Enter");
  await expect(entry(page, 1)).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowUp");
  await expect(sigmaBox(page)).toHaveValue("4321, 321");
  await page.keyboard.press("Delete");
  await expect(sigmaBox(page)).toHaveValue("Av(4321, 21)");
  await page.keyboard.press("Tab");
  for (const key of ["ArrowRight", "ArrowDown", "Space"]) await page.keyboard.press(key);
  await expect(sigmaBox(page)).toHaveValue("Av(4321, \\underline{21})");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(sigmaBox(page)).toHaveValue("Av(4321, 21)");
  for (const key of ["ArrowUp", "+"]) await page.keyboard.press(key);
  await expect(sigmaBox(page)).toHaveValue("4321, 312");
  await page.keyboard.press("Escape");
  await expect(button(page, "Draw σ")).toBeFocused();
  await expect(slider(page)).toHaveValue("0");
});

test("a σ that is refused cannot be drawn over", async ({ page }) => {
  await open(page, "pi=25314&sigma=231");
  await button(page, "Draw σ").click();
  await sigmaBox(page).fill("2413, 3142, 1-2-2");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(button(page, "Draw σ")).toBeDisabled();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger shades and drags", async ({ page }) => {
    await open(page, "pi=25314&sigma=231");
    await button(page, "Draw σ").tap();
    await button(page, "Column 1").tap();
    await button(page, "Row 1").tap();
    await expect(sigmaBox(page)).toHaveValue("(231, {1}, {1})");
    const [from, to] = [await centre(entry(page, 2)), await centre(entry(page, 1))];
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    await touch("touchMove", to);
    await touch("touchEnd");
    await expect(sigmaBox(page)).toHaveValue("(321, {1}, {1})");
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  });
});
