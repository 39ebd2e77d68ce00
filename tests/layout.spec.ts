import { button, expect, framed, open, plot, test, verdict } from "./page";

const WINDOWS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
  { width: 1024, height: 620 },
];

for (const mode of [
  "explore",
  "merge",
  "edit",
  "lessons",
  "paper",
  "paper&result=4.1",
  "paper&result=5.3&still=4",
  "hardness",
  "exercise&task=merge&pi=2413&merges=1-2&step=1",
]) {
  test(`${mode} fits a small window, presented or not`, async ({ page }) => {
    const overflow = () =>
      page
        .locator(".column-body, .catalogue, .contents")
        .evaluate((side) => side.scrollHeight - side.clientHeight);
    for (const view of ["", "&view=present"]) {
      await page.goto("about:blank");
      await page.goto(`./#mode=${mode}${view}`);
      await expect(page.locator("main")).toContainText(
        /contain|The goal|Theorem|Lemma|within width/,
      );
      for (const size of WINDOWS) {
        await page.setViewportSize(size);
        await expect.poll(overflow, `${size.width}×${size.height}${view}`).toBe(0);
      }
    }
  });
}

test("Draw σ covers neither the verdict nor its own board", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await open(page, "pi=25314&sigma=(231,+{(0,0),(1,1),(2,3)})");
  await button(page, "Draw σ").click();
  const [answer, board] = [
    await verdict(page).boundingBox(),
    await page.getByRole("dialog").boundingBox(),
  ];
  expect(answer.y + answer.height).toBeLessThan(board.y);
  await expect(page.locator(".board")).toBeInViewport({ ratio: 1 });
});

test("a ring in the plot's corner is whole in large type", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 620 });
  await open(page, `pi=${Array.from({ length: 500 }, (_, at) => at + 1)}&sigma=1&view=present`);
  await expect(plot(page)).toHaveAccessibleName(/in π: position/);
  await framed(page);
  // The ring is all that is green, and a whole one tapers at its left end.
  const heights = await plot(page)
    .locator("canvas")
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const columns = new Map();
      for (let at = 0; at < data.length / 4; at++) {
        const [red, green, blue] = data.subarray(4 * at, 4 * at + 3);
        if (green < red + 60 || green < blue + 20) continue;
        columns.set(at % canvas.width, (columns.get(at % canvas.width) ?? 0) + 1);
      }
      return [...columns].sort(([a], [b]) => a - b).map(([, height]) => height);
    });
  expect(heights[0]).toBeLessThan(0.75 * Math.max(...heights));
});
