// npm run test:semver [-- ARGS]: checks that the library's public API still has all that was
// released. ARGS go to cargo-semver-checks.
import { join } from "node:path";
import { cached } from "./setup/cache.js";
import { requireRust } from "./setup/compiler.js";
import { cargoInstall } from "./setup/tools.js";
import { ask, executable, Failure, main, run, say } from "./support/commands.js";

const releases = ["e334d9a", "f61d421"];

/** The tool reads rustdoc's JSON, whose format changes: a much newer Rust needs a newer tool. */
const version = "0.51.0";

async function semverChecks() {
  const folder = await cached(`cargo-semver-checks-${version}`, (draft) => {
    say(`Compiling cargo-semver-checks ${version} (once, five to ten minutes)`);
    return cargoInstall([`cargo-semver-checks@${version}`, "--locked"], draft);
  });
  return join(folder, "bin", executable("cargo-semver-checks"));
}

await main(async () => {
  requireRust();
  for (const release of releases) {
    if (ask("git", ["cat-file", "-t", release]) !== "commit") {
      throw new Failure(`A release is commit ${release}, so this needs a clone with its history.`);
    }
    await run(await semverChecks(), [
      "semver-checks",
      "--package=permwidth",
      `--baseline-rev=${release}`,
      // Additions are allowed and breaks are not, whatever the version numbers say.
      "--release-type=minor",
      // An item that rustdoc hides counts as removed, and a feature shows the page's plumbing.
      "--all-features",
      ...process.argv.slice(2),
    ]);
  }
});
