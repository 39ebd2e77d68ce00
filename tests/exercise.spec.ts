// Exercises: doing, setting and marking them.
import { pathToFileURL } from "node:url";
import STARTERS from "../www/modes/exercise/course.json" with { type: "json" };
import { writeCsv } from "../www/modes/exercise/csv";
import { allowClipboard, clipboardText, downloaded, PHONE } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  placeInPlot,
  plot,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

const radio = (page, name) => page.getByRole("radio", { name, exact: true });
const starter = (page, { name }) => page.getByRole("button", { name });
const keysOf = (address) => new URLSearchParams(new URL(address).hash.slice(1));

/** Presses the points at these positions, from 1, each once the one before has been drawn. */
async function press(page, text, ...positions) {
  for (const position of positions) {
    const before = await stepSentence(page).textContent();
    const { x, y } = await placeInPlot(page, text.length, position, Number(text[position - 1]));
    if (test.info().titlePath.includes("on a phone")) await page.touchscreen.tap(x, y);
    else await page.mouse.click(x, y);
    await expect(stepSentence(page)).not.toHaveText(before);
    await framed(page);
  }
}

async function copied(page, name) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await button(page, name).click();
  await expect.poll(() => clipboardText(page)).toContain("mode=exercise");
  return clipboardText(page);
}

test("a merge that is too wide is shown and not made, and nothing tells the answer", async ({
  page,
}) => {
  await allowClipboard(page);
  await open(page, "mode=exercise&task=merge&pi=21354");
  await expect(page.getByRole("heading", { name: "Merge π within width 1" })).toBeVisible();
  expect(keysOf(await copied(page, "Share")).has("merges")).toBe(false);
  await expect(page.getByRole("main")).not.toContainText(/Hint|Optimum|contains|neighbours both/);
  await press(page, "21354", 1, 3);
  await expect(stepSentence(page)).toContainText(/would view one.*too wide/);
  await expect(stepSentence(page)).toContainText("0 of 4");
  await expectAccessible(page);
  await press(page, "21354", 1, 2, 4, 5);
  await button(page, "Undo").click();
  await expect(stepSentence(page)).toContainText("1 of 4");
  await press(page, "21354", 4, 5, 1, 3, 3, 4);
  await expect(verdict(page)).toContainText("Solved. Two points that are neighbours");
  expect(keysOf(await copied(page, "Hand in")).get("merges")).toBe("1-2,4-5,6-3,8-7");
  await button(page, "All exercises").click();
  await page.reload();
  await expect(starter(page, STARTERS[0]).getByRole("img", { name: "solved" })).toBeVisible();
});

test("ticks from before are kept, giving up earns none, and another follows the last", async ({
  page,
}) => {
  await page.addInitScript(() => localStorage.setItem("permwidth-solved", "2413 729416385"));
  await open(page);
  await button(page, "Exercises").click();
  await expect(page.getByRole("img", { name: "solved" })).toHaveCount(2);
  await expectAccessible(page);
  await starter(page, STARTERS[0]).click();
  for (const { name, optimum, pi } of STARTERS) {
    await expect(page.getByRole("main")).toContainText(`${name}Merge π within width ${optimum}`);
    await button(page, "Give up").click();
    await expect(slider(page)).toHaveAttribute("max", String(pi.length - 1));
    await button(
      page,
      name === STARTERS.at(-1).name ? "Another like this" : "Next exercise",
    ).click();
  }
  await expect(verdict(page)).toHaveAttribute("data-standing", "unfinished");
  await expect(plot(page)).toHaveAccessibleName(/9 points/);
  await button(page, "All exercises").click();
  await expect(page.getByRole("img", { name: "solved" })).toHaveCount(2);
});

test("σ is found by keys alone, and a wrong try or claim is shown why", async ({ page }) => {
  await open(page, "mode=exercise&task=find&pi=2413&sigma=231");
  const keys = async (...all) => {
    for (const key of all) await plot(page).press(key);
  };
  await keys("ArrowDown", "Enter", "ArrowDown", "Enter", "ArrowDown", "ArrowDown", "Enter");
  await expect(verdict(page)).toContainText("Not right");
  await expect(stepSentence(page)).toContainText("In σ the 2 is above the 1, but your points");
  await keys("Enter", "ArrowUp", "Enter");
  await expect(verdict(page)).toContainText("Solved");
  await button(page, "Start over").click();
  await button(page, "π avoids it").click();
  await expect(stepSentence(page)).toContainText("π does contain it");
  await open(page, "mode=exercise&task=find&pi=2413&sigma=321");
  await button(page, "π avoids it").click();
  await expect(verdict(page)).toContainText("Solved");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a grid is found by touch, and a wrong try shows its empty cells", async ({ page }) => {
    await open(page, "mode=exercise&task=grid&pi=21534&r=2");
    await press(page, "21534", 1, 2, 3, 4);
    await expect(stepSentence(page)).toContainText("two cells get none");
    await open(page, "mode=exercise&task=grid&pi=25143&r=2");
    await expect(stepSentence(page)).toContainText("None is chosen yet");
    await press(page, "25143", 1, 2, 3, 4);
    await expect(verdict(page)).toContainText("Solved");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});

