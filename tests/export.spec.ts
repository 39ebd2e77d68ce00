import {
  allowClipboard,
  chooseFromExport,
  clipboardText,
  downloaded,
  exportAs,
  menuItem,
  openFile,
  PHONE,
} from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  openExample,
  plot,
  randomPermutation,
  skewMerged,
  slider,
  test,
  verdict,
} from "./page";

const dialog = (page) => page.getByRole("dialog");
const radio = (page, name) => page.getByRole("radio", { name, exact: true });
const count = (text, part) => text.split(part).length - 1;

async function openFigureOne(page) {
  await open(page);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  await framed(page, 4);
}

/** The share of places, on a coarse lattice, at which a file's plot looks unlike that on screen. */
async function unlikeThePlot(page, type, { bytes }) {
  // An exported plot is 560 pixels wide, and lies 6 below the top of a figure that is 566 wide.
  const { width, height } = page.viewportSize();
  const { width: side } = await page.locator(".plot-surface").boundingBox();
  await page.setViewportSize({ width, height: height + 560 - side });
  await expect(page.locator(".plot-surface canvas")).toHaveCSS("width", "560px");
  await expect(page.locator(".plot-surface")).toHaveAttribute("aria-busy", "false");
  const shown = await page.locator(".plot-surface canvas").evaluate((node) => node.toDataURL());
  const addresses = [shown, `data:${type};base64,${bytes.toString("base64")}`];
  return page.evaluate(async (addresses) => {
    const side = 120;
    const [shown, exported] = await Promise.all(
      addresses.map(async (src, isFile) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const large = new OffscreenCanvas(8 * side, 8 * side);
        const unit = (8 * side) / 560;
        const across = unit * (isFile ? 566 : 560);
        large
          .getContext("2d")
          .drawImage(
            image,
            0,
            isFile ? -6 * unit : 0,
            across,
            (across * image.height) / image.width,
          );
        const small = new OffscreenCanvas(side, side).getContext("2d");
        small.imageSmoothingQuality = "high";
        small.drawImage(large, 0, 0, side, side);
        return small.getImageData(0, 0, side, side).data;
      }),
    );
    return shown.filter((value, at) => Math.abs(value - exported[at]) > 24).length / shown.length;
  }, addresses);
}

