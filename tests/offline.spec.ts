import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chooseFromExport } from "./exporting";
import { button, expect, piBox, plot, sigmaBox, slider, test, verdict } from "./page";

const oneFilePage = pathToFileURL("dist/permwidth.html").href;

test("the one-file page works from a file, and makes no request", async ({ page, context }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(`${oneFilePage}#pi=3,2,7,8,4,6,1,5&sigma=132&step=2`);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  await expect(plot(page).locator("canvas")).toBeVisible();
  await button(page, "Next step").click();
  await expect(slider(page)).toHaveValue("3");

  await piBox(page).fill("3215674");
  await sigmaBox(page).fill("4321");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  await expect(page).toHaveURL(/sigma=4321/);
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([oneFilePage]);
});

test("the served site holds the one-file page", async ({ request }) => {
  const response = await request.get("permwidth.html");
  expect((await response.body()).equals(readFileSync("dist/permwidth.html"))).toBe(true);
});

for (const [name, address] of [
  ["served", "./"],
  ["one-file", oneFilePage],
]) {
  // A page of its own, since the usual one fails a test when a refusal is logged.
  test(`the ${name} page's policy refuses a script that is not its own`, async ({ context }) => {
    const page = await context.newPage();
    await page.goto(address);
    await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
    const outcome = await page.evaluate(
      () =>
        new Promise((resolve) => {
          window.ran = () => resolve("ran");
          document.addEventListener("securitypolicyviolation", () => resolve("refused"));
          const script = document.createElement("script");
          script.textContent = "ran()";
          document.body.append(script);
        }),
    );
    expect(outcome).toBe("refused");
  });
}

test("the one-file page has its typeface, and the notices of all that it bundles", async ({
  page,
}) => {
  await page.goto(oneFilePage);
  await chooseFromExport(page, "Licences");
  for (const part of ["preact", "gifenc", "wasm-bindgen", "serde", "SIL OPEN FONT LICENSE"])
    await expect(page.getByRole("dialog")).toContainText(part, { ignoreCase: true });
  const faces = await page.evaluate(() =>
    [...document.fonts].map(({ family, status }) => `${family} ${status}`),
  );
  expect(faces).toEqual(["Inter loaded", "Inter loaded"]);
});
