// Decks: making one, giving it, and its ways out and back in.
import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import THE_PAPER from "../www/shell/lecture/the-paper.json" with { type: "json" };
import { allowClipboard, clipboardText, downloaded, exportAs, openFile, PHONE } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  framed,
  open,
  piBox,
  plot,
  slider,
  stepSentence,
  test,
} from "./page";

const bar = (page) => page.getByRole("region", { name: "Slide", exact: true });
const notice = (page) => page.locator(".notice");
const caption = (page, number) => page.getByRole("textbox", { name: `Caption of slide ${number}` });
const captions = (page) =>
  page
    .getByRole("textbox", { name: /^Caption of/ })
    .evaluateAll((all) => all.map(({ value }) => value));
const deckOf = (slides, more = {}) =>
  JSON.stringify({ format: "permwidth-deck", version: 1, title: "By hand", slides, ...more });
const HOSTILE = "</script><img src=x onerror=alert(1)> & 100% \\end{frame} $x_1$";

/** Five kinds of picture, each with some words that only it shows. */
const KINDS = [
  ["pi=2413&step=1", "Merge 1 of 3"],
  ["pi=3,4,1,6,2,8,5,9,7&sigma=321&why=answer", "Why π avoids"],
  ["mode=lessons&lesson=grids&screen=3", "Row by row"],
  ["mode=paper&result=A.2&still=4", "Lemma A.2 · step 4"],
  ["mode=exercise&task=find&pi=2413&sigma=21", "Find 21"],
];

async function add(page, link, words) {
  await page.goto(`./#${link}`);
  await expect(page.getByRole("main")).toContainText(words);
  await button(page, "Add to my lecture").click();
  await expect(notice(page)).toContainText("Added");
  await notice(page).getByRole("button").last().click();
}

async function expectWholeDeck(page) {
  for (const [index, [, words]] of KINDS.entries()) {
    await expect(bar(page)).toContainText(`${index + 1} / 5`);
    await expect(page.getByRole("main")).toContainText(words);
    if (index === 0) await expect(bar(page)).toContainText(HOSTILE);
    await page.keyboard.press("PageDown");
  }
}

test("a deck of five kinds of picture comes back by each of its ways out", async ({
  page,
  browser,
}) => {
  test.slow();
  await allowClipboard(page);
  for (const [link, words] of KINDS) await add(page, link, words);
  await button(page, "Lecture").click();
  await caption(page, 1).fill(HOSTILE);
  await expectAccessible(page);
  await button(page, "Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("Link copied");
  const link = await clipboardText(page);
  const saved = (from, name) => downloaded(from, () => button(from, name).click());
  const [json, html, tex] = [
    await saved(page, "JSON file"),
    await saved(page, "Offline page"),
    await saved(page, "Beamer file"),
  ];
  expect(JSON.parse(json.text)).toMatchObject({
    format: "permwidth-deck",
    version: 1,
    title: "My lecture",
  });
  expect(tex.text.match(/^\\end\{frame\}/gm)).toHaveLength(5);
  expect(tex.text).toContain("100\\%");

  const elsewhere = async (visit) => {
    const other = await (await browser.newContext({ baseURL: page.url() })).newPage();
    await visit(other);
    await expectWholeDeck(other);
    return other;
  };
  const onDisk = ({ path }, name) => {
    copyFileSync(path, test.info().outputPath(name));
    return pathToFileURL(test.info().outputPath(name)).href;
  };
  await elsewhere((other) => other.goto(link));
  await elsewhere((other) => open(other).then(() => openFile(other, json.name, json.text)));
  // The offline page can make another, which holds the deck once.
  const offline = await elsewhere((other) => other.goto(onDisk(html, "first.html")));
  await button(offline, "Lecture").click();
  const again = await saved(offline, "Offline page");
  expect(Math.abs(again.bytes.length - html.bytes.length)).toBeLessThan(200);
  await elsewhere((other) => other.goto(onDisk(again, "second.html")));

  await button(page, "Start").click();
  await expect(stepSentence(page)).toContainText("Merge 1 of 3");
  const svg = await exportAs(page, "SVG");
  expect(svg.text).toContain("&lt;/script&gt;&lt;img");
});

test("slides are reordered, captioned and removed with undo, across a reload and a second tab", async ({
  page,
  context,
}) => {
  await open(page);
  await openFile(
    page,
    "deck.json",
    deckOf(["a", "b", "c"].map((text) => ({ link: "#pi=2413", caption: text }))),
  );
  await button(page, "Lecture").click();
  await button(page, "Move slide 1 down").press("Enter");
  await page.keyboard.press("Enter");
  await button(page, "Remove slide 1").click();
  await caption(page, 1).pressSequentially("xy");
  expect(await captions(page)).toEqual(["xyc", "a"]);
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  expect(await captions(page)).toEqual(["b", "c", "a"]);
  await button(page, "Redo").click();

  const second = await context.newPage();
  await add(second, ...KINDS[0]);
  await expect.poll(() => captions(page)).toEqual(["c", "a", expect.stringContaining("2 4 1 3")]);
  await button(page, "Delete").click();
  await expect.poll(() => captions(page)).toEqual([]);
  await button(page, "Undo").click();
  await page.reload();
  await button(page, "Lecture").click();
  expect(await captions(page)).toHaveLength(3);
  // Another deck is kept beside it.
  await button(page, "Open a lecture on the paper").click();
  await button(page, "Lecture").click();
  await page.getByRole("combobox", { name: "Lecture" }).selectOption({ label: "By hand" });
  expect(await captions(page)).toHaveLength(3);
});

test("a clicker leads through a stretch, and one key brings a changed slide back", async ({
  page,
}) => {
  await add(page, ...KINDS[0]);
  await slider(page).fill("3");
  await button(page, "Add to my lecture").click();
  await button(page, "Join it to the slide before").click();
  await add(page, ...KINDS[3]);
  await button(page, "Lecture").click();
  await button(page, "Start").click();
  await framed(page, 1);
  await button(page, "Present").click();
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(stepSentence(page)).toContainText("Merge 2 of 3");

  await button(page, "Change the input").click();
  await piBox(page).fill("5 3 1 4 2 r");
  await piBox(page).fill("5 3 1 4 2");
  await expect(plot(page)).toHaveAccessibleName(/5 points/);
  await page.keyboard.press("F2");
  await expect(stepSentence(page)).toContainText("Merge 1 of 3");
  await plot(page).press("+");
  await expect(page).toHaveURL(/zoom=/);
  await page.keyboard.press("r");
  await expect(page).not.toHaveURL(/zoom=/);
  for (let press = 0; press < 4; press++) await page.keyboard.press("PageDown");
  await expect(stepSentence(page)).toContainText("Lemma A.2");
  await expect(page).toHaveURL(/result=A.2/);
  await page.reload();
  await expect(bar(page)).toContainText("2 / 2");
});

test("a bad slide is named, has its turn, and can be mended", async ({ page }) => {
  await open(page);
  await openFile(
    page,
    "deck.json",
    deckOf([
      { link: "#pi=2413&step=1" },
      { link: "#pi=2413&merges=1-9", caption: "Kept" },
      7,
      { link: "#pi=21" },
    ]),
  );
  await expect(notice(page)).toContainText("Slides 2 and 3 cannot be shown");
  await expect(stepSentence(page)).toContainText("Merge 1 of 3");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("main")).toContainText("Slide 2 cannot be shown");
  await expect(bar(page)).toContainText("Kept");
  await button(page, "Lecture").click();
  const { text } = await downloaded(page, () => button(page, "JSON file").click());
  expect(JSON.parse(text).slides.map(({ link }) => link)).toEqual([
    "#pi=2413&step=1",
    "#pi=2413&merges=1-9",
    "7",
    "#pi=21",
  ]);
  await page.getByRole("textbox", { name: "Link of slide 2" }).fill("#pi=2413&merges=1-3&step=1");
  await button(page, "Show slide 2").click();
  await expect(stepSentence(page)).toContainText("Merge 1 of 1");
});

