import {
  button,
  expect,
  expectAccessible,
  open,
  paste,
  piBox,
  placeInPlot,
  plot,
  sigmaBox,
  skewMerged,
  test,
  verdict,
} from "./page";

const width = (page) => page.getByRole("region", { name: "Width of π" }).locator("data");
const selection = (page) => page.getByRole("region", { name: "This step" });

/** Waits until the box and the picture both show these digits. */
async function shows(page, digits) {
  const text = [...digits].join(" ");
  await expect(piBox(page)).toHaveValue(new RegExp(`^${[...digits].join("[ ,]?")}$`));
  await expect(plot(page)).toHaveAccessibleName(new RegExp(`: ${text}\\.`));
}

async function moveTo(page, ...place) {
  const { x, y } = await placeInPlot(page, ...place);
  await page.mouse.move(x, y, { steps: 4 });
}

async function clickAt(page, ...place) {
  const { x, y } = await placeInPlot(page, ...place);
  await page.mouse.click(x, y);
}

test("the answer and the width follow a drag, which is one step back", async ({ page }) => {
  await open(page, "mode=edit&pi=2143&sigma=2413&merges=1-2&step=1");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  await expect(width(page)).toHaveText("1");
  await moveTo(page, 4, 2, 1);
  await page.mouse.down();
  await moveTo(page, 4, 4, 1);
  await shows(page, "2431");
  // Long enough for the address to be written, if a drag did not hold it.
  await page.waitForTimeout(600);
  await moveTo(page, 4, 3, 1);
  await shows(page, "2413");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  await expect(width(page)).toHaveText("2");
  await page.mouse.up();
  await expect(page).toHaveURL(/pi=2.4.1.3/);
  await expect(page).not.toHaveURL(/merges/);

  await button(page, "Undo").click();
  await shows(page, "2143");
  await expect(page).toHaveURL(/merges=1-2/);
  await page.goBack();
  await shows(page, "2413");
  await page.goBack();
  await shows(page, "2143");
});

test("Escape calls a drag off", async ({ page }) => {
  await open(page, "mode=edit&pi=1234");
  await moveTo(page, 4, 1, 1);
  await page.mouse.down();
  await moveTo(page, 4, 1, 4);
  await shows(page, "4123");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await shows(page, "1234");
});

test("points are added and removed, but not the last", async ({ page }) => {
  await open(page, "mode=edit&pi=12");
  await button(page, "Add").click();
  await clickAt(page, 2, 1.5, 2.4);
  await shows(page, "132");
  await button(page, "Remove").click();
  await clickAt(page, 3, 1, 1);
  await shows(page, "21");
  await clickAt(page, 2, 1, 2);
  await shows(page, "1");
  await clickAt(page, 1, 1, 1);
  await expect(page.getByRole("alert")).toContainText("needs at least one point");
  for (const digits of ["21", "132", "12"]) {
    await button(page, "Undo").click();
    await shows(page, digits);
  }
  await button(page, "Redo").click();
  await shows(page, "132");
});

test("each symmetry does what its name says", async ({ page }) => {
  await open(page, "mode=edit&pi=1342");
  for (const [name, digits] of Object.entries({
    Reverse: "2431",
    Complement: "4213",
    Inverse: "1423",
    "Anti-inverse": "2314",
    "Turn left": "3241",
    "Half turn": "3124",
    "Turn right": "4132",
  })) {
    await button(page, name).click();
    await shows(page, digits);
    await button(page, "Undo").click();
    await shows(page, "1342");
  }
});

test("a symmetry keeps the answer only if σ turns too", async ({ page }) => {
  await open(page, "mode=edit&pi=1342&sigma=123");
  await button(page, "Reverse").click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  await button(page, "Undo").click();
  await page.getByRole("checkbox", { name: "Apply to σ too" }).check();
  await button(page, "Reverse").click();
  await expect(verdict(page)).toContainText("π contains 321");
});

