// Explanations on the page. What each of their stills says is in why-stills.spec.ts.
import { downloaded, exportAs, openFile } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  framed,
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
  widthOfPi,
} from "./page";
import { AVOIDS_321 } from "./stories";

test("Show why opens an explanation, which follows σ, saves a proof and closes", async ({
  page,
}) => {
  await open(page, `${AVOIDS_321}&sigma=25413`);
  await button(verdict(page), "Show why").click();
  await expect(stepSentence(page)).toContainText("Why π avoids 25413");
  await expectAccessible(page);
  await slider(page).press("End");
  await expect(page).toHaveURL(/why=answer.*at=2|at=2.*why=answer/);
  const proof = await downloaded(page, () => button(page, "Save a proof").click());
  expect(JSON.parse(proof.text)).toMatchObject({
    format: "permwidth-proof",
    sigma: [2, 5, 4, 1, 3],
  });
  await sigmaBox(page).fill("231");
  await expect(stepSentence(page)).toContainText("Why π contains 231 · 1 of 3");
  await button(page, "Back to the merges").click();
  await expect(slider(page)).toHaveAttribute("max", "8");
  await expect(button(verdict(page), "Show why")).toBeFocused();

  await openFile(page, proof.name, proof.text);
  await expect(verdict(page)).toContainText("π avoids 25413");
  await expect(page.locator(".notice")).toContainText("is a proof, and it holds");
  await expect(stepSentence(page)).toContainText("Why π avoids 25413");
});

test("width: any two points can be pressed, and the decomposition opened", async ({ page }) => {
  await open(page, "pi=2413");
  await button(widthOfPi(page), "Show why").click();
  await expect(stepSentence(page)).toContainText("Press any two");
  for (const [position, value] of [
    [1, 2],
    [4, 3],
  ]) {
    const { x, y } = await placeInPlot(page, 4, position, value);
    await page.mouse.click(x, y);
    await expect(page).toHaveURL(new RegExp(`pair=.*${position}`));
  }
  await expect(stepSentence(page)).toContainText(/points 1 and 4.*two points in its columns/);
  await button(page, "See every merge").click();
  await expect(slider(page)).toHaveAttribute("max", "3");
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
  await expect(stepSentence(page)).toContainText(/40 × 40 grid.*at least 19.*view 18 others/);
  await expect(plotKeys(page)).toHaveText("the grid's cutsa point of each cell");
});

test("a why is presented, embedded and exported like a run", async ({ page }) => {
  const link = `${AVOIDS_321}&sigma=321&why=answer&at=1`;
  await open(page, link);
  await expect(stepSentence(page)).toContainText("2 of 3");
  const frame = await exportAs(page, "SVG");
  expect(frame.name).toBe("permwidth-341628597-why-step-1.svg");
  expect(frame.text).toContain("rising run 2");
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
    const [, listed = "0, 0"] =
      /in π: positions ([\d, ]+)/.exec(await plot(page).getAttribute("aria-label")) ?? [];
    const positions = listed.split(", ");
    return Math.min(...positions.slice(1).map((position, at) => position - positions[at]));
  };
  await expect.poll(narrowestGap).toBeGreaterThan(30);
  await framed(page);
  const plain = await pixels(page);
  await page.locator(".inset").hover();
  await expect.poll(() => pixels(page)).not.toBe(plain);
  await button(page, "Zoom to the occurrence").click();
  await button(page, "Zoom to point 2 of 5").click();
  await expect(plotKeys(page)).toContainText("within all of π");
  await button(page, "Show the whole plot").click();
  await expect(button(page, "Zoom out")).toHaveAttribute("data-idle");
});

test("a blank σ lists the shortest avoided patterns, and Structure counts short ones", async ({
  page,
}) => {
  await open(page, "pi=2413&panel=structure");
  await expect(verdict(page).getByRole("button")).toHaveText(["123", "321"]);
  await button(page, "Show length 4").click();
  await expect(page.locator(".profile button")).toHaveCount(30);
  await expect(button(page, "2413 × 1")).toBeVisible();
  await expectAccessible(page);
  await button(verdict(page), "321").click();
  await expect(verdict(page)).toContainText("π avoids 321");
});

test("Edit shades where a new point would create σ", async ({ page }) => {
  await open(page, "pi=21&sigma=321&mode=edit");
  await expect(plotKeys(page).getByRole("listitem")).toHaveText([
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
