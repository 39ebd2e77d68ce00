import { allowClipboard, chooseFromExport, clipboardText, PHONE } from "./exporting";
import { button, expect, expectAccessible, framed, open, piBox, plot, slider, test } from "./page";

const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);
const typeSize = (locator) =>
  locator.evaluate((node) => Number.parseFloat(getComputedStyle(node).fontSize));

/** How far anything would have to be scrolled to be seen. */
const overflow = (page) =>
  page.evaluate(() =>
    Math.max(
      ...[...document.querySelectorAll("html, .column-lead, .column-body")].flatMap((node) => [
        node.scrollHeight - node.clientHeight,
        node.scrollWidth - node.clientWidth,
      ]),
    ),
  );

test("Present fills the screen, follows a clicker, and Escape leaves", async ({ page }) => {
  await open(page);
  await button(page, "Present").focus();
  await page.keyboard.press("Enter");
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await expect(piBox(page)).toBeHidden();
  await expect(page.getByRole("heading", { name: "π = 3 2 7 8 4 6 1 5" })).toBeFocused();
  for (const [key, step] of [
    ["PageDown", 5],
    ["PageDown", 6],
    ["PageUp", 5],
  ]) {
    await page.keyboard.press(key);
    await framed(page, step);
  }
  await page.keyboard.press("Escape");
  await expect(piBox(page)).toBeVisible();
  await expect.poll(() => isFullScreen(page)).toBe(false);
  await expect(button(page, "Present")).toBeFocused();
  await framed(page, 5);
});

test("leaving full screen by the browser's own means ends the presentation", async ({ page }) => {
  await open(page);
  await button(page, "Present").click();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await page.evaluate(() => document.exitFullscreen());
  await expect(piBox(page)).toBeVisible();
});

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
]) {
  test(`at ${width} × ${height} every step fits, in large type`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, "view=present");
    expect(await typeSize(page.locator(".said"))).toBeGreaterThan(height / 32);
    expect((await plot(page).boundingBox()).width).toBeGreaterThan(0.7 * height);
    await page.keyboard.press("Home");
    for (let step = 0; step <= 7; step++) {
      await framed(page, step);
      expect(await overflow(page)).toBe(0);
      await page.keyboard.press("PageDown");
    }
    await expect(page).not.toHaveURL(/view=/);
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`every mode is presented, and is accessible there, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page);
    const modes = page.getByRole("navigation", { name: "Modes" }).getByRole("button");
    expect(await modes.count()).toBeGreaterThan(4);
    for (const mode of await modes.all()) {
      await mode.click();
      await button(page, "Present").click();
      await expect.poll(() => isFullScreen(page)).toBe(true);
      await expect(button(page, "Stop presenting")).toBeInViewport();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      await expect.poll(() => isFullScreen(page)).toBe(false);
    }
  });
}

test("the clicker turns a lesson's pages, but not behind a blank screen", async ({ page }) => {
  await open(page, "mode=lessons&lesson=width&screen=2&view=present");
  for (const key of ["b", "PageDown", "PageDown"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/reveal=1/);
  await expect(page).toHaveURL(/screen=2/);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/screen=3/);
});

test("the clicker blanks the screen, and the key that wakes it does not step", async ({ page }) => {
  await open(page, "view=present");
  await page.keyboard.press(".");
  await expect(button(page, "Show the picture again")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("PageDown");
  await expect(button(page, "Show the picture again")).toHaveCount(0);
  await expect(slider(page)).toHaveValue("4");
});

test("the open panel comes along, and its controls do not keep the clicker", async ({ page }) => {
  await open(page, "pi=32784615&sigma=132&panel=matching&view=present");
  await page.getByRole("combobox", { name: "Engine" }).focus();
  await page.keyboard.press("PageDown");
  await framed(page, 1);
  await expect(page.getByRole("heading", { name: "π contains 132" })).toBeVisible();
});

test("either theme can be chosen for the hall, and is accessible", async ({ page }) => {
  const paper = () => page.locator("html").evaluate((node) => getComputedStyle(node).background);
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "view=present");
  const dark = await paper();
  await expectAccessible(page);
  await button(page, "Light colours").click();
  await expect.poll(paper).toContain("rgb(255, 255, 255)");
  await button(page, "Merge tree").click();
  await expectAccessible(page);
  await button(page, "Stop presenting").click();
  await expect.poll(paper).toBe(dark);
});

test("the embed code shows the picture alone in another page", async ({ page, baseURL }) => {
  await allowClipboard(page);
  await open(page, "pi=2413&sigma=21&step=1&panel=tree");
  await chooseFromExport(page, "Embed");
  await expect(page.getByRole("textbox", { name: "Embed code" })).toHaveValue(/"permwidth.html#/);
  await expectAccessible(page);
  await button(page, "Copy the code").click();
  await expect(page.getByRole("dialog")).toContainText("Embed code copied");
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${await clipboardText(page)}`;
  await page.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${baseURL}notes.html`);

  const frame = page.frameLocator("iframe[title='Merging π = 2 4 1 3']");
  await expect(plot(frame)).toHaveAccessibleName(/2 4 1 3\. The family has 3/);
  await expect(piBox(frame)).toHaveCount(0);
  await button(frame, "Next step").click();
  await page.keyboard.press("PageDown");
  await expect(frame.getByText("Merge 3 of 3")).toBeVisible();
  const link = frame.getByRole("link", { name: "Open in permwidth" });
  await expect(link).toHaveAttribute("href", /step=3/);
  const [whole] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await expect(piBox(whole)).toHaveValue("2413");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the picture alone fits a small frame and is accessible, ${colorScheme}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 300, height: 340 });
    await open(page, "view=picture");
    expect((await plot(page).boundingBox()).width).toBeGreaterThan(250);
    expect(await overflow(page)).toBe(0);
    await expectAccessible(page);
  });
}

test("the picture alone says when its link cannot be read", async ({ page }) => {
  await page.goto("./#pi=2,4,4,1&view=picture");
  await expect(page.getByRole("alert")).toContainText("cannot be read");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("taps present, step and leave, where there is no full screen", async ({ page }) => {
    await page.addInitScript(() => delete Element.prototype.requestFullscreen);
    await open(page);
    await button(page, "Present").tap();
    await button(page, "Next step").tap();
    await framed(page, 5);
    await expectAccessible(page);
    await page.setViewportSize({ width: 844, height: 390 });
    await expect(plot(page)).toBeInViewport({ ratio: 1 });
    await expect(button(page, "Next step")).toBeInViewport({ ratio: 1 });
    await button(page, "Stop presenting").tap();
    await expect(piBox(page)).toBeVisible();
  });
});
