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
  sigmaBox,
  skewMerged,
  slider,
  stepSentence,
  test,
  verdict,
  widthOfPi,
} from "./page";

test("Figure 1 is answered and told, and fits the window", async ({ page }) => {
  await open(page);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  await expect(verdict(page)).toContainText("π contains 132");
  await expect(stepSentence(page)).toContainText("Merge 4 of 7");
  expect((await plot(page).boundingBox()).height).toBeGreaterThan(0.85 * 720);
  const widths = page.locator(".bar");
  expect(await widths.evaluateAll((bars) => bars.map((bar) => bar.dataset.width).join(""))).toBe(
    "11143321",
  );
  const overflow = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
  expect(overflow).toEqual([0, 0]);
});

test("the answer follows the typing, and does not confuse a pattern with its inverse", async ({
  page,
}) => {
  await open(page);
  await piBox(page).fill("3124");
  await sigmaBox(page).fill("231");
  await expect(verdict(page)).toContainText("π avoids 231");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  await sigmaBox(page).fill("312");
  await expect(verdict(page)).toContainText("as 3 1 2, at positions 1, 2, 3");
  await expect(verdict(page)).toContainText("the only one");
  await expect(plot(page)).toHaveAccessibleName(/in π: positions 1, 2, 3/);
  await sigmaBox(page).fill("");
  await expect(verdict(page)).toContainText("The shortest patterns that π avoids");
  await expect(plot(page)).not.toHaveAccessibleName(/in π:/);
});

test("the occurrences are counted and can be stepped through", async ({ page }) => {
  await open(page, "pi=2413&sigma=12");
  await expect(verdict(page)).toContainText("one of 3");
  const places = ["1, 2", "1, 4", "3, 4"];
  await button(page, "Next occurrence").click();
  await expect(verdict(page)).toContainText(/occurrence \d of 3/);
  const first = Number((await verdict(page).innerText()).match(/occurrence (\d)/)[1]) - 1;
  for (let presses = 1; presses <= 4; presses++) {
    await button(page, "Next occurrence").click();
    const index = (first + presses) % 3;
    await expect(verdict(page)).toContainText(`occurrence ${index + 1} of 3`);
    await expect(verdict(page)).toContainText(`at positions ${places[index]}`);
  }
  await button(page, "Previous occurrence").click();
  await expect(verdict(page)).toContainText(`at positions ${places[first]}`);
});

test("every engine can be chosen, and says how it answered", async ({ page }) => {
  await open(page, "pi=3215674&sigma=2413&panel=matching");
  const reasons = {
    dp: /dynamic program/,
    monotone: /2SAT/,
    paper: /dynamic program/,
    backtrack: /Backtracking/,
    propagate: /Striking out/,
  };
  for (const [engine, reason] of Object.entries(reasons)) {
    await page.getByRole("combobox", { name: "Engine" }).selectOption(engine);
    await expect(page.getByRole("region", { name: "Matching" })).toContainText(reason);
    await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  }
});

test("long work can be stopped and given more time, and frames flow meanwhile", async ({
  page,
}) => {
  await open(page, "pi=1&sigma=351624&engine=backtrack");
  await paste(page, piBox(page), skewMerged(20_000).join(" "));
  await expect(slider(page)).toHaveAttribute("max", "19999");
  await slider(page).fill("19000");
  await framed(page, 19_000);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "working");
  await button(page, "Stop").click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "undecided");
  await page.getByRole("button", { name: /Give it more time/ }).click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "working");
  await sigmaBox(page).fill("12");
  await expect(verdict(page)).toContainText("π contains 12");
});

test("one width is on show, until a run is wider: then a sentence tells them apart", async ({
  page,
}) => {
  await open(page, "");
  await expect(widthOfPi(page).locator("data")).toHaveText("2");
  await expect(stepSentence(page)).not.toContainText("-wide");
  await openExample(page, "Figure 1");
  await expect(stepSentence(page)).toContainText(/merges are 4-wide.*width of π.*2/);
  await button(page, "Show the best").click();
  await expect(stepSentence(page)).not.toContainText("4-wide");
  await slider(page).press("End");
  await expect(stepSentence(page)).toContainText("2-wide");
});