for (const colorScheme of ["light", "dark"]) {
  test(`the frame's SVG and PNG are the picture on screen, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await openFigureOne(page);
    const svg = await exportAs(page, "SVG");
    expect(svg.name).toBe("permwidth-32784615-step-4.svg");
    expect(svg.text).toContain("<title>Merging π = 3 2 7 8 4 6 1 5: Merge 4 of 7</title>");
    expect(svg.text).toContain(">12</text>");
    expect(await unlikeThePlot(page, "image/svg+xml", svg)).toBeLessThan(0.001);
    const png = await exportAs(page, "PNG");
    expect(png.bytes.readUInt32BE(20)).toBe(2400);
    expect(await unlikeThePlot(page, "image/png", png)).toBeLessThan(0.001);
    await expectAccessible(page);

    await page.keyboard.press("Escape");
    await button(page, "Next step").click();
    await framed(page, 5);
    expect(await unlikeThePlot(page, "image/png", png)).toBeGreaterThan(0.01);
  });
}

test("a beat of Algorithm 1 is exported as it is shown, and the slides have every beat", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "pi=741852963&strategy=gridding&d=3&r=3&step=1&beat=1");
  await framed(page, 1);
  expect(await unlikeThePlot(page, "image/svg+xml", await exportAs(page, "SVG"))).toBeLessThan(
    0.001,
  );
  await page.keyboard.press("Escape");
  const { text } = await exportAs(page, "Slides");
  expect(text).toMatch(/only<1>[^\n]*lays a/);
  expect(text).toMatch(/only<2>[^\n]*a stall/);
  expect(text).toMatch(/only<3>[^\n]*a grid/);
  expect(text).toContain("non-empty cell}");
});

test("the zoom, the layers and a gridding are exported as they are", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, `pi=${randomPermutation(200)}&strategy=gridding&d=12&step=150`);
  await button(page, "Zoom in").click();
  await button(page, "Layers").click();
  await page.getByRole("checkbox", { name: "The next merge" }).check();
  await framed(page, 150);
  const svg = await exportAs(page, "SVG");
  expect(await unlikeThePlot(page, "image/svg+xml", svg)).toBeLessThan(0.001);
});

test("each mode exports its own picture", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "mode=lessons&lesson=width&screen=2&reveal=1");
  await expect(plot(page)).toHaveAccessibleName(/family has 5/);
  expect(await unlikeThePlot(page, "image/svg+xml", await exportAs(page))).toBeLessThan(0.001);
  await page.keyboard.press("Escape");

  await page.goto("./#mode=hardness");
  await expect(page.getByRole("img", { name: /the graph becomes/ })).toBeVisible();
  const svg = await exportAs(page);
  expect(svg.name).toBe("permwidth-paper-6.1-step-3.svg");
  expect(await unlikeThePlot(page, "image/svg+xml", svg)).toBeLessThan(0.001);
  expect(svg.text).toContain("the embedding");
});

test("a dark page exports a light figure, with larger type if asked", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openFigureOne(page);
  const tickSize = ({ text }) => Number(/font-size="([\d.]+)"/.exec(text)[1]);
  const dark = await exportAs(page);
  const light = await exportAs(page, "Light", "Large");
  expect(dark.text).not.toContain('fill="#ffffff"');
  expect(light.text).toContain('fill="#ffffff"');
  expect(tickSize(light) / tickSize(dark)).toBeCloseTo(1.35);
});

test("the strip has every frame of Figure 1, in each format", async ({ page }) => {
  await openFigureOne(page);
  const svg = await exportAs(page, "Strip", "SVG");
  expect(svg.name).toBe("permwidth-32784615-strip.svg");
  const tikz = await exportAs(page, "TikZ");
  for (const { text } of [svg, tikz])
    expect(Array.from(text.matchAll(/Merge (\d) of 7/g), ([, step]) => step).join("")).toBe(
      "1234567",
    );
  const png = await exportAs(page, "PNG", "4");
  // Four frames stand in one row, above the key.
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(2 * png.bytes.readUInt32BE(20));
});

test.describe("at a pixel ratio of 3", () => {
  test.use({ deviceScaleFactor: 3 });

  test("the preview of the longest strip fits an older iPhone's canvas", async ({ page }) => {
    await open(page, `pi=${skewMerged(64)}`);
    await chooseFromExport(page, "Figure");
    for (const name of ["Strip", "All 64"]) await radio(page, name).check();
    const preview = page.getByRole("img", { name: /^Preview.*64 frames/ });
    expect(await preview.evaluate(({ width, height }) => width * height)).toBeLessThan(2 ** 24);
  });
});

test("the slides have an overlay and a sentence for each step", async ({ page }) => {
  await openFigureOne(page);
  const { name, text } = await exportAs(page, "Slides");
  expect(name).toBe("permwidth-32784615-slides.tex");
  expect(text).toMatch(/^[ -~\n]*$/);
  expect(count(text, "{")).toBe(count(text, "}"));
  expect(count(text, "\\begin{frame}")).toBe(1);
  for (let step = 1; step <= 7; step++) {
    expect(text).toMatch(new RegExp(`^\\\\only<${step + 1}>.*Merge ${step} of 7`, "m"));
  }
  for (const colour of new Set(text.match(/\bpw\w+/g))) {
    expect(text).toContain(`\\definecolor{${colour}}`);
  }
});

test("a dense plot keeps its detail in SVG, and says what TeX gives up", async ({ page }) => {
  await open(page, "pi=21&strategy=gridding");
  await openFile(page, "random.txt", randomPermutation(60_000).join(" "));
  await expect(slider(page)).toHaveAttribute("max", "59999");
  await framed(page, 0);
  const svg = await exportAs(page, "SVG");
  expect(svg.text).toContain("data:image/png");
  expect(await unlikeThePlot(page, "image/svg+xml", svg)).toBeLessThan(0.001);
  await expect(dialog(page)).not.toContainText("TeX has no memory");
  const tikz = await exportAs(page, "TikZ");
  await expect(dialog(page)).toContainText(/TeX has no memory .* \d+ × \d+ cells/);
  expect(count(tikz.text, ")rectangle(")).toBeGreaterThan(5000);
  expect(tikz.bytes.length).toBeLessThan(1_500_000);
});

test("a long run's strip is spread from its first step to its last", async ({ page }) => {
  await open(page);
  await openExample(page, "10,000 points");
  await expect(slider(page)).toHaveAttribute("max", "9999");
  const { text } = await exportAs(page, "Strip", "12");
  const steps = [...text.matchAll(/>Merge ([\d,]+) of/g)].map((match) => match[1]);
  expect([steps.length, steps.at(-1)]).toEqual([11, "9,999"]);
  expect(text).toContain("The answer");
});

test("a figure is copied by keyboard alone, and the focus comes back", async ({ page }) => {
  await allowClipboard(page);
  await openFigureOne(page);
  await button(page, "Export").focus();
  for (const key of ["Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(button(page, "Close")).toBeFocused();
  for (const key of ["PageDown", "Tab", "Tab", "ArrowRight", "ArrowRight"]) {
    await page.keyboard.press(key);
  }
  await expect(dialog(page)).toContainText("tikzpicture");
  for (const key of ["Tab", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(dialog(page)).toContainText("TikZ copied");
  expect(await clipboardText(page)).toMatch(/Merge 4 of 7.*\\end\{tikzpicture\}/s);
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toHaveCount(0);
  await expect(button(page, "Export")).toBeFocused();
});

test("a PNG is copied as an image", async ({ page }) => {
  await allowClipboard(page);
  await openFigureOne(page);
  await chooseFromExport(page, "Figure");
  await radio(page, "PNG").check();
  await button(page, "Copy").click();
  await expect(dialog(page)).toContainText("PNG copied");
  const types = await page.evaluate(async () => (await navigator.clipboard.read())[0].types);
  expect(types).toEqual(["image/png"]);
});

test("the served page hands out the one-file page, which exports offline", async ({
  page,
}, info) => {
  await open(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    chooseFromExport(page, "Offline page"),
  ]);
  expect(download.suggestedFilename()).toBe("permwidth.html");
  await download.saveAs(info.outputPath("permwidth.html"));
  await page.context().setOffline(true);
  await page.goto(`file://${info.outputPath("permwidth.html")}#pi=2413`);
  await expect(plot(page).locator("canvas")).toBeVisible();
  await button(page, "Export").click();
  await expect(menuItem(page, "Offline page")).toHaveCount(0);
  await page.keyboard.press("Escape");
  expect((await exportAs(page, "SVG")).name).toBe("permwidth-2413-step-0.svg");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("taps export a strip, and nothing sticks out", async ({ page }) => {
    await openFigureOne(page);
    await button(page, "Export").tap();
    await expect(page.locator(".menu-list")).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await menuItem(page, "Figure").tap();
    await radio(page, "Strip").tap();
    await expect(dialog(page)).toBeInViewport({ ratio: 1 });
    const { name } = await downloaded(page, () => button(page, "Download").tap());
    expect(name).toBe("permwidth-32784615-strip.svg");
    await expectAccessible(page);
    await button(page, "Close").tap();
    await expect(dialog(page)).toHaveCount(0);
  });
});
