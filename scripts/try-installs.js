// npm run test:installs [-- ROUTE ...]: installs outside the checkout, and runs the main job.
// The routes from git take what is committed.
import * as rust from "./installs/rust.js";
import * as web from "./installs/web.js";
import { npmPackages } from "./setup/packages.js";
import { main, runSteps } from "./support/commands.js";
import { inScratchFolder } from "./support/scratch.js";

const routes = {
  "sub-path": () => inScratchFolder(web.underSubPath),
  "npm-pack": () => inScratchFolder(web.fromTarball),
  "vite-7": () => inScratchFolder(web.underVite7),
  "npm-git": () => inScratchFolder(web.fromGit),
  "npm-global": () => inScratchFolder(web.globallyFromGit),
  "cargo-crates": () => inScratchFolder(rust.fromCrates),
  "cargo-git": () => inScratchFolder(rust.fromGit),
  "cargo-dependency": () => inScratchFolder(rust.asDependency),
};

await main(async () => {
  await npmPackages();
  await runSteps(routes, process.argv.slice(2));
});