test("a bad exercise says what is wrong with it", async ({ page }) => {
  await page.goto("./#mode=exercise&task=sort&pi=2413");
  await expect(page.getByRole("alert")).toContainText("not merge, find or grid");
  await open(page, "mode=exercise&task=merge&pi=2413&width=1&answer=given-up");
  await expect(stepSentence(page)).toContainText("may have no solution");
  await page.goto("./#mode=exercise&page=set&set=merge,99,hard,3,1");
  await expect(page.getByRole("alert")).toContainText("6 to 20 points");
});

test("homework goes from setting to marking, in the offline file", async ({ page, context }) => {
  await allowClipboard(page);
  await page.goto(`${pathToFileURL("dist/permwidth.html")}#mode=exercise`);
  await radio(page, "Set homework").check();
  await page.getByRole("combobox", { name: "Task" }).selectOption("grid");
  await page.getByRole("combobox", { name: "Difficulty" }).selectOption("hard");
  await page.getByLabel("Points").fill("8");
  await page.getByLabel("Students").fill("3");
  await button(page, "Make the set").click();
  const given = (await copied(page, "Copy the links")).split("\n");
  expect(new Set(given).size).toBe(3);
  expect([...keysOf(given[0]).keys()].sort()).toEqual(["mode", "pi", "r", "task"]);
  await expectAccessible(page);
  await expect(page).toHaveURL(/set=grid,8,hard,3,1/);
  await page.reload();
  expect(await copied(page, "Copy the links")).toBe(given.join("\n"));

  const [sheet, key] = [
    await downloaded(page, () => button(page, "Sheet to print").click()),
    await downloaded(page, () => button(page, "Key").click()),
  ];
  expect(sheet.text.match(/<svg/g)).toHaveLength(3);
  expect(sheet.text).not.toMatch(/positions|solution|given-up/);
  const answers = Array.from(key.text.matchAll(/positions ([\d, ]+)/g), ([, list]) =>
    list.split(",").map(Number),
  );

  const student = await context.newPage();
  await student.goto(given[0]);
  await press(student, keysOf(given[0]).get("pi").split(","), ...answers[0]);
  await expect(verdict(student)).toContainText("Solved");
  const handedIn = await copied(student, "Hand in");
  await student.close();

  await radio(page, "Mark homework").check();
  const lines = [
    `Ada Lovelace\t${handedIn}`,
    "Charles forgot",
    given[1],
    `=cmd|calc, #mode=exercise&task=merge&pi=12&merges=1-2`,
    `<b>Eve</b> ${given[2]}&points=99`,
  ];
  await page.getByLabel("Handed in").fill(lines.join("\n"));
  const rows = page.getByRole("table", { name: "Marks" }).getByRole("row");
  await expect(rows).toHaveText([
    /Name/,
    /^1Ada Lovelacefind a 2×2 grid.*solvedyesReplay$/,
    /^2not marked: it has no link$/,
    /^3find.*unfinishedyes/,
    /^4=cmd\|calcmerge within width 1.*solvedno/,
    /^5<b>Eve<\/b>not marked: π has no point/,
  ]);
  await expectAccessible(page);
  const { text } = await downloaded(page, () => button(page, "Save as CSV").click());
  expect(text).toContain(`"4","'=cmd|calc"`);
  expect(text.trim().split("\r\n")).toHaveLength(6);
  await page.getByRole("link", { name: "Replay" }).first().click();
  await expect(verdict(page)).toContainText("Solved");
  await page.goBack();
  await expect(rows).toHaveCount(6);
});

test("no cell of the CSV can act as a formula", () => {
  for (const cell of ["=1", "+1", "-1", "@A1", "\t=1", "\r=1", " =1", "＝1"])
    expect(writeCsv([[cell]])).toBe(`\ufeff"'${cell}"\r\n`);
  expect(writeCsv([['a",=1', "b"]])).toBe('\ufeff"a"",=1","b"\r\n');
});
