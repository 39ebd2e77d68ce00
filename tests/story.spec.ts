// Whatever a sentence names is drawn and labelled, and whatever is drawn has a key.
import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  piBox,
  pixels,
  plot,
  plotKeys,
  randomPermutation,
  skewMerged,
  slider,
  stepSentence,
  test,
} from "./page";

const FIGURE_1 = "pi=32784615&merges=1-2,3-4,6-7,5-8,10-12,9-11,13-14";
const GRIDDED = "pi=1,11,9,3,4,12,10,2,13,5,6,8,15,14,16,7&strategy=gridding&d=4";

const details = (page) => page.getByRole("region", { name: "Details" });

/** Keeps the texts of each canvas's last drawing, leaving out the axes' numbers, which are not bold. */
test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText, resetTransform } = prototype;
    prototype.resetTransform = function () {
      this.canvas.texts = [];
      resetTransform.call(this);
    };
    prototype.fillText = function (text, ...rest) {
      if (/bold|[67]00 /.test(this.font)) this.canvas.texts?.push(text);
      fillText.call(this, text, ...rest);
    };
  });
});

async function expectDrawn(page, texts) {
  const drawn = () =>
    plot(page)
      .locator("canvas")
      .evaluate((canvas) => canvas.texts);
  await expect.poll(drawn).toEqual(expect.arrayContaining(texts));
}

async function expectNamesDrawn(page, place = stepSentence(page)) {
  const names = await place.locator(".name").allTextContents();
  expect(names.length).toBeGreaterThan(1);
  await expectDrawn(page, names);
}

test("the opening page says what it is for and which width is which, and plays from the start", async ({
  page,
}) => {
  await open(page, "");
  await framed(page, 0);
  await expect(details(page)).toContainText("Do some entries of π stand in the same order as σ?");
  await expect(page.getByRole("list", { name: "Three widths" }).getByRole("listitem")).toHaveText([
    /^1 Width of this step/,
    /^4 Of this decomposition.*step.3/,
    /^2 Of π itself/,
  ]);
  await expectNamesDrawn(page);
  await expectAccessible(page);
  await button(page, "Play").click();
  await expect(stepSentence(page)).toContainText("Points 1 and 2 merge into 9");
  await button(page, "First step").click();
  await button(page, "Start the lessons").click();
  await expect(button(page, "Lessons")).toHaveAttribute("aria-current", "page");
});

test("a released link that names no run still opens on step 4", async ({ page }) => {
  await open(page, "sigma=21");
  await framed(page, 4);
});

test("after a paste the panel shows the widest family, which leads to its graph", async ({
  page,
}) => {
  await open(page, "");
  await piBox(page).fill(randomPermutation(100).join(" "));
  await expect(details(page)).toContainText(/At its widest.*no π this long is wider than 10/);
  await button(page, "Show this family").click();
  await expect(page.locator(".edge").first()).toBeAttached();
  const width = (await page.getByText("This decomposition is").textContent()).match(/\d+-wide/)[0];
  await expect(stepSentence(page)).toContainText(`this step is ${width}`);
});

test("the rectangle that sets the width is drawn with its views, and keyed", async ({ page }) => {
  await open(page);
  await expect(stepSentence(page).locator(".name")).toHaveText(["5", "8", "12", "11", "9", "12"]);
  await expectNamesDrawn(page);
  const before = await pixels(page);
  await button(page, "sets the width").click();
  await expect.poll(() => pixels(page)).not.toBe(before);
  await expect(stepSentence(page)).not.toContainText("11");
});

test("named rectangles are labelled at any length, and out of view", async ({ page }) => {
  await open(page, "");
  await page.locator("input[type=file]").setInputFiles({
    name: "long.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(skewMerged(30_000).join(" ")),
  });
  await expect(slider(page)).toHaveAttribute("max", "29999");
  for (const step of [1, 5000, 29_990]) {
    await slider(page).fill(String(step));
    await framed(page, step);
    await expectNamesDrawn(page);
  }
  for (let times = 0; times < 6; times++) await plot(page).press("+");
  await slider(page).fill("7");
  await framed(page, 7);
  await expectNamesDrawn(page);
});

test("the visibility graph can be laid over the plot", async ({ page }) => {
  await open(page);
  const before = await pixels(page);
  await page.getByRole("checkbox", { name: "Lay it over the plot" }).check();
  await expect(plotKeys(page)).toContainText(/vertex.*share a column.*share a row/);
  await expect.poll(() => pixels(page)).not.toBe(before);
  await expectDrawn(page, ["9", "10", "11", "12"]);
  await expect(page).toHaveURL(/over=graph/);
});

