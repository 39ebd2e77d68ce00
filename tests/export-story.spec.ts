// Exports that tell a story, and those of a plot that is zoomed far in.
import { chooseFromExport, exportAs } from "./exporting";
import {
  button,
  expect,
  framed,
  open,
  randomPermutation,
  stepSentence,
  test,
  verdict,
} from "./page";

const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

/** Each frame's time in milliseconds, and a fingerprint of its pixels, as the browser decodes them. */
function framesOf(page, { bytes }) {
  return page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const context = new OffscreenCanvas(100, 100).getContext("2d");
      context.drawImage(image, 0, 0, 100, 100);
      const pixels = context.getImageData(0, 0, 100, 100).data;
      const print = pixels.reduce((hash, value) => (hash * 31 + value) | 0, 0);
      frames.push({ time: image.duration / 1000, print, corner: [...pixels.slice(0, 4)] });
      image.close();
    }
    return frames;
  }, bytes.toString("base64"));
}

test("a frame carries the key on screen, and its sentence unless told not to", async ({ page }) => {
  await open(page, "step=4");
  await expect(verdict(page)).toContainText("one of");
  await framed(page, 4);
  const squeezed = (text) => text.replace(/<[^>]*>|\s/g, "");
  const said = squeezed(await page.locator(".said").textContent());
  expect(squeezed((await exportAs(page, "SVG")).text)).toContain(said);
  const { text } = await exportAs(page, "Key only");
  expect(squeezed(text)).not.toContain(said);
  expect(textsOf(text)).toEqual(
    expect.arrayContaining(await page.locator(".plot-keys li").allTextContents()),
  );
});

test("no id is repeated in a strip", async ({ page }) => {
  await open(page);
  const { text } = await exportAs(page, "Strip", "SVG");
  const ids = [...text.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  const used = [...text.matchAll(/url\(#([^)]+)\)/g)].map(([, id]) => id);
  expect(used).toHaveLength(8);
  expect(ids).toEqual([...new Set(used)]);
});

test("a plot zoomed 128 times stays within TeX's lengths", async ({ page }) => {
  await open(page, `pi=${randomPermutation(2000)}&sigma=25314&strategy=greedy&step=1990`);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  for (let doubling = 0; doubling < 7; doubling++) await button(page, "Zoom in").click();
  await framed(page, 1990);
  const { text } = await exportAs(page, "TikZ");
  const coordinates = [...text.matchAll(/\((-?[\d.]+),(-?[\d.]+)\)/g)].flatMap(([, x, y]) => [
    x,
    y,
  ]);
  expect(coordinates.length).toBeGreaterThan(20);
  expect(Math.max(...coordinates.map(Math.abs))).toBeLessThan(800);
});

test("a run is a GIF in which each merge moves, and a why is one too", async ({ page }) => {
  await open(page, "pi=2413&sigma=321");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  const run = await exportAs(page, "Animation");
  expect(run.name).toBe("permwidth-2413-animation.gif");
  const frames = await framesOf(page, run);
  const held = frames.filter(({ time }) => time > 500);
  expect(new Set(held.map(({ print }) => print)).size).toBe(4);
  expect(frames).toHaveLength(4 + 3 * 6);
  expect(frames.at(-1).corner).toEqual([255, 255, 255, 255]);

  await page.keyboard.press("Escape");
  await verdict(page)
    .getByRole("button", { name: /^Show why/ })
    .click();
  await expect(stepSentence(page)).toContainText("1 of 3");
  const why = await exportAs(page, "Animation", "Dark");
  expect(why.name).toBe("permwidth-2413-why-animation.gif");
  const steps = await framesOf(page, why);
  expect(new Set(steps.map(({ print }) => print)).size).toBe(3);
  expect(steps[2].corner).toEqual([0x12, 0x15, 0x1f, 255]);
});

test("the page answers while a GIF is written, and closing the dialog stops it", async ({
  page,
}) => {
  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  await open(page, `pi=${randomPermutation(40)}`);
  await chooseFromExport(page, "Figure");
  await page.getByRole("radio", { name: "Animation" }).check();
  await button(page, "Download").click();
  await expect(page.getByRole("button", { name: /^Writing… [1-9]/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await exportAs(page, "This frame", "SVG");
  expect(downloads).toEqual(["permwidth-n40-step-0.svg"]);
});