test("a damaged deck, or one past a limit, is refused and changes nothing", async ({ page }) => {
  await open(page);
  const slide = { link: "#pi=21", caption: "" };
  const causes = [
    [deckOf(Array(5001).fill(slide)), "up to 5,000 slides"],
    [deckOf([{ ...slide, caption: "x".repeat(5e6) }]), "up to 4 MiB"],
    [deckOf([slide], { version: 2 }), "newer permwidth"],
    [deckOf("none"), "must be a list"],
    [deckOf([slide]).slice(0, -3), "JSON"],
  ];
  for (const [text, cause] of causes) {
    await openFile(page, "deck.json", text);
    await expect(notice(page)).toContainText(cause);
  }
  for (const [packed, cause] of [
    [gzipSync(" ".repeat(4e7)).toString("base64url"), "up to 4 MiB"],
    ["H4sI", "cut short"],
  ]) {
    await page.goto(`./#deck=${packed}`);
    await expect(notice(page)).toContainText(cause);
  }
  await expect(stepSentence(page)).toContainText("Merge 4 of 7");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("the lecture on the paper fits 1024×768 from end to end", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  await button(page, "Lecture").click();
  await button(page, "Open a lecture on the paper").click();
  await button(page, "Present").click();
  const shown = async () =>
    `${await bar(page).textContent()} ${await stepSentence(page).locator(".eyebrow").textContent()}`;
  for (
    let last = "";
    !last.includes(THE_PAPER.slides.at(-1).caption);
    await page.keyboard.press("PageDown")
  ) {
    await expect.poll(shown).not.toBe(last);
    await page.waitForTimeout(150);
    await expect(page.locator(".plot-surface[aria-busy=false]")).toBeVisible();
    last = await shown();
    await expect(page.getByRole("alert"), last).toHaveCount(0);
    await expect
      .poll(
        () =>
          page.locator(".column-body").evaluate((body) => body.scrollHeight - body.clientHeight),
        last,
      )
      .toBe(0);
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a deck is paged and edited", async ({ page }) => {
    await open(page);
    await button(page, "Lecture").tap();
    await button(page, "Open a lecture on the paper").tap();
    await button(page, "On in the lecture").tap();
    await expect(bar(page)).toContainText("2 /");
    await expect(bar(page)).toBeInViewport({ ratio: 1 });
    await button(page, "Lecture").tap();
    await expect(button(page, "Start")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