test("a join has a beat of its own, and a link without a beat shows the step's end", async ({
  page,
}) => {
  await open(page, `${GRIDDED}&step=3`);
  await button(page, "Next step").click();
  await expect(stepSentence(page)).toContainText(
    /Step 4 .* outlined cell. That leaves 2 in the cell's column/,
  );
  await expectNamesDrawn(page);
  await expect(page).toHaveURL(/step=4&beat=1$/);
  await page.reload();
  await expect(plotKeys(page)).toContainText("its cell");
  await page.keyboard.press("ArrowRight");
  await expect(stepSentence(page)).toContainText(/Step 4 .* columns now hold 2 \+ 2/);
  await expectDrawn(page, ["2 + 2"]);
  await expect(plotKeys(page)).toContainText(/joined column.*removed line/);
  await expect(page).toHaveURL(/step=4$/);
  await expect(slider(page)).toHaveValue("4");
  await button(page, "Previous step").click();
  await expect(stepSentence(page)).toContainText(/Step 4 .* outlined cell/);
});

test("playing shades the non-empty cells at a stall before it shows the grid", async ({ page }) => {
  await open(page, "pi=741852963&strategy=gridding&d=3&r=3");
  await button(page, "Play").click();
  await expect(stepSentence(page)).toContainText(
    /A stall.* 9 non-empty cells of the 3.×.3.*Marcus–Tardos/,
  );
  await expect(plotKeys(page)).toContainText("non-empty cell");
  await expect(plot(page)).not.toHaveAccessibleName(/grid is marked/);
  await expect(plot(page)).toHaveAccessibleName(/3 by 3 grid is marked/);
  await expect(button(page, "Play")).toBeVisible();
});

test("the Algorithm panel promises the width that Algorithm 1 then gives", async ({ page }) => {
  await open(page, "panel=algorithm");
  await expect(details(page)).toContainText("is 2-wide, where this one is 4-wide");
  await button(page, "Run Algorithm 1 on π").click();
  await expect(page.getByText("This decomposition is")).toContainText("2-wide");
});

test("the dynamic program draws both children with their shares", async ({ page }) => {
  await open(page, `${FIGURE_1}&sigma=3142&step=7&panel=matching`);
  await expect(details(page)).toContainText("all 16 ways");
  await expect(page.locator(".splits").getByRole("button")).toHaveCount(16);
  await expectDrawn(page, ["13", "14", "15", "σ in 13", "σ in 14"]);
  await button(page, "3 1 4 2 in 13, nothing in 14").click();
  await expect(details(page)).toContainText("But 13 avoids its share");
  await expectDrawn(page, ["σ in 13", "no σ in 14"]);
  await expectAccessible(page);

  await page.getByRole("textbox", { name: "Pattern σ" }).fill("21354");
  await expect(details(page)).toContainText("puts σ's 3 4 in 13 and σ's 2 1 5 in 14");
  await expectDrawn(page, ["13", "14", "15", "σ in 13", "σ in 14", "1", "2", "3", "4", "5"]);
});

test("a link with no merges plays, and one with a few says that they stop", async ({ page }) => {
  await open(page, "pi=7+2+9+4+1+6+3+8+5&merges=");
  await expect(stepSentence(page)).toContainText("Step 0 of 8");
  await button(page, "Play").click();
  await framed(page, 1);
  await open(page, "pi=2413&merges=1-2");
  await button(page, "Go on by hand").click();
  await expect(page.getByRole("region", { name: "Steps" })).toContainText("1 of 3 merges");
});

test("a frame of the strip is captioned with the merge that its sentence tells of", async ({
  page,
}) => {
  await open(page);
  await expect(page.locator(".strip [aria-current]")).toHaveText("5+8 → 12");
  // Between two frames, neither is the step on show.
  await open(page, `pi=${randomPermutation(60).join("+")}&step=1`);
  await expect(page.locator(".strip button").nth(1)).toHaveText(/^step [2-9]/);
  await expect(page.locator(".strip [aria-current]")).toHaveCount(0);
});

test("no full stop wraps alone, at any width", async ({ page }) => {
  await open(page, "step=0");
  for (const step of [0, 4]) {
    await slider(page).fill(String(step));
    await framed(page, step);
    const stranded = await stepSentence(page)
      .locator("p")
      .evaluate((sentence) => {
        const stop = document.createRange();
        const texts = document.createTreeWalker(sentence, NodeFilter.SHOW_TEXT);
        while (texts.nextNode())
          if (texts.currentNode.data === ".") stop.selectNode(texts.currentNode);
        return Array.from({ length: 500 }, (_, at) => 200 + at).filter((width) => {
          sentence.style.cssText = `flex: none; width: ${width}px`;
          return stop.getBoundingClientRect().left - sentence.getBoundingClientRect().left < 1;
        });
      });
    expect(stranded).toEqual([]);
  }
});
