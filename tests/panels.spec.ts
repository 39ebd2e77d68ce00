import {
  button,
  expect,
  open,
  openExample,
  piBox,
  pixels,
  placeInPlot,
  plotKeys,
  randomPermutation,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

const details = (page) => page.getByRole("region", { name: "Details" });
const litLines = (page) => page.locator(".pseudo-code [aria-current]");

test("the visibility graph has an edge for each view", async ({ page }) => {
  await open(page);
  await expect(page.locator(".node")).toHaveText(["9", "10", "11", "12"]);
  await expect(page.locator(".edge.x-view")).toHaveCount(1);
  await expect(page.locator(".edge.y-view")).toHaveCount(2);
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
  await button(page, "Last step").click();
  await expect(litLines(page)).toHaveText([/merge them/, /return the merges/]);

  await page.getByRole("spinbutton", { name: "r", exact: true }).fill("2");
  await expect(details(page)).toContainText("= 384 for r = 2");
  await expect(stepSentence(page)).toContainText("In the way is a 2 × 2 grid");
  await expect(litLines(page)).toHaveText([/grid is found/]);
  await expect(verdict(page)).toContainText("values 4 1 at positions 2, 3");
});

test("every strategy runs to a single rectangle", async ({ page }) => {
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
    await button(page, "Last step").click();
    await expect(stepSentence(page)).toContainText("into 27, which holds every point");
  }
});

test("the Matching panel follows an occurrence through a merge", async ({ page }) => {
  await open(page, "pi=2413&sigma=2413&merges=1-2,3-4,5-6&step=1&panel=matching");
  await expect(details(page)).toContainText(
    "puts σ's 2 in 1 and σ's 4 in 2. The subproblem falls into 3 components",
  );
  await expect(page.getByRole("img", { name: "Rectangle 5 holds 2 4" })).toBeVisible();
});

test("the Matching panel says why each split of an avoided pattern fails", async ({ page }) => {
  await open(page, "pi=3124&sigma=231&merges=2-3,1-5,4-6&step=2&panel=matching");
  await expect(page.locator(".shape")).toHaveText(["✓ 1", "✓ 12", "✓ 21", "✕ 231"]);
  await expect(page.locator(".splits .mini-plot")).toHaveCount(8);
  await expect(page.locator(".splits")).toContainText("wrong way round");
  await expect(page.locator(".splits")).not.toContainText("works");
  const point = await placeInPlot(page, 4, 4, 4);
  await page.mouse.click(point.x, point.y);
  await expect(page.locator(".shape")).toHaveText(["✓ 1", "✕ 12", "✕ 21", "✕ 231"]);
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
  await expect(plotKeys(page)).toContainText("the pair, named by position");
  await button(page, "Show the evidence for the width").click();
  await expect(plotKeys(page)).toContainText("at least 3 wide");
  await button(page, "Open it").click();
  await expect(piBox(page)).toHaveValue("2 3 1");
  await expect(details(page)).toContainText("Separable: π = 12 ⊖ 1.");
  await expect(slider(page)).toHaveAttribute("max", "2");
});
