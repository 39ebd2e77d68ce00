import { PALETTES } from "../www/drawing/palette";
import { downloaded, exportAs } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  open,
  piBox,
  pixels,
  placeInPlot,
  plot,
  plotKeys,
  randomPermutation,
  sigmaBox,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

const widthCard = (page) => page.getByRole("region", { name: "Width of π" });

/** Two rising runs. */
const AVOIDS_321 = "pi=3,4,1,6,2,8,5,9,7";
const AVOIDS_231 = "pi=1,12,5,2,4,3,11,7,6,10,8,9&sigma=231";

const FIGURE = "pi=32784615&sigma=132&merges=1-2,3-4,6-7,5-8,10-12,9-11,13-14";
/** Nine of σ's entries are already missing, and it takes many strikes to see that. */
const LONG =
  "pi=16,8,36,39,9,13,2,23,35,11,38,33,27,4,19,25,40,14,1,28,15,3,18,17,22,10,6,32,5,12,34,37,30,7,21,26,24,20,29,31&sigma=7,4,6,2,8,11,1,12,9,5,10,13,3,14";

/**
 * All steps from the first on, a line each: the sentence, and then each key in brackets. An entry or
 * a rectangle that a sentence speaks of in colour must be in its key.
 */
async function sentences(page) {
  await expect(stepSentence(page)).toContainText("Step 0 of");
  const said = [];
  for (let step = 0, last = Number(await slider(page).getAttribute("max")); step <= last; step++) {
    await expect(stepSentence(page)).toContainText(`Step ${step} of`);
    const hued = await stepSentence(page).locator(".hued").allTextContents();
    if (hued.length > 0) await expect(plotKeys(page)).toBeVisible();
    for (const name of hued.filter((words) => /^(the|Rectangle)\s\d+$/.test(words)))
      await expect(plotKeys(page)).toContainText(name, { ignoreCase: true });
    const listed = await plotKeys(page).getByRole("listitem").allTextContents();
    const words = (await stepSentence(page).textContent()).replace(/\s/g, " ");
    said.push(`${words} [${listed.join("][")}]`);
    await page.keyboard.press("PageDown");
  }
  return said.join("\n");
}

/** The texts and the rectangles of the step's picture, as it is exported. */
async function drawn(page) {
  const { text } = await exportAs(page, "SVG");
  await page.keyboard.press("Escape");
  const texts = Array.from(text.matchAll(/<text[^>]*>([^<]*)</g), ([, words]) => words);
  return { texts, rectangles: text.match(/<rect[^>]*>/g) };
}

test("avoids: the missing part, the runs, a near miss and the proof", async ({ page }) => {
  await open(page, `${AVOIDS_321}&sigma=25413`);
  await button(verdict(page), "Show why").click();
  await expect(stepSentence(page)).toContainText("which form 321. No smaller part is missing");
  await expect(plotKeys(page)).toHaveText("rising run 1rising run 2");
  await expectAccessible(page);
  expect(await sentences(page)).toMatch(/2 rising runs.*avoids 321, and with it 25413.*is empty/s);
  await expect(page).toHaveURL(/why=answer.*at=2|at=2.*why=answer/);
  const proof = await downloaded(page, () => button(page, "Save a proof").click());
  expect(JSON.parse(proof.text)).toMatchObject({
    format: "permwidth-proof",
    sigma: [2, 5, 4, 1, 3],
  });
  await sigmaBox(page).fill("231");
  await expect(stepSentence(page)).toContainText("Step 0 of 2 Take the 3 points");
  await button(page, "Back to the merges").click();
  await expect(stepSentence(page)).toContainText("To find patterns fast");
  await expect(button(verdict(page), "Show why")).toBeFocused();
});

test("avoids: nested blocks, and elimination down to no candidate", async ({ page }) => {
  await open(page, "pi=2,1,3,9,7,8,5,4,6,11,12,10&sigma=2413&why=answer");
  expect(await sentences(page)).toMatch(/falls into blocks.*So π avoids 2413/s);
  await open(page, `${AVOIDS_231}&why=answer`);
  await expect(page.getByRole("heading", { name: "Why π avoids 231" })).toBeVisible();
  expect(await sentences(page)).toMatch(/staircase.*no candidate.*So π avoids 231/s);
  await open(page, "pi=12354678&sigma=4321&why=answer&at=2");
  await expect(stepSentence(page)).toContainText("the 4 and 3 of σ. To go on, the 2");
  await expect(plotKeys(page)).toContainText("other points");
});

