import { button, expect, expectAccessible, plotKeys, slider, test, verdict } from "./page";

const edge = (page, u, v) => page.getByRole("checkbox", { name: `Edge ${u} to ${v}` });
const vertex = (page, v) => page.getByRole("button", { name: `Vertex ${v},` });
const picture = (page) => page.getByRole("img", { name: /^Plot of the/ });

async function openHardness(page, keys = "") {
  await page.goto(`./#mode=hardness${keys}`);
  await expect(picture(page).locator("canvas")).toBeVisible();
}

/** How many pixels of the picture have the embedding's colour, in the light theme. */
const greenPixels = (page) =>
  picture(page)
    .locator("canvas")
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Uint32Array(data.buffer);
      return pixels.filter((pixel) => pixel === 0xff4f7900).length;
    });

test("a clique lights up as an embedding, and goes with its edge", async ({ page }) => {
  await page.goto("./");
  await button(page, "The paper").click();
  await page.getByRole("button", { name: /Theorem 6.1/ }).click();
  await slider(page).press("End");
  await expect(verdict(page)).toContainText("Clique 2, 3, 5");
  await expect(verdict(page)).toContainText("345 points");
  await expect.poll(() => greenPixels(page)).toBeGreaterThan(1000);
  await expect(plotKeys(page)).toContainText(/middle lanes.*embedding/);

  await edge(page, 3, 5).press("Space");
  await expect(edge(page, 3, 5)).not.toBeChecked();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  await expect(verdict(page)).toContainText("343 points");
  await expect.poll(() => greenPixels(page)).toBe(0);
  await expect(plotKeys(page)).not.toContainText("embedding");

  await edge(page, 1, 4).click();
  await expect(verdict(page)).toContainText("Clique 1, 4, 6");
});

test("where edges cross, a press means the nearest line", async ({ page }) => {
  await openHardness(page, "&parts=3,3,3&edges=none");
  const [from, to] = [await vertex(page, 1).boundingBox(), await vertex(page, 4).boundingBox()];
  await page.mouse.click((from.x + to.x + from.width) / 2, (from.y + to.y + from.height) / 2);
  await expect(page.getByRole("checkbox", { checked: true })).toHaveAccessibleName("Edge 1 to 4");
});

test("the graph, the view and the turn are in the link", async ({ page }) => {
  await openHardness(page);
  await page.getByRole("combobox", { name: "Parts" }).selectOption("2,2");
  await button(page, "No edges").click();
  await expect(verdict(page)).toContainText("No clique");
  await vertex(page, 4).press("Enter");
  await vertex(page, 2).press("Enter");
  await page.keyboard.press("PageDown");
  await page.getByRole("slider", { name: /^Turn/ }).press("End");
  await expect(page).toHaveURL(/turn=90/);

  await page.reload();
  await expect(verdict(page)).toContainText("Clique 2, 4");
  await expect(verdict(page)).toContainText("third axis");
  await expect(page.getByRole("slider", { name: /^Turn/ })).toHaveValue("90");
  await button(page, "All edges").click();
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(4);
});

test("a clicker goes from the plane into space, and back", async ({ page }) => {
  await openHardness(page, "&view=present");
  const turn = page.getByRole("slider", { name: /^Turn/ });
  await page.keyboard.press("PageDown");
  await expect(turn).toHaveValue("60");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("main")).toContainText("can use no class twice");
  await page.keyboard.press("PageUp");
  await expect(turn).toHaveValue("60");
  await page.keyboard.press("PageUp");
  await expect(turn).toHaveCount(0);
});

test("the plane and space agree on every choice of parts", async ({ page }) => {
  await openHardness(page);
  const cliques = { "3,3,3": "Clique 2, 6, 9", "2,2,2,2": "Clique 1, 4, 5, 8" };
  for (const [parts, clique] of Object.entries(cliques)) {
    await page.getByRole("combobox", { name: "Parts" }).selectOption(parts);
    await expect(verdict(page)).toContainText(new RegExp(`${clique}.*its class`));
    await page.keyboard.press("PageDown");
    await expect(verdict(page)).toContainText(new RegExp(`${clique}.*third axis`));
    await page.keyboard.press("PageUp");
    await expect(verdict(page)).toContainText("its class");
  }
});

test("a bad graph in a link is refused with its cause", async ({ page }) => {
  const causes = {
    "edges=1-2": "lies inside part 1",
    "edges=1-9": "names vertex 9",
    "edges=1-3,x": "Edge 2 is not two vertices",
    "parts=two": "not sizes",
    "parts=5,5": "up to 9 vertices",
  };
  for (const [keys, cause] of Object.entries(causes)) {
    await page.goto(`./#mode=hardness&${keys}`);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await button(page, "Start from the example").click();
  await expect(verdict(page)).toContainText("Clique 2, 3, 5");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`both views fit the window and are accessible, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const dimensions of [2, 3]) {
      await openHardness(page, `&dimensions=${dimensions}`);
      await expect(page.getByRole("group", { name: "Graph" })).toBeInViewport({
        ratio: 1,
      });
      await expectAccessible(page);
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("an edge is switched by its ends, or by its cell in the plot", async ({ page }) => {
    await openHardness(page, "&parts=2,2&edges=none");
    await vertex(page, 1).tap();
    await vertex(page, 3).tap();
    await expect(verdict(page)).toContainText("Clique 1, 3");
    // Near the top right corner lie the columns of vertex 4, and lower down the rows of vertex 2.
    const { width, height } = await picture(page).boundingBox();
    await picture(page).tap({ position: { x: width * 0.87, y: height * 0.55 } });
    await expect(edge(page, 2, 4)).toBeChecked();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
