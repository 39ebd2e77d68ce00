// npm run test:browsers [-- BROWSER ...]: tries the page in the two engines that `npm test` does
// not use, and leaves screenshots in test-results/browsers.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../npm/server.js";
import * as firefox from "./browsers/firefox.js";
import { tour } from "./browsers/tour.js";
import * as webkit from "./browsers/webkit.js";
import { buildSite } from "./build/site.js";
import { debianPackages, isDebian } from "./setup/debian.js";
import { Failure, findOnPath, main, runSteps, say } from "./support/commands.js";
import { dist, root } from "./support/paths.js";
import { inScratchFolder } from "./support/scratch.js";

const pictures = join(root, "test-results", "browsers");

/** @type {Promise<void> | undefined} */
let site;

/**
 * @param {string} name
 * @param {import("./browsers/driver.js").Browser} browser
 */
async function tryIn(name, { needs, launch }) {
  const missing = Object.entries(needs).filter(([program]) => !findOnPath(program));
  if (missing.length > 0 && !isDebian) {
    throw new Failure(`This needs ${missing.map(([program]) => program).join(", ")} on the PATH.`);
  }
  await debianPackages(missing.map(([, debianPackage]) => debianPackage));
  site ??= buildSite("quick");
  await site;
  mkdirSync(pictures, { recursive: true });

  const server = await serve(dist, 0);
  const pages = { served: server.url, file: pathToFileURL(join(dist, "permwidth.html")).href };
  await inScratchFolder(async (home) => {
    // The page's server is also the browser's proxy. It forwards nothing, so the browser cannot
    // reach any other host.
    const driver = await launch(home, Number(new URL(server.url).port));
    try {
      for (const [kind, url] of Object.entries(pages)) {
        say(`${driver.version}: ${url}`);
        await tour(driver, url, home, join(pictures, `${name}-${kind}`));
      }
    } finally {
      await driver.quit();
    }
  }).finally(server.close);
}

await main(async () => {
  const steps = { firefox: () => tryIn("firefox", firefox), webkit: () => tryIn("webkit", webkit) };
  await runSteps(steps, process.argv.slice(2));
  say(`The screenshots are in ${pictures}`);
});
