import { allowClipboard, clipboardText } from "./exporting";
import {
  button,
  expect,
  framed,
  open,
  openExample,
  piBox,
  pixels,
  plot,
  randomPermutation,
  skewMerged,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

test("a link written by hand opens, and unknown keys are ignored", async ({ page }) => {
  await open(
    page,
    "pi=3,2,7,8,4,6,1,5&sigma=132&strategy=greedy&step=4&colour=red&panel=algorithm",
  );
  await framed(page, 4);
  await expect(page.getByRole("combobox", { name: "Built by" })).toHaveValue("greedy");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
});

test("the link follows the state, and Share copies it", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  await openExample(page, "Algorithm 1");
  await expect(slider(page)).toHaveAttribute("max", "29");
  await slider(page).fill("11");
  await expect(page).toHaveURL(/step=11/);
  await framed(page, 11);
  const said = await stepSentence(page).textContent();
  await button(page, "Share").click();
  await expect(page.locator(".notice")).toContainText("Link copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.reload();
  await expect(stepSentence(page)).toHaveText(said);
  await expect(page.locator(".pseudo-code")).toBeVisible();
});

test("Back and Forward move between inputs, not steps", async ({ page }) => {
  await open(page, "pi=2413&sigma=12");
  await piBox(page).fill("25314");
  await expect(page).toHaveURL(/pi=25314/);
  for (const step of [1, 2]) {
    await button(page, "Next step").click();
    await expect(page).toHaveURL(new RegExp(`step=${step}`));
  }
  await page.goBack();
  await expect(piBox(page)).toHaveValue("2413");
  await framed(page, 0);
  await page.goForward();
  await expect(piBox(page)).toHaveValue("25314");
  await framed(page, 2);
});

test("a shared search carries its merges, when they fit", async ({ page }) => {
  await allowClipboard(page);
  const shared = async (link) => {
    await page.goto("about:blank");
    await open(page, link);
    await button(page, "Share").click();
    await expect(page.locator(".notice")).toContainText("Link copied");
    return new URLSearchParams(new URL(await clipboardText(page)).hash.slice(1));
  };
  for (const strategy of ["", "&strategy=exact"]) {
    const keys = await shared(`pi=${randomPermutation(20)}&step=7${strategy}`);
    expect(keys.get("merges").split(",")).toHaveLength(19);
    await framed(page, 7);
    const said = await stepSentence(page).textContent();
    await page.goto("about:blank");
    await open(page, keys.toString());
    await expect(stepSentence(page)).toHaveText(said);
  }
  expect([...(await shared(`pi=${skewMerged(10_000)}`)).keys()]).toEqual(["pi64"]);
});

for (const [link, cause] of [
  ["pi=2413&merges=1-1", "with itself"],
  ["pi64=AAAA", "damaged"],
  ["pi=2,x,1", "x"],
]) {
  test(`the damaged link ${link} leaves the work alone`, async ({ page }) => {
    await open(page, "pi=25314&step=2");
    await page.goto(`./#${link}`);
    await expect(page.getByRole("alert")).toContainText(new RegExp(`cannot be opened.*${cause}`));
    await expect(piBox(page)).toHaveValue("25314");
    await framed(page, 2);
  });
}

test("a link with an unknown strategy still shows the points and the answer", async ({ page }) => {
  await open(page, "pi=25314&sigma=21&strategy=fastest");
  await expect(page.getByRole("alert")).toContainText("no such strategy");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
});

test("Share does not pass on a text that cannot be read", async ({ page }) => {
  await allowClipboard(page);
  await open(page);
  await page.evaluate(() => navigator.clipboard.writeText("untouched"));
  await piBox(page).fill("2 5 x");
  await button(page, "Share").click();
  await expect(page.locator(".notice")).toContainText(/not copied.*π cannot be read/);
  expect(await clipboardText(page)).toBe("untouched");
});

test("the occurrence, the zoom and the layers are shared with the step", async ({ page }) => {
  await allowClipboard(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  for (let presses = 0; presses < 4; presses++) await button(page, "Next occurrence").click();
  await expect(verdict(page)).toContainText("occurrence 4 of 15");
  await plot(page).press("+");
  await button(page, "Layers").click();
  await page.getByRole("checkbox", { name: "What the new rectangle views" }).uncheck();
  await framed(page, 4);
  const before = await pixels(page);
  await button(page, "Share").click();
  await expect(page.locator(".notice")).toContainText("Link copied");
  const link = await clipboardText(page);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(verdict(page)).toContainText("occurrence 4 of 15");
  await expect.poll(() => pixels(page)).toBe(before);
});

test("a damaged link that was overtaken shows no error", async ({ page }) => {
  await open(page, "pi=25314");
  await page.evaluate(() => {
    location.hash = "pi64=AAAA";
    location.hash = "pi=2413";
  });
  await expect(plot(page)).toHaveAccessibleName(/4 points/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
