import {
  button,
  expect,
  framed,
  open,
  paste,
  piBox,
  pixels,
  plot,
  sigmaBox,
  skewMerged,
  test,
  verdict,
} from "./page";

const alert = (page) => page.getByRole("alert");
const choose = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });

test("the reading is stated, and the other is one click away", async ({ page }) => {
  await open(page);
  await piBox(page).fill("[2, 0, 1]");
  await expect(piBox(page)).toHaveAccessibleDescription(/0-based/);
  await piBox(page).fill("(2,4,1,3)");
  await expect(plot(page)).toHaveAccessibleName(/4 points: 2 4 1 3/);
  await page.getByRole("button", { name: /cycle/ }).click();
  await expect(plot(page)).toHaveAccessibleName(/4 points: 3 4 2 1/);
  await expect(piBox(page)).toHaveValue("(2,4,1,3)");
});

test("a bad entry is pointed at, and leaves the picture and the text", async ({ page }) => {
  await open(page);
  await expect(verdict(page)).toContainText("one of");
  const before = await pixels(page);
  await piBox(page).fill("3 2 7 x8 4");
  await expect(alert(page)).toContainText("x8");
  await expect(piBox(page)).toHaveValue("3 2 7 x8 4");
  expect(await pixels(page)).toBe(before);
  await alert(page).getByRole("button").first().click();
  expect(
    await piBox(page).evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd)),
  ).toContain("x");
  await piBox(page).fill("3 2 7 8 4 6 1 5");
  await expect(alert(page)).toBeHidden();
  await framed(page, 4);
});

test("ties can be broken by position", async ({ page }) => {
  await open(page);
  await piBox(page).fill("2 4 2 3");
  await alert(page).getByRole("button", { name: /ties/ }).click();
  await expect(plot(page)).toHaveAccessibleName(/4 points: 1 4 2 3/);
});

test("the user's text stays text", async ({ page }) => {
  await open(page);
  await piBox(page).fill("1 2 <b>bold</b> 3");
  await expect(alert(page)).toContainText("<b>");
  await choose(page, "<i>name</i>.txt", Buffer.from("no numbers here"));
  await expect(page.locator(".notice")).toContainText("<i>name</i>.txt cannot be opened");
  await expect(alert(page).locator("b, i")).toHaveCount(0);
});

test("a file can be opened, or dropped on either box", async ({ page }) => {
  await open(page);
  await choose(page, "column.csv", Buffer.from("\ufeffrank\r\n3\r\n1\r\n4\r\n2\r\n", "utf16le"));
  await expect(plot(page)).toHaveAccessibleName(/4 points: 3 1 4 2/);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["3 2 1"], "pattern.txt"));
    return transfer;
  });
  await sigmaBox(page).dispatchEvent("drop", { dataTransfer });
  await expect(verdict(page)).toContainText("π avoids 321");
});

test("a damaged or oversized file leaves the work alone", async ({ page }) => {
  await open(page);
  await choose(page, "photo.png", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 0, 255]));
  await expect(alert(page)).toContainText("photo.png cannot be opened");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(65 * 2 ** 20)], "huge.txt"));
    return transfer;
  });
  await plot(page).dispatchEvent("drop", { dataTransfer });
  await expect(alert(page)).toContainText("64 MiB");
  await expect(piBox(page)).toHaveValue("3 2 7 8 4 6 1 5");
  await framed(page, 4);
});

test("a plain input needs no reading stated", async ({ page }) => {
  await open(page, "pi=3,2,1&sigma=21");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  for (const box of [piBox(page), sigmaBox(page)])
    await expect(box).toHaveAccessibleDescription("");
});

test("a huge paste is shown as a summary, and typing over it can be undone", async ({ page }) => {
  await open(page);
  await paste(page, piBox(page), skewMerged(50_000).join(" "));
  await expect(piBox(page)).toHaveAccessibleDescription(/50,?000 entries/);
  await expect(piBox(page)).toHaveValue(/^.{10}… \(288,893 characters\)$/);
  await page.keyboard.type("213");
  await expect(plot(page)).toHaveAccessibleName(/3 points: 2 1 3/);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(plot(page)).toHaveAccessibleName(/50,000 points/);
  await piBox(page).click();
  await page.keyboard.press("Backspace");
  await button(page, "Undo").click();
  await expect(piBox(page)).toHaveValue(/288,893 characters/);
});

test("one bad entry of a huge paste can be mended", async ({ page }) => {
  const values = skewMerged(20_000);
  await open(page);
  await paste(page, piBox(page), values.with(12_345, "oops").join(" "));
  await page.getByTitle("Go to this place").click();
  await expect(page.getByRole("textbox", { name: "This entry" })).toBeFocused();
  await page.keyboard.type(`${values[12_345]}\n`);
  await expect(plot(page)).toHaveAccessibleName(/20,000 points/);
  await expect(alert(page)).toBeHidden();
});

test("an offer says what it would give, and a choice about ties lasts", async ({ page }) => {
  await open(page, "pi=1+7+7+2&pi-as=keep-ties&sigma=12");
  await piBox(page).fill("1 7 7 2 9");
  await expect(plot(page)).toHaveAccessibleName(/5 points/);
  await expect(page.getByText("Ties are kept")).toBeVisible();
  await sigmaBox(page).fill("3 7 5 3");
  await expect(alert(page).getByRole("button", { name: /break ties/i })).toContainText("1432");
});

test("a million opening brackets are refused in a short message", async ({ page }) => {
  await open(page);
  await paste(page, piBox(page), "(".repeat(1_000_000));
  await expect(alert(page)).toBeVisible();
  expect((await alert(page).innerText()).length).toBeLessThan(300);
});

test("a paste past the limit on size is refused, and the picture stays", async ({ page }) => {
  await open(page);
  await piBox(page).evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "1 ".repeat(33 * 2 ** 20));
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await expect(alert(page)).toContainText("64 MiB");
  await framed(page, 4);
});

test("Enter leaves a one-line text as it is", async ({ page }) => {
  await open(page);
  await sigmaBox(page).fill("231");
  await page.keyboard.press("Enter");
  await expect(sigmaBox(page)).toHaveValue("231");
  await page.keyboard.press("Shift+Enter");
  await expect(sigmaBox(page)).toHaveValue("231\n");
});
