import {
  button,
  expect,
  framed,
  open,
  paste,
  piBox,
  pixels,
  plot,
  skewMerged,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

/** Drags along the slider, and returns the steps that were shown on the way. */
async function scrub(page) {
  const { x, y, width, height } = await slider(page).boundingBox();
  const steps = [];
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  for (const fraction of [0.1, 0.4, 0.7, 0.95]) {
    await page.mouse.move(x + width * fraction, y + height / 2, { steps: 4 });
    steps.push(Number(await slider(page).inputValue()));
    await framed(page, steps.at(-1));
  }
  await page.mouse.up();
  await expect(slider(page)).toHaveValue(String(steps.at(-1)));
  return steps;
}

test("a pasted skew-merged text of 10,000 points avoids 2143, and can be scrubbed", async ({
  page,
}) => {
  await open(page, "sigma=2143");
  await paste(page, piBox(page), skewMerged(10_000).join(" "));
  await expect(slider(page)).toHaveAttribute("max", "9999");
  await expect(verdict(page)).toContainText("avoids 2143");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  const steps = await scrub(page);
  expect(steps).toEqual([...new Set(steps)].sort((a, b) => a - b));
});

test("a million points zoom, pan and scrub, on drawings whose size follows the pixels", async ({
  page,
}) => {
  test.slow();
  await open(page, "sigma=2413");
  await paste(page, piBox(page), skewMerged(1_000_000).join(" "));
  await expect(verdict(page)).toContainText("π contains 2413", { timeout: 60_000 });
  await expect(slider(page)).toHaveAttribute("max", "999999", { timeout: 120_000 });
  await plot(page)
    .locator("canvas")
    .evaluate((canvas) => {
      const context = canvas.getContext("2d");
      let calls = 0;
      window.mostCalls = 0;
      for (const method of ["resetTransform", "fill", "fillRect", "stroke"]) {
        const original = context[method].bind(context);
        context[method] = (...args) => {
          calls = method === "resetTransform" ? 0 : calls + 1;
          window.mostCalls = Math.max(window.mostCalls, calls);
          original(...args);
        };
      }
    });
  await scrub(page);

  const seen = new Set([await pixels(page)]);
  const { x, y, width, height } = await plot(page).boundingBox();
  const drag = async () => {
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 40, y + height / 2 + 20, { steps: 3 });
    await page.mouse.up();
  };
  await page.mouse.move(x + width / 2, y + height / 2);
  const moves = [
    () => page.mouse.wheel(0, -600),
    drag,
    () => plot(page).press("+"),
    async () => {
      await button(page, "Show the whole plot").click();
      await slider(page).press("Home");
      await button(page, "Zoom to the occurrence").click();
      await expect(button(page, "Zoom out")).not.toHaveAttribute("data-idle");
    },
    async () => {
      await button(page, "Follow the merges").click();
      await button(page, "Next step").click();
    },
  ];
  for (const move of moves) {
    await move();
    await expect.poll(async () => seen.has(await pixels(page))).toBe(false);
    await framed(page);
    seen.add(await pixels(page));
  }
  expect(await page.evaluate(() => window.mostCalls)).toBeLessThan(20_000);
});

test("a merge tree 500,000 deep is opened, drawn and matched on", async ({ page }) => {
  test.slow();
  const n = 500_001;
  const pi = Array.from({ length: n }, (_, index) => index + 1);
  const merges = pi.slice(1).map((point) => [point === 2 ? 1 : n + point - 2, point]);
  const run = { format: "permwidth-run", version: 1, pi, sigma: [1, 2, 3], merges, step: 400_000 };
  await open(page);
  await page.locator("input[type=file]").setInputFiles({
    name: "deep.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(run)),
  });
  await expect(stepSentence(page)).toContainText("into 900001", { timeout: 60_000 });
  await button(page, "Merge tree").click();
  await expect(page.locator(".node.newest")).toHaveText("900001");
  await button(page, "Matching").click();
  await expect(page.locator(".exhibit-tile").first()).toBeVisible();
});