test("a short input gets an optimal decomposition unasked, a wide one bounds", async ({ page }) => {
  await open(page, `pi=${randomPermutation(20, 5)}&step=19`);
  await expect(widthOfPi(page).locator("data")).toHaveText(/^\d$/);
  await expect(stepSentence(page)).toContainText(
    `${await widthOfPi(page).locator("data").innerText()}-wide`,
  );
  await piBox(page).fill(randomPermutation(500).join(" "));
  await expect(widthOfPi(page).locator("data")).toHaveText(/\d+ to \d+/);
  await button(page, "Stop refining the bounds").click();
  await expect(button(page, "Stop refining the bounds")).toBeHidden();
  await expect(widthOfPi(page)).toContainText("proved bounds");
});

test("all the positions of a long occurrence can be read and copied", async ({ page }) => {
  await allowClipboard(page);
  const pi = randomPermutation(200);
  const picked = pi.filter((_, at) => at % 10 === 9);
  await open(
    page,
    `pi=${pi}&sigma=${picked.map((value) => picked.filter((other) => other <= value).length).join("+")}`,
  );
  await button(page, "Copy the positions").click();
  await expect(page.locator(".notice")).toContainText("copied");
  const positions = await clipboardText(page);
  expect(positions.split(", ")).toHaveLength(20);
  await expect(verdict(page).getByText(positions)).toBeInViewport({ ratio: 1 });
});

const EXAMPLES = [
  ["3215674", "π contains 132", 7],
  ["Separable", "π avoids 2413", 24],
  ["Canonical 3 × 3", "π contains 231", 9],
  ["Canonical 5 × 5", "π contains 25314", 25],
  ["Algorithm 1", "π contains 2413", 30],
  ["A stall", "π contains 2413", 200],
  ["Three monotone", "π contains 3142", 45],
  ["Avoiding", "π avoids 2143", 30],
  ["Figure 1", "π contains 132", 8],
];

test("each example does what its name says", async ({ page }) => {
  await open(page);
  for (const [label, answer, length] of EXAMPLES) {
    await openExample(page, label);
    await expect(page.locator(".menu-list")).toBeHidden();
    await expect(plot(page)).toHaveAccessibleName(new RegExp(`^Plot of π, ${length} points`));
    await expect(verdict(page)).toContainText(answer);
  }
});

test("an answer that outlasts a bad entry says so", async ({ page }) => {
  await open(page, "pi=123&sigma=21");
  await expect(verdict(page)).toContainText("π avoids 21");
  await piBox(page).fill("3 2 2");
  await expect(verdict(page)).toContainText("the last π and σ that could be read");
  await piBox(page).fill("3 2 1");
  await expect(verdict(page)).toContainText("π contains 21");
  await expect(verdict(page)).not.toContainText("could be read");
});

test("numbers that differ from those typed are called ranks", async ({ page }) => {
  await open(page, "pi=0,2,1&sigma=21");
  await expect(verdict(page)).toContainText("ranks 3 2, at positions 2, 3");
  await piBox(page).fill("20 10 30");
  await expect(verdict(page)).toContainText("ranks 2 1, at positions 1, 2");
  await piBox(page).fill("1 3 2");
  await expect(verdict(page)).toContainText("as 3 2, at positions 2, 3");
  await piBox(page).fill("1 3 3");
  await expect(verdict(page)).toContainText("could be read");
  await expect(verdict(page)).toContainText("as 3 2, at positions 2, 3");
});

test("width 1 is explained by separability", async ({ page }) => {
  await open(page, "pi=3215674");
  await expect(page.getByRole("region", { name: "Width of π" })).toContainText(
    /Width.* 1separable/,
  );
});
