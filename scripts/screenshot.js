// npm run screenshot -- [--size 1280x720] [--scale 1] [--dark] [--full] FILE.png LINK [FILE.png LINK ...]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { serve } from "../npm/server.js";
import { buildSite } from "./build/site.js";
import { chromium, launchChromium } from "./setup/browser.js";
import { Failure, main, say } from "./support/commands.js";
import { dist } from "./support/paths.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: "string", default: "1280x720" },
    scale: { type: "string", default: "1" },
    wait: { type: "string", default: "700" },
    dark: { type: "boolean" },
    full: { type: "boolean" },
  },
});

await main(async () => {
  if (positionals.length === 0) {
    throw new Failure("Name a file and a link: npm run screenshot -- FILE.png '#pi=2413'");
  }
  await chromium();
  await buildSite("quick");
  const [width = 1280, height = 720] = values.size.split("x").map(Number);
  const browser = await launchChromium();
  const server = await serve(dist, 0);
  try {
    for (let index = 0; index < positionals.length; index += 2) {
      const [file = "", link = ""] = positionals.slice(index);
      const page = await browser.newPage({
        viewport: { width, height },
        deviceScaleFactor: Number(values.scale),
        colorScheme: values.dark ? "dark" : "light",
      });
      page.on("pageerror", (error) => console.error(error));
      page.on("console", (message) => console.error(message.text()));
      await page.goto(server.url + link);
      await page
        .waitForSelector('[data-verdict="working"]', { state: "detached" })
        .catch(() => say("The page is still working"));
      await page.waitForTimeout(Number(values.wait));
      await page.screenshot({ path: resolve(file), fullPage: values.full ?? false });
      await page.close();
      say(`Wrote ${file}`);
    }
  } finally {
    server.close();
    await browser.close();
  }
});