test("avoids: a long elimination draws each strike that it tells, by σ's own numbers", async ({
  page,
}) => {
  await open(page, `${LONG}&why=answer`);
  await expect(stepSentence(page)).toContainText("keep their numbers from σ");
  // The axes have even numbers only, so these are in σ's small plot.
  expect((await drawn(page)).texts).toEqual(expect.arrayContaining(["1", "9", "11", "13"]));
  await plot(page).focus();
  const told = await sentences(page);
  const afterSkips = told.split("\n").filter((step) => step.includes("more strikes follow"));
  expect(afterSkips).not.toHaveLength(0);
  for (const step of afterSkips) expect(step).toMatch(/needs a candidate.*\[staircase/);
  expect(told).toMatch(/To be the 13,.*\[struck out for it earlier\]/);
  expect(told).toContain("So π avoids this part, and with it σ.");
  for (const step of told.split("\n").filter((step) => step.includes("[staircase")))
    expect(step.includes("far enough"), step).toBe(step.includes("between them"));
});

test("a strip keys both marks of a candidate, and names what its key says is named", async ({
  page,
}) => {
  await open(page, "pi=3,8,10,9,4,2,1,5,6,7&sigma=2143&why=answer");
  await expect(stepSentence(page)).toContainText("Step 0 of 4");
  const { text } = await exportAs(page, "Strip", "SVG");
  const times = (words) => text.split(`>${words}<`).length - 1;
  expect(times("could be the 1")).toBe(2);
  // Once in σ's small plot, and once in the near miss.
  expect(times("4")).toBe(2);
  expect(times("1?")).toBe(1);
});

test("shading, sets and kept ties each get a story that is theirs", async ({ page }) => {
  const told = async (link) => {
    await open(page, `${link}&why=answer`);
    await page.reload();
    return sentences(page);
  };
  const shaded = await told("pi=25314&sigma=2-41-3");
  expect(shaded).toMatch(/1 point lies in what σ shades.*avoids 2-41-3/s);
  expect(shaded).toMatch(/four entries at once.*the 3 has three entries.*\[needed by other/);
  expect(shaded).toContain("[tried as the 1][could then be the 4][must be empty][in the way]");
  await expect(button(page, "Save a proof")).toHaveCount(0);
  expect(await told(`${AVOIDS_321}&sigma=3-21`)).toContain("even without σ's shading");
  expect(await told("pi=2413&sigma=2-41-3")).toContain("hold no other point");
  expect(await told("pi=2+5+-1+2+2&pi-as=keep-ties&sigma=132")).toMatch(
    /share values.*Equal values/s,
  );
  expect(await told(`${AVOIDS_321}&sigma=231,+321&pattern=2`)).toContain("So π avoids 321");
});

test("width: a box on any two points, then the decomposition", async ({ page }) => {
  await open(page, "pi=2413");
  await button(widthCard(page), "Show why").click();
  await expect(stepSentence(page)).toContainText("Press any two");
  for (const [position, value] of [
    [1, 2],
    [4, 3],
  ]) {
    const { x, y } = await placeInPlot(page, 4, position, value);
    await page.mouse.click(x, y);
  }
  await expect(stepSentence(page)).toContainText(
    "points 1 and 4. Their box views 2 in its columns and 0 in its rows",
  );
  await expect(page).toHaveURL(/pair=1(,|%2C)4/);
  expect(await sentences(page)).toMatch(/every pair.*at least 2.*exactly 2/s);
  await button(page, "See every merge").click();
  await expect(page.getByText("which is optimal")).toBeVisible();
});

test("width: what is counted is drawn once, named and keyed", async ({ page }) => {
  await open(page, `${FIGURE}&why=width`);
  const told = await sentences(page);
  expect(told).toMatch(/Of the points kept.*\[its columns\]\[its rows\].*\[left out\]/);
  await expect(verdict(page)).not.toContainText("Ringed");
  // The last step has two rectangles. Each has one outline, and its key another like it.
  const { texts, rectangles } = await drawn(page);
  expect(texts).toContain("14");
  expect(told).not.toMatch(/other rectangles[^\n]*$/);
  expect(rectangles.filter((rectangle) => rectangle.includes("dasharray"))).toHaveLength(2);
  expect(rectangles.join()).not.toContain(`stroke="${PALETTES.light.rectangle}"`);
  await button(page, "Back to the merges").click();
  await expect(verdict(page)).toContainText("Ringed");

  await open(page, `${LONG}&why=width`);
  await expect(widthCard(page)).toContainText("None is narrower, by exhaustive search");
  await expect(page.getByRole("heading", { name: "Why the width is 4" })).toBeVisible();
  const steps = (await sentences(page)).split("\n");
  expect(steps[0]).toContain("[kept][left out]");
  const oneWay = steps.filter((step) => step.includes("views the most"));
  expect(oneWay).not.toHaveLength(0);
  for (const step of oneWay) expect(step.match(/\[its \w+\]/g)).toHaveLength(1);
});

test("width: a lower bound that rests on a grid draws it", async ({ page }) => {
  // Columns and rows run to and fro, so that many points are close and pairs prove little.
  const side = 40;
  const toAndFro = (line, along) => (line % 2 ? side - 1 - along : along);
  const values = Array.from({ length: side * side }, (_, at) => {
    const column = Math.floor(at / side);
    const row = toAndFro(column, at % side);
    return row * side + toAndFro(row, column) + 1;
  });
  await open(page, `pi=${values}&sigma=12&why=width`);
  await expect(stepSentence(page)).toContainText(/40 × 40 grid.*view 18 others.*at least 19/);
  await expect(plotKeys(page)).toHaveText("the grid's cutsa point of each cell");
});

test("width: a clump of points is zoomed to, until the upper bound", async ({ page }) => {
  const rising = Array.from({ length: 296 }, (_, at) => at + 5);
  await open(page, `pi=2,4,1,3,${rising}&why=width`);
  await expect(stepSentence(page)).toContainText("Keep only these 4 points");
  await expect(button(page, "Zoom out")).not.toHaveAttribute("data-idle");
  await button(page, "Last step").click();
  await expect(stepSentence(page)).toContainText("the width is exactly 2");
  await expect(button(page, "Zoom out")).toHaveAttribute("data-idle");
});

test("a why is presented, embedded and exported like a run", async ({ page }) => {
  const link = `${AVOIDS_321}&sigma=321&why=answer&at=1`;
  await open(page, link);
  await expect(stepSentence(page)).toContainText("Step 1 of 2");
  const frame = await exportAs(page, "SVG");
  expect(frame.name).toBe("permwidth-341628597-why-step-1.svg");
  expect(frame.text).toContain("rising run 2");
  expect((await exportAs(page, "Strip")).text).toContain("near miss");
  const slides = await exportAs(page, "Slides");
  expect(slides.text).toMatch(/Why \$\\pi\$ avoids 321.*\\only<3>\{.*A near miss/s);
  expect(slides.text).not.toMatch(/U\+|[^\n -~]/);
  for (const view of ["present", "picture"]) {
    await open(page, `${link}&view=${view}`);
    await page.reload();
    await expect(stepSentence(page)).toContainText("So π avoids 321");
    await page.keyboard.press("PageDown");
    await expect(stepSentence(page)).toContainText("A near miss");
    await expect(plotKeys(page)).toBeInViewport({ ratio: 1 });
    await expect(button(page, "Next step")).toBeInViewport({ ratio: 1 });
  }
});

test("an occurrence is spread out, tied to σ on hover, and visited point by point", async ({
  page,
}) => {
  await open(page, `pi=${randomPermutation(400)}&sigma=25314`);
  const narrowestGap = async () => {
    const [, listed = ""] = (await plot(page).getAttribute("aria-label")).split(
      "marked at positions",
    );
    const positions = listed.match(/\d+/g) ?? [0, 0];
    return Math.min(...positions.slice(1).map((position, at) => position - positions[at]));
  };
  await expect.poll(narrowestGap).toBeGreaterThan(30);
  const plain = await pixels(page);
  await verdict(page).locator(".mini-plot").hover();
  await expect(page.locator(".pointed-entry")).toHaveCount(1);
  await expect.poll(() => pixels(page)).not.toBe(plain);
  const magnifier = page.getByRole("button", { name: /^Zoom to the occurrence/ });
  await expect(async () => {
    await magnifier.click();
    await expect(magnifier).toContainText("2 of 5", { timeout: 300 });
  }).toPass();
});

test("a blank σ lists the shortest avoided patterns, and Structure counts short ones", async ({
  page,
}) => {
  await open(page, "pi=2413&panel=structure");
  await expect(verdict(page).getByRole("button")).toHaveText(["123", "321"]);
  await expect(page.locator(".profile button")).toHaveCount(30);
  await expect(button(page, "2413 × 1")).toBeVisible();
  await expectAccessible(page);
  await button(verdict(page), "321").click();
  await expect(verdict(page)).toContainText("π avoids 321");
});

test("Edit shades where a new point would create σ", async ({ page }) => {
  await open(page, "pi=21&sigma=321&mode=edit");
  await expect(plotKeys(page).getByRole("listitem")).toHaveText([
    "current point",
    "selected",
    "a new point here would create 321",
  ]);
  const isShaded = async (position, value) => {
    const [{ x, y }, box] = [
      await placeInPlot(page, 2, position, value),
      await plot(page).boundingBox(),
    ];
    const colourAt = (canvas, [x, y]) => [...canvas.getContext("2d").getImageData(x, y, 1, 1).data];
    const [red, green] = await plot(page)
      .locator("canvas")
      .evaluate(colourAt, [x - box.x, y - box.y]);
    return red > green + 20;
  };
  await expect.poll(() => isShaded(1.5, 1.5)).toBe(true);
  expect([await isShaded(0.7, 2.3), await isShaded(2.3, 2.3)]).toEqual([true, false]);
});

test("Examples grows an avoider of σ, or says that there is none", async ({ page }) => {
  const grow = async () => {
    await button(page, "Examples").click();
    await button(page.getByRole("group", { name: "One that avoids σ" }), "100").click();
  };
  await open(page, "pi=1324&sigma=1324");
  await grow();
  await expect(verdict(page)).toContainText("π avoids 1324");
  expect((await piBox(page).inputValue()).split(" ")).toHaveLength(100);
  await sigmaBox(page).fill("123, 321");
  await expect(verdict(page)).toContainText("patterns");
  await grow();
  await expect(page.getByText("there is no avoider of length 100")).toBeVisible();
});
