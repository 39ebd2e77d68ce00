import { allowClipboard, clipboardText } from "./exporting";
import {
  button,
  expect,
  framed,
  open,
  openExample,
  paste,
  piBox,
  plot,
  randomPermutation,
  skewMerged,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

test("a link written by hand opens, and unknown keys are ignored", async ({ page }) => {
  await open(page, "pi=3,2,7,8,4,6,1,5&sigma=132&strategy=greedy&step=4&colour=red");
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

/** Pastes an input too long for a link, and goes to its third step. */
async function workOnLongInput(page) {
  await open(page, "pi=2413&sigma=12");
  await paste(page, piBox(page), skewMerged(30_000).join(" "));
  await expect(page).toHaveURL(/#$/);
  await expect(slider(page)).toHaveAttribute("max", "29999");
  await slider(page).fill("3");
  await page.waitForFunction(() => history.state.rest.step === 3);
}

/** Runs in the page: how many inputs its database holds. */
async function keptInputs() {
  if ((await indexedDB.databases()).length === 0) return 0;
  const resultOf = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await resultOf(indexedDB.open("permwidth"));
  return resultOf(database.transaction("inputs").objectStore("inputs").count());
}

async function backAndForward(page) {
  await page.goBack();
  await expect(piBox(page)).toHaveValue("2413");
  await page.goForward();
  await expect(plot(page)).toHaveAccessibleName(/30,000 points/);
}

test("an input too long for a link outlasts a reload, Back and Forward", async ({ page }) => {
  await workOnLongInput(page);
  await page.reload();
  await expect(plot(page)).toHaveAccessibleName(/30,000 points/);
  await framed(page, 3);
  await expect(verdict(page)).toContainText("contains 12");
  await backAndForward(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("so does a saved run of megabytes, with its merges", async ({ page }) => {
  const n = 130_000;
  await open(page, "pi=2413&sigma=12");
  const merges = Array.from({ length: n - 1 }, (_, at) => [at ? n + at : 1, at + 2]);
  const saved = { format: "permwidth-run", version: 1, pi: skewMerged(n), merges };
  const buffer = Buffer.from(JSON.stringify(saved));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "run.json", mimeType: "application/json", buffer });
  await expect(slider(page)).toHaveAttribute("max", String(n - 1));
  // No strategy is nearly as wide as these merges.
  const width = page.getByText(/^[\d,]{5,}-wide$/).first();
  const shown = await width.textContent();
  await expect.poll(() => page.evaluate(keptInputs)).toBe(1);
  await page.reload();
  await expect(plot(page)).toHaveAccessibleName(/130,000 points/);
  await expect(width).toHaveText(shown);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("where the browser will not keep it, the page says so", async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("Storage is switched off", "SecurityError");
    };
  });
  await workOnLongInput(page);
  await expect(page.getByRole("alert")).toContainText("a reload will lose it");
  await backAndForward(page);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("the browser has not kept it");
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

test("merges that stop short are a run like any other", async ({ page }) => {
  await open(page, "pi=25314&merges=1-3,2-5&step=9");
  await expect(stepSentence(page)).toContainText("Step 2 of 2 Points 2 and 5 merge into 7");
});
