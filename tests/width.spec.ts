// The width of π on the page: its groups, its proof file, and examples of a given width.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { plotScene } from "../www/picture/plot";
import { downloaded, openFile } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  open,
  piBox,
  placeInPlot,
  randomPermutation,
  slider,
  stepSentence,
  test,
  widthOfPi,
} from "./page";
import { flat } from "./scenes";
import { stillOf, told, toldOf } from "./stage";
import { GROUPED, GROUPED_PROOF } from "./stories";

const fixture = (name) => readFileSync(`crates/permwidth/tests/fixtures/${name}.json`, "utf8");
const stored = fixture("width-proof-1");
const proof = JSON.parse(stored);

/** By the definition: how many other groups have a point between the two, on the better axis. */
function groupsBetween(a, b) {
  const others = proof.groups.filter((group) => !group.includes(a) && !group.includes(b));
  const count = (of) =>
    others.filter((group) => group.some((at) => (of(at) - of(a)) * (of(at) - of(b)) < 0)).length;
  return Math.max(
    count((at) => at),
    count((at) => proof.pi[at - 1]),
  );
}

const tilesInColour = ({ picture }) =>
  flat(plotScene(picture, 600, 1).shapes).filter(
    ({ kind, fill }) => kind === "rect" && /^run/.test(fill),
  );

test("each group has a tile, and a tried box keeps in colour just those that it views", async () => {
  expect(tilesInColour(await stillOf(GROUPED_PROOF))).toHaveLength(proof.groups.length);
  const [[first], ...later] = proof.groups;
  for (const [other] of later.slice(0, 6)) {
    const still = await stillOf(`${GROUPED_PROOF}&pair=${first},${other}`);
    const between = groupsBetween(first, other);
    expect(tilesInColour(still)).toHaveLength(between);
    expect(told(still)).toContain(`at least ${between + 1}-wide`);
  }
  const [a, b] = proof.groups.find((group) => group.length > 1);
  expect(told(await stillOf(`${GROUPED_PROOF}&pair=${a},${b}`))).toContain("in the same group");
});

test("only bounds that stay apart are said to", async () => {
  const tight = await toldOf(`${GROUPED}&why=width`);
  expect(tight).toMatch(/in \d+ groups.*three other groups.*at least 4.*exactly 4/s);
  expect(tight).not.toContain("do not meet");
  const loose = "pi=2413&merges=1-4,2-3,5-6&why=proof&lower=2&groups=1,2,3,4";
  expect(await toldOf(loose)).toMatch(/at least 2.*at most 3\. The bounds do not meet/s);
});

test("a width found in the page is saved, opened again, and tried by pressing", async ({
  page,
}) => {
  await open(page, `${GROUPED}&why=width`);
  await expect(stepSentence(page)).toContainText("Why the width is 4 ·");
  const saved = await downloaded(page, () => button(page, "Save a proof").click());
  expect(JSON.parse(saved.text)).toMatchObject({
    format: "permwidth-width-proof",
    lower: 4,
    upper: 4,
  });

  await piBox(page).fill("123");
  await openFile(page, saved.name, saved.text);
  await expect(page.locator(".notice")).toContainText("it holds: the width is 4");
  await expect(page).toHaveURL(/why=proof/);
  await page.reload();
  await expect(stepSentence(page)).toContainText(/Keep \d+ points, in \d+ groups/);
  await expectAccessible(page);
  const { pi, groups } = JSON.parse(saved.text);
  for (const [position] of groups.slice(2, 4)) {
    const { x, y } = await placeInPlot(page, pi.length, position, pi[position - 1]);
    await page.mouse.click(x, y);
    await expect(page).toHaveURL(new RegExp(`pair=.*${position}`));
  }
  await expect(stepSentence(page)).toContainText(/You chose points.*other groups in its/);
  await button(page, "See every merge").click();
  await expect(slider(page)).toHaveAttribute("max", "39");
});

test("permwidth verify accepts a width proof that the page saves", async ({ page }) => {
  test.setTimeout(600_000); // The command line may have to be compiled.
  await open(page, `${GROUPED}&why=width`);
  await expect(stepSentence(page)).toContainText("Why the width is 4 ·");
  const { path } = await downloaded(page, () => button(page, "Save a proof").click());
  const command = ["run", "-q", "-p", "permwidth-cli", "--", "verify", `@${path}`, "--json"];
  const verified = JSON.parse(execFileSync("cargo", command, { stdio: "pipe" }));
  expect(verified).toEqual({ lower: 4, upper: 4 });
});

test("a proof by search opens, and a false proof changes nothing", async ({ page }) => {
  await open(page, "pi=2413");
  await openFile(page, "false.json", stored.replace('"lower":4', '"lower":5'));
  await expect(page.locator(".notice")).toContainText(/does not hold: the points at positions/);
  await expect(piBox(page)).toHaveValue("2413");
  await openFile(page, "search.json", fixture("width-proof-1-search"));
  await expect(stepSentence(page)).toContainText(/A search of every way.*at least 4/);
  const saved = await downloaded(page, () => button(page, "Save a proof").click());
  expect(JSON.parse(saved.text)).toMatchObject({ lower: 4, search: expect.any(Array) });
});

test("a lower bound in a link is checked before it counts", async ({ page }) => {
  await open(page, "pi=2413&merges=1-4,2-3,5-6&why=proof&lower=3&groups=1,2,3,4");
  await expect(page.getByRole("alert")).toContainText("does not hold");
  await expect(widthOfPi(page).locator("data")).toHaveText("2");
});

test("the bounds of a long text close in while it is watched", async ({ page }) => {
  await open(page, `pi=${randomPermutation(10_000)}`);
  const gap = async () => {
    const [lower, upper] = (await widthOfPi(page).locator("data").innerText()).split(" to ");
    return upper / lower;
  };
  await expect.poll(gap).toBeGreaterThan(1.6);
  await expect.poll(gap, { timeout: 40_000 }).toBeLessThan(1.55);
});

test("Examples makes a permutation of a given length and width", async ({ page }) => {
  await open(page, "");
  const row = page.getByRole("group", { name: "One of a given width" });
  await button(page, "Examples").click();
  await row.getByRole("spinbutton").fill("1000");
  await expect(button(row, "2")).toBeDisabled();
  await row.getByRole("spinbutton").fill("30");
  await expect(button(row, "6")).toBeDisabled();
  await button(row, "5").click();
  await expect(widthOfPi(page).locator("data")).toHaveText("5");
  expect((await piBox(page).inputValue()).split(" ")).toHaveLength(30);
});
