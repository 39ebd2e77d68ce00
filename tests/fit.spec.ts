// Nothing is clipped or outside the window. What can be opened is found from the page itself.
import { openEverything } from "./fit";
import {
  button,
  expect,
  framed,
  open,
  plot,
  randomPermutation,
  slider,
  stepSentence,
  test,
  verdict,
} from "./page";

const PHONE = { width: 390, height: 844 };
const WINDOWS = [PHONE, { width: 1024, height: 768 }, { width: 1366, height: 650 }];

/** Algorithm 1 has the longest sentences and the fullest panels. */
const CROWDED = `pi=${randomPermutation(60)}&sigma=2413&strategy=gridding&d=6&r=4&step=4`;

/** The last strike of an elimination of ten entries, each with a count of its candidates. */
const COUNTED =
  "pi=10,13,25,28,11,46,43,7,34,22,44,45,5,21,12,17,48,16,20,49,1,42,19,29,32,6,36,18,35,33,26,50,23,37,2,14,3,38,8,9,41,4,40,39,24,31,47,27,15,30&sigma=11,2,9,1,8,3,5,13,12,7,10,4,6&why=answer&at=17";

/** A set of 14 patterns, and a note on ties. */
const NOTED = [
  "pi=25314&sigma=1234,1243,1324,1342,1423,1432,2134,2143,2314,2341,2413,2431,3124,3142",
  "pi=2+5+-1+2+2&pi-as=keep-ties&sigma=132",
];

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const viewport of WINDOWS) {
  test(`everything opens whole at ${viewport.width}×${viewport.height}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await open(page);
    const modes = await page.getByRole("navigation", { name: "Modes" }).getByRole("button").all();
    const [faults, opened] = [[], new Set()];
    const look = async () => {
      const found = await page.evaluate(openEverything);
      faults.push(...found.faults);
      for (const kind of found.opened) opened.add(kind);
    };
    const lookAndPresent = async () => {
      await look();
      // Full screen would change the size of the window.
      await page.evaluate(() => {
        document.documentElement.requestFullscreen = undefined;
      });
      await button(page, "Present").click();
      await look();
      await button(page, "Stop presenting").click();
    };
    for (const mode of modes) {
      await mode.click();
      await lookAndPresent();
    }
    await open(page, CROWDED);
    await framed(page, 4);
    await lookAndPresent();
    await open(page, COUNTED);
    await expect(page.getByText("Candidates left")).toContainText("0 for");
    await lookAndPresent();
    for (const link of NOTED) {
      await open(page, link);
      await lookAndPresent();
    }
    expect(faults).toEqual([]);
    expect([...opened].sort()).toEqual(["dialog", "menu", "panel", "tab", "tooltip"]);
  });
}

test("that check notices what is cut off", async ({ page }) => {
  await open(page, "mode=edit&view=present");
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      ".term > [role=tooltip] { white-space: nowrap } .verdict h2 { translate: 50vw }",
    );
    document.adoptedStyleSheets = [sheet];
  });
  const { faults } = await page.evaluate(openEverything);
  expect(faults.join("\n")).toMatch(/"π contains 132" by .*by its own box/s);
});

test("a presentation with a panel open keeps the verdict", async ({ page }) => {
  await open(page, "view=present&panel=tree");
  await expect(verdict(page).getByText("π contains 132")).toBeInViewport({ ratio: 1 });
});

test("on a phone the plot, the sentence and the buttons share a screen, and the buttons stay put", async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  for (const link of ["", "pi=3,8,10,9,4,2,1,5,6,7&sigma=2143&why=answer"]) {
    await open(page, link);
    await expect(stepSentence(page)).toContainText(link ? "Why" : "answer");
    const places = new Set();
    for (let step = 0; step <= Number(await slider(page).getAttribute("max")); step++) {
      await framed(page, step);
      const [next, said] = [
        await button(page, "Next step").boundingBox(),
        await page.locator(".said").boundingBox(),
      ];
      places.add(JSON.stringify(next));
      await expect(plot(page)).toBeInViewport({ ratio: 1 });
      expect(said.y + said.height).toBeLessThan(next.y);
      await button(page, "Next step").click();
    }
    expect(places.size).toBe(1);
  }
});

test("on a phone a long answer leaves the sentence on the first screen", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, `pi=${randomPermutation(2000)}&sigma=25314`);
  await expect(verdict(page)).toContainText("one of");
  await expect(async () => {
    const [said, next] = [
      await page.locator(".said").boundingBox(),
      await button(page, "Next step").boundingBox(),
    ];
    expect(said.y + said.height).toBeLessThan(next.y - 8);
  }).toPass({ timeout: 5000 });
});

test("menus, terms and panels work where a click gives no focus", async ({ page }) => {
  // As in Safari: the press takes the focus away, and gives it to no button.
  await page.addInitScript(() =>
    addEventListener("mousedown", (event) => {
      if (!event.target.closest("button")) return;
      event.preventDefault();
      document.activeElement.blur();
    }),
  );
  await open(page, "step=4");
  const list = page.locator(".menu-list");
  await button(page, "Export").click();
  await page.keyboard.press("ArrowUp");
  await expect(list.getByRole("button").last()).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(list).toBeHidden();
  await button(page, "Export").click();
  await button(page, "Examples").press("Enter");
  await expect(list).toHaveCount(1);
  await page.keyboard.press("Escape");

  await page.locator(".term > button").first().click();
  await expect(page.getByRole("tooltip")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();

  await page.locator(".sketch-button").click();
  await page.getByRole("dialog").getByRole("button").first().click();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();

  await button(page, "Export").click();
  await list.getByRole("button").first().click();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("a control hears keys from the moment it is shown", async ({ page }) => {
  await open(page, "mode=edit&step=4");
  // The key comes before any frame or timer.
  const heard = await button(page, "Explore").evaluate(async (explore) => {
    explore.click();
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    const key = new KeyboardEvent("keydown", { key: "PageDown", bubbles: true, cancelable: true });
    return !explore.dispatchEvent(key);
  });
  expect(heard).toBe(true);
  await framed(page, 5);
});