test("selected points become the pattern", async ({ page }) => {
  await open(page, "mode=edit&pi=32784615&sigma=4321");
  await clickAt(page, 8, 7, 1);
  await moveTo(page, 8, 2.5, 8.4);
  await page.mouse.down();
  await moveTo(page, 8, 5.5, 3.5);
  await page.mouse.up();
  await expect(selection(page)).toContainText("Four selected points form 3421");
  await clickAt(page, 8, 5, 4);
  await expect(selection(page)).toContainText("Three selected points form 231");
  await button(page, "Make it the pattern").click();
  await expect(verdict(page)).toContainText("π contains 231");
  await button(page, "Undo").click();
  await expect(sigmaBox(page)).toHaveValue("4321");

  await button(page, "Delete these").click();
  await shows(page, "21354");
  await button(page, "Undo").click();
  await button(page, "Keep only these").click();
  await shows(page, "231");
});

test("a symmetry keeps kept ties, and with them the answer", async ({ page }) => {
  await open(page, "pi=1+7+7+2&pi-as=keep-ties&sigma=123&mode=edit");
  await page.getByRole("checkbox", { name: "Apply to σ too" }).check();
  await button(page, "Half turn").click();
  await expect(piBox(page)).not.toHaveValue("1 7 7 2");
  await expect(page.getByText("Ties are kept")).toBeVisible();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
});

test("Undo leaves alone a σ that was typed since", async ({ page }) => {
  await open(page, "mode=edit&pi=2413&sigma=12&selected=2,3");
  await button(page, "Make it the pattern").click();
  await expect(sigmaBox(page)).toHaveValue("2 1");
  await sigmaBox(page).fill("231");
  await button(page, "Undo").click();
  await expect(verdict(page)).toContainText("231");
  await expect(sigmaBox(page)).toHaveValue("231");
});

test("the keys do it all, however fast they come", async ({ page }) => {
  await open(page, "mode=edit&pi=1234");
  await plot(page).focus();
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type("Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowRight");
  await shows(page, "1324");
  await type("A", "ArrowLeft", "ArrowLeft", "Delete");
  await shows(page, "2314");
  await type("Enter", "ArrowDown", "Enter", "p");
  await expect(sigmaBox(page)).toHaveValue("2 1");
  await type("ControlOrMeta+z", "ControlOrMeta+z");
  await shows(page, "13425");
});

test("a long permutation is edited by position", async ({ page }) => {
  test.slow();
  const values = skewMerged(30_000);
  await open(page, "mode=edit");
  await paste(page, piBox(page), values.join(" "));
  const points = page.locator(".current-point");
  await expect(points).toContainText("too dense to pick", { timeout: 60_000 });
  await page.getByRole("spinbutton", { name: "Position" }).fill("12345");
  await expect(points).toContainText(`value ${values[12_344].toLocaleString("en-US")}`);
  await button(page, "Delete").click();
  await expect(plot(page)).toHaveAccessibleName(/29,999 points/, { timeout: 60_000 });
});

for (const colorScheme of ["light", "dark"]) {
  test(`editing fits the screen and is accessible, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, "mode=edit");
    await expectAccessible(page);
    await button(page, "Select").click();
    await expect(selection(page)).toContainText("One selected point forms 1");
    await expect(page.getByRole("region", { name: "Symmetries" })).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags, selects and nudges", async ({ page, context }) => {
    await open(page, "mode=edit&pi=1234");
    const screen = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", await placeInPlot(page, 4, 1, 1));
    for (const value of [2, 3, 4]) await touch("touchMove", await placeInPlot(page, 4, 2, value));
    await touch("touchEnd");
    await shows(page, "1423");

    for (const place of [
      [2, 4],
      [4, 3],
    ]) {
      const { x, y } = await placeInPlot(page, 4, ...place);
      await page.touchscreen.tap(x, y);
    }
    await expect(selection(page)).toContainText("form 21");
    await button(page, "Move up").tap();
    await shows(page, "1324");
    await expect(selection(page)).toContainText("form 12");
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test("a pinch that starts on a point zooms, and moves nothing", async ({ page, context }) => {
    await open(page, "mode=edit&pi=123456789");
    const screen = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    const finger = async (id, ...place) => ({ id, ...(await placeInPlot(page, 9, ...place)) });
    await touch("touchStart", await finger(0, 4, 4), await finger(1, 6, 4));
    for (const spread of [2, 3])
      await touch("touchMove", await finger(0, 5 - spread, 4), await finger(1, 5 + spread, 4));
    await touch("touchEnd");
    await expect(button(page, "Show the whole plot")).toBeVisible();
    await shows(page, "123456789");
  });
});
