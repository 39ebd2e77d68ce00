import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { npmPackages } from "../setup/packages.js";
import { Failure, say } from "../support/commands.js";
import { dist, root } from "../support/paths.js";
import { withPolicy } from "./policy.js";
import { buildWasm } from "./wasm.js";

const oneFileLimit = 1_500_000;

/**
 * Writes the static site to dist/.
 * @param {import("./wasm.js").Profile} profile
 */
export async function buildSite(profile) {
  await Promise.all([npmPackages(), buildWasm(profile)]);
  say("Bundling the page");
  // These need the npm packages, which may have arrived only just now.
  const { build } = await import("vite");
  const { oneFilePage } = await import("./one-file.js");

  await build({ root, logLevel: "warn" });
  const index = join(dist, "index.html");
  const sources = { script: "'self'", style: "'self'", connect: "'self'" };
  writeFileSync(index, withPolicy(readFileSync(index, "utf8"), sources));

  const page = Buffer.from(await oneFilePage());
  const size = `${page.length.toLocaleString("en")} bytes`;
  if (profile === "release" && page.length >= oneFileLimit) {
    throw new Failure(`The one-file page must stay under 1.5 MB, but has ${size}.`);
  }
  writeFileSync(join(dist, "permwidth.html"), page);
  say(`The one-file page has ${size}`);
}
