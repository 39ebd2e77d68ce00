// What the tests of exporting and saving share.
import { readFile } from "node:fs/promises";
import { button } from "./page";

export const menuItem = (page, label) =>
  page.locator(".menu-item").filter({ hasText: new RegExp(`^${label}`) });

export async function chooseFromExport(page, label) {
  await button(page, "Export").click();
  await menuItem(page, label).click();
}

/** The file that `action` makes the browser download. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  const path = await download.path();
  const bytes = await readFile(path);
  return { name: download.suggestedFilename(), path, bytes, text: bytes.toString() };
}

export function openFile(page, name, content) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  return page.locator("input[type=file]").setInputFiles(file);
}

export const allowClipboard = (page) =>
  page.context().grantPermissions(["clipboard-read", "clipboard-write"]);

export const clipboardText = (page) => page.evaluate(() => navigator.clipboard.readText());

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Downloads the figure, after choosing these options in its dialog. */
export async function exportAs(page, ...choices) {
  if (!(await page.getByRole("dialog").isVisible())) await chooseFromExport(page, "Figure");
  for (const name of choices) await page.getByRole("radio", { name, exact: true }).check();
  return downloaded(page, () => button(page, "Download").click());
}
