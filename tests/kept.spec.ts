// Nothing that was typed is lost.
import {
  expect,
  framed,
  generator,
  open,
  paste,
  piBox,
  plot,
  randomPermutation,
  sigmaBox,
  skewMerged,
  slider,
  test,
  verdict,
} from "./page";

/** Pastes an input too long for a link, and goes to its third step. */
async function workOnLongInput(page) {
  await open(page, "pi=2413&sigma=12");
  await paste(page, piBox(page), skewMerged(30_000).join(" "));
  await expect(page).toHaveURL(/pi-kept=/);
  await expect(slider(page)).toHaveAttribute("max", "29999");
  await slider(page).fill("3");
  await expect(page).toHaveURL(/step=3/);
}

/** Runs in the page: how many inputs its database holds. */
async function keptInputs() {
  if ((await indexedDB.databases()).length === 0) return 0;
  const resultOf = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await resultOf(indexedDB.open("permwidth-kept"));
  return resultOf(database.transaction("inputs").objectStore("inputs").count());
}

async function backAndForward(page) {
  await page.goBack();
  await expect(piBox(page)).toHaveValue("2413");
  await page.goForward();
  await expect(plot(page)).toHaveAccessibleName(/30,000 points/);
}

test("an input too long for a link outlasts a reload, Back and Forward", async ({ page }) => {
  await workOnLongInput(page);
  await page.reload();
  await expect(plot(page)).toHaveAccessibleName(/30,000 points/);
  await framed(page, 3);
  await expect(verdict(page)).toContainText("contains 12");
  await backAndForward(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("so does a saved run of megabytes, with its merges", async ({ page }) => {
  const n = 130_000;
  await open(page, "pi=2413&sigma=12");
  const merges = Array.from({ length: n - 1 }, (_, at) => [at ? n + at : 1, at + 2]);
  const saved = { format: "permwidth-run", version: 1, pi: skewMerged(n), merges };
  const buffer = Buffer.from(JSON.stringify(saved));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "run.json", mimeType: "application/json", buffer });
  await expect(slider(page)).toHaveAttribute("max", String(n - 1));
  // No strategy is nearly as wide as these merges.
  const width = page.getByText(/merges are [\d,]{5,}-wide/);
  const shown = (await width.textContent()).match(/[\d,]+-wide/)[0];
  await expect(page).toHaveURL(/merges-kept/);
  await expect.poll(() => page.evaluate(keptInputs)).toBe(2);
  await page.reload();
  await expect(plot(page)).toHaveAccessibleName(/130,000 points/);
  await expect(width).toContainText(shown);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("where the browser will not keep it, the page says so", async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("Storage is switched off", "SecurityError");
    };
  });
  await workOnLongInput(page);
  await expect(page.getByRole("alert")).toContainText("a reload will lose it");
  await backAndForward(page);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("this browser does not have it");
});

test("a long π is stored once, whatever σ is, and its address opens in another tab", async ({
  page,
  context,
}) => {
  await workOnLongInput(page);
  for (const sigma of ["21", "132", "231", "2413", "3142"]) await sigmaBox(page).fill(sigma);
  await expect(page).toHaveURL(/sigma=3142/);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(plot(other)).toHaveAccessibleName(/30,000 points/);
  // Many long inputs there must not push this one out.
  for (let count = 1; count <= 12; count++) {
    await pasteAtOnce(other, `${" ".repeat(200_000 + count)}2 1`);
    await expect.poll(() => other.evaluate(keptInputs)).toBe(1 + count);
  }
  await other.close();
  for (let times = 0; times < 4; times++) await page.goBack();
  await page.reload();
  await expect(sigmaBox(page)).toHaveValue("21");
  await expect(plot(page)).toHaveAccessibleName(/30,000 points/);
});

test("an input that release f61d421 kept in the browser still opens", async ({ page }) => {
  await open(page, "pi=21");
  await page.evaluate(async () => {
    const opening = indexedDB.open("permwidth");
    opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const writing = opening.result.transaction("inputs", "readwrite");
    const [pi, sigma] = [new Blob(["2 5 3 1 4"]), "231"].map((text) => ({ text, options: "" }));
    writing.objectStore("inputs").put({ pi, sigma, merges: Uint32Array.of(0, 2, 1, 4) }, "old");
    await new Promise((resolve) => writing.addEventListener("complete", resolve));
    history.pushState(
      { key: "old", rest: { strategy: "auto", step: 2, extra: { panel: "tree" } } },
      "",
      "#",
    );
  });
  await page.reload();
  await expect(piBox(page)).toHaveValue("2 5 3 1 4");
  await expect(verdict(page)).toContainText("π contains 231");
  await framed(page, 2);
  await expect(page.getByRole("region", { name: "Merge tree" })).toBeVisible();
});

function pasteAtOnce(page, text) {
  return piBox(page).evaluate((box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    box.select();
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);
}

for (const seed of [11, 2024]) {
  test(`a walk of typing, Back, Forward and reloads loses no input, seed ${seed}`, async ({
    page,
  }) => {
    const random = generator(seed);
    const below = (bound) => Math.floor(random() * bound);
    const entries = [{ pi: "2413", sigma: "12" }];
    let [at, stored] = [0, 0];
    const enter = (change) => entries.splice(++at, Infinity, { ...entries[at - 1], ...change });
    const type = async (box, key, text) => {
      await box.fill(text);
      enter({ [key]: text });
    };
    // Each text is two characters longer than the last, so none is taken for typing on.
    const moves = [
      (turn) =>
        type(
          piBox(page),
          "pi",
          `${randomPermutation(5 + below(9), seed + turn).join(" ")}${" ".repeat(2 * turn)}`,
        ),
      (turn) => type(piBox(page), "pi", `2 5 x${"x".repeat(2 * turn)}`),
      (turn) =>
        type(
          sigmaBox(page),
          "sigma",
          `${["231", "1 3 3", "2-41-3"][below(3)]}${" ".repeat(2 * turn)}`,
        ),
      async (turn) => {
        await pasteAtOnce(page, `${" ".repeat(300_000 + turn)}3 1 2`);
        await expect.poll(() => page.evaluate(keptInputs)).toBe(++stored);
        enter({ pi: new RegExp(`300,${String(turn + 5).padStart(3, "0")} characters`) });
      },
      ...Array(3).fill(() => at > 0 && page.goBack().then(() => at--)),
      ...Array(2).fill(() => at < entries.length - 1 && page.goForward().then(() => at++)),
      ...Array(2).fill(() => page.reload()),
    ];
    await open(page, "pi=2413&sigma=12");
    for (let turn = 1; turn <= 45; turn++) {
      await moves[below(moves.length)](turn);
      await expect(piBox(page), `turn ${turn}`).toHaveValue(entries[at].pi);
      await expect(sigmaBox(page), `turn ${turn}`).toHaveValue(entries[at].sigma);
    }
  });
}
