import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { allowClipboard, chooseFromExport, clipboardText, downloaded, openFile } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  piBox,
  plot,
  sigmaBox,
  skewMerged,
  slider,
  stepSentence,
  test,
} from "./page";

const fixture = (name) => readFileSync(`crates/permwidth/tests/fixtures/${name}`, "utf8");
const save = (page) => downloaded(page, () => chooseFromExport(page, "Save the run"));
const notice = (page) => page.locator(".notice");

async function expectFixtureRun(page) {
  await expect(plot(page)).toHaveAccessibleName(/8 points: 3 2 7 8 4 6 1 5\./);
  await expect(stepSentence(page)).toContainText(/Merge 2 of 3.*into 10/);
  await expect(page.getByRole("heading", { name: "π contains 132" })).toBeVisible();
}

test("the core's saved run opens", async ({ page }) => {
  await open(page, "pi=21");
  await openFile(page, "run-1.json", fixture("run-1.json"));
  await expectFixtureRun(page);
  await expect(piBox(page)).toHaveValue("(1,3,7)(4,8,5)");
});

for (const [index, link] of fixture("links-1.txt").trim().split("\n").entries()) {
  test(`the core's link ${index + 1} opens`, async ({ page }) => {
    await open(page, link.split("#")[1]);
    await expectFixtureRun(page);
  });
}

test("a saved run comes back as it was", async ({ page }) => {
  await open(page, "pi=[3,2,7,8,4,6,1,5]&sigma=321&strategy=gridding&d=3&step=5&panel=algorithm");
  await framed(page, 5);
  // What is said of π's own width comes when its search ends, so only the step's words are compared.
  const sentence = stepSentence(page).locator("[aria-live]");
  const said = await sentence.textContent();
  const { name, text } = await save(page);
  expect(name).toBe("permwidth-32784615-run.json");
  expect(JSON.parse(text)).toMatchObject({ format: "permwidth-run", version: 1, d: 3, step: 5 });
  await open(page, "pi=21");
  await expect(slider(page)).toHaveAttribute("max", "1");
  await openFile(page, name, text);
  await expect(stepSentence(page)).toHaveText(said);
  await expect(piBox(page)).toHaveValue("[3,2,7,8,4,6,1,5]");
  await expect(sigmaBox(page)).toHaveValue("321");
  await expect(page.locator(".pseudo-code")).toBeVisible();
});

test("permwidth verify reads what the page saves", async ({ page }) => {
  test.setTimeout(600_000); // The command line may have to be compiled.
  const cases = [
    ["", { width: 2 }],
    ["step=4", { width: 4 }],
    ["pi=32784615", { width: 2 }],
    ["pi=2413&strategy=greedy", { width: 2 }],
    ["pi=2413&merges=1-2", { width: 2, complete: false }],
    ["pi=741852963&strategy=gridding&d=2&r=2", { r: 2 }],
  ];
  for (const [link, expected] of cases) {
    await page.goto("about:blank");
    await open(page, link);
    const { path } = await save(page);
    const command = ["run", "-q", "-p", "permwidth-cli", "--", "verify", `@${path}`, "--json"];
    expect(JSON.parse(execFileSync("cargo", command, { stdio: "pipe" }))).toEqual(expected);
  }
});

test("an input too long for a link is offered as a file", async ({ page }) => {
  const values = skewMerged(40_000);
  await allowClipboard(page);
  await open(page);
  await page.evaluate(() => navigator.clipboard.writeText("untouched"));
  await openFile(page, "long.txt", values.join(" "));
  await expect(slider(page)).toHaveAttribute("max", "39999");
  await slider(page).fill("39990");
  await framed(page, 39_990);
  // What is said of π's own width comes when its search ends, so only the step's words are compared.
  const sentence = stepSentence(page).locator("[aria-live]");
  const said = await sentence.textContent();
  await button(page, "Share").click();
  await expect(notice(page)).toContainText("too long for a link");
  expect(await clipboardText(page)).toBe("untouched");
  await expectAccessible(page);
  const { name, text } = await downloaded(page, () => button(page, "Save the run").click());
  expect(JSON.parse(text).pi.join()).toBe(values.join());

  await chooseFromExport(page, "Embed");
  await expect(page.getByRole("dialog")).toContainText("cannot be embedded");
  await page.goto("about:blank");
  await open(page);
  await openFile(page, name, text);
  await expect(sentence).toHaveText(said);
});

test("a damaged saved run is named as such, and leaves the work alone", async ({ page }) => {
  const good = fixture("run-1.json");
  const damaged = [
    [good.slice(0, 200), "the saved run is damaged"],
    [good.replace('"version": 1', '"version": 2'), "newer permwidth"],
    [good.replace("[3, 2, 7", "[3, 3, 7"), "in pi"],
    [good.replace("[9, 7]", "[1, 7]"), /merge 3/i],
  ];
  await open(page, "pi=2413&step=2");
  for (const [text, message] of damaged) {
    await openFile(page, "run.json", text);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(piBox(page)).toHaveValue("2413");
    await framed(page, 2);
  }
});

test("a text that cannot be read is not saved", async ({ page }) => {
  await open(page);
  await piBox(page).fill("2 4 x 3");
  await chooseFromExport(page, "Save the run");
  await expect(notice(page)).toContainText("Nothing was saved");
});

test("Share copies where the browser has no navigator.clipboard", async ({ page }) => {
  await open(page, "pi=2413");
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await button(page, "Share").click();
  await expect(notice(page)).toContainText("Link copied");
  await sigmaBox(page).focus();
  await page.keyboard.press("ControlOrMeta+V");
  await expect(sigmaBox(page)).toHaveValue(/^http.*#pi=2413&merges=[\d,-]+$/);
});
