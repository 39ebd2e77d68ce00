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
  randomPermutation,
  sigmaBox,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

const keys = (page) => page.getByRole("list", { name: "Key" });
const widthCard = (page) => page.getByRole("region", { name: "Width of π" });

/** Two rising runs. */
const AVOIDS_321 = "pi=3,4,1,6,2,8,5,9,7";
const AVOIDS_231 = "pi=1,12,5,2,4,3,11,7,6,10,8,9&sigma=231";

/** The sentences of all steps from the first on. A step whose words name a mark must have a key. */
async function sentences(page) {
  await expect(stepSentence(page)).toContainText("Step 0 of");
  const said = [];
  for (let step = 0, last = Number(await slider(page).getAttribute("max")); step <= last; step++) {
    await expect(stepSentence(page)).toContainText(`Step ${step} of`);
    said.push(await stepSentence(page).textContent());
    if ((await stepSentence(page).locator(".hued").count()) > 0)
      await expect(keys(page)).toBeVisible();
    await page.keyboard.press("PageDown");
  }
  return said.join("\n");
}

test("avoids: the missing part, the runs, a near miss and the proof", async ({ page }) => {
  await open(page, `${AVOIDS_321}&sigma=25413`);
  await button(verdict(page), "Show why").click();
  await expect(stepSentence(page)).toContainText("which form 321. No smaller part is missing");
  await expect(keys(page)).toHaveText("rising run 1rising run 2");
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
});

test("shading, sets and kept ties each get a story that is theirs", async ({ page }) => {
  const told = async (link) => {
    await open(page, `${link}&why=answer`);
    await page.reload();
    return sentences(page);
  };
  expect(await told("pi=25314&sigma=2-41-3")).toMatch(
    /1 point lies in what σ shades.*avoids 2-41-3/s,
  );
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
    await expect(keys(page)).toBeInViewport({ ratio: 1 });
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
  await expect(keys(page)).toHaveText("a new point here would create 321");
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
