import {
  button,
  expect,
  expectAccessible,
  open,
  openExample,
  piBox,
  pixels,
  placeInPlot,
  plotKeys,
  randomPermutation,
  sigmaBox,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

const details = (page) => page.locator(".panel");
const litLines = (page) => page.locator(".pseudo-code [aria-current]");

test("the visibility graph has an edge for each view", async ({ page }) => {
  await open(page, "step=4&panel=graph");
  await expect(page.locator(".node")).toHaveText(["9", "10", "11", "12"]);
  await expect(page.locator(".edge.x-view")).toHaveCount(1);
  await expect(page.locator(".edge.y-view")).toHaveCount(2);
  await page.getByRole("checkbox", { name: "Lay it over the plot" }).check();
  await expect(plotKeys(page)).toContainText(/share columns.*share rows/);
  await button(page, "Visibility graph").click();
  await expect(details(page)).toHaveCount(0);
});

test("Algorithm 1 lights its lines, doubles d, and stalls into a grid once r is given", async ({
  page,
}) => {
  await open(page, "pi=2413&sigma=21&panel=algorithm");
  await button(page, "Run Algorithm 1 on π").click();
  await page.getByRole("spinbutton", { name: "d", exact: true }).fill("2");
  await expect(litLines(page)).toHaveText([/cut π.*d = 2/]);
  await expect(details(page)).toContainText("No r is given");
  await expect(details(page)).not.toContainText("r = 2");
  await button(page, "Next step").click();
  await expect(litLines(page)).toHaveText([/stall.*4 cells/]);
  await button(page, "Next step").click();
  await expect(litLines(page)).toHaveText([/double d.*d = 4/]);
  await slider(page).press("End");
  await expect(litLines(page)).toHaveText([/merge them/, /return the merges/]);

  await page.getByRole("spinbutton", { name: "r", exact: true }).fill("2");
  await expect(details(page)).toContainText("= 384 for r = 2");
  await expect(stepSentence(page)).toContainText(/2.×.2 grid/);
  await expect(litLines(page)).toHaveText([/grid is found/]);
  await expect(verdict(page)).toContainText("as 4 1, at positions 2, 3");
});

test("every strategy can be chosen, and is described", async ({ page }) => {
  await open(page, `pi=${randomPermutation(14)}&panel=algorithm`);
  const strategies = {
    greedy: "keeps a threshold",
    exact: "exact search",
    gridding: "The paper never doubles",
    paper: "Here d = 384",
    monotone: "monotone runs",
  };
  for (const [strategy, about] of Object.entries(strategies)) {
    await page.getByRole("combobox", { name: "Built by" }).selectOption(strategy);
    await expect(details(page)).toContainText(about);
  }
});

test("the Algorithm panel promises the width that Algorithm 1 then gives", async ({ page }) => {
  await open(page, "panel=algorithm");
  await expect(details(page)).toContainText("is 2-wide, where this one is 4-wide");
  await button(page, "Run Algorithm 1 on π").click();
  await expect(page.locator(".pseudo-code")).toBeVisible();
  await slider(page).press("End");
  await expect(stepSentence(page)).toContainText("2-wide");
});

test("Matching lets a split be tried and a rectangle be opened, or says why it cannot", async ({
  page,
}) => {
  await open(page, "pi=3124&sigma=231&merges=2-3,1-5,4-6&step=2&panel=matching");
  await expect(stepSentence(page)).toContainText("Rectangle 6 holds σ's 2 3, and no larger part");
  await button(page, "See how it splits").click();
  await expect(page.locator("button.exhibit-tile")).toHaveCount(8);
  await button(page, "2 3 1 in 5, nothing in 1")
    .or(button(page, "nothing in 1, 2 3 1 in 5"))
    .click();
  await expect(stepSentence(page)).toContainText("2 3 1 in 5");
  await expectAccessible(page);
  const point = await placeInPlot(page, 4, 4, 4);
  await page.mouse.click(point.x, point.y);
  await expect(stepSentence(page)).toContainText("4 is a single point");
  await sigmaBox(page).fill("312");
  await expect(page.getByRole("img", { name: "Rectangle 6 holds 3 1 2" })).toBeVisible();
  await open(page, "pi=741852963&sigma=21&strategy=gridding&d=3&r=3&panel=matching");
  await expect(details(page)).toContainText("needs a whole decomposition");
});

test("the Structure panel measures the canonical grid and shows its evidence", async ({ page }) => {
  await open(page, "panel=structure");
  await openExample(page, "Canonical 3 × 3");
  await expect(page.locator(".measures li")).toContainText([
    "g = 3 exact",
    "d = 3 exact",
    "w = 3 exact",
  ]);
  await expect(details(page)).toContainText("Not separable, and simple");
  await expect(details(page)).toContainText("are 3-close");
  await expect(details(page)).toContainText(/3 runs .* the fewest possible, so w ≤ 13/);
  const plain = await pixels(page);
  await button(page, "Show the grid").click();
  await expect.poll(() => pixels(page)).not.toBe(plain);
  await expect(plotKeys(page)).toContainText("the grid's cuts");
  await button(page, "Show the closest pair").click();
  await expect(plotKeys(page)).toContainText("their box");
  await button(page, "Show the evidence for the width").click();
  await expect(stepSentence(page)).toContainText("at least 3");
  await button(page, "Open it").click();
  await expect(piBox(page)).toHaveValue("2 3 1");
  await expect(details(page)).toContainText("Separable: π = 12 ⊖ 1.");
  await expect(slider(page)).toHaveAttribute("max", "2");
});
