// npm runs this before it packs the package, and when it installs it from a git URL.
import { existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buildSite } from "./build/site.js";
import { main } from "./support/commands.js";
import { root, wasmOutput } from "./support/paths.js";

const {
  npm_command: command = "",
  npm_config_local_prefix: project = "",
  npm_config_global_prefix: prefix = "",
} = process.env;

/**
 * npm prepares a clone by running `npm install` in it. Under `--global` that links the clone into
 * the global folder. npm would unpack the package through the link, then delete the clone, and
 * leave nothing installed. So the link is replaced with the empty folder that npm expects there.
 */
function undoGlobalLink() {
  const library = process.platform === "win32" ? prefix : join(prefix, "lib");
  const link = join(library, "node_modules", "permwidth");
  if (!existsSync(link) || realpathSync(link) !== realpathSync(root)) return;
  unlinkSync(link);
  mkdirSync(link);
}

await main(async () => {
  const isPacking = ["pack", "publish"].includes(command);
  // It also runs after a plain `npm install` in a checkout, which should not start a build.
  if (!isPacking && resolve(project) === resolve(root)) return;
  await buildSite(isPacking ? "release" : "local");
  // wasm-pack leaves this behind, and npm would keep the module out of the package for it.
  rmSync(join(wasmOutput, ".gitignore"), { force: true });
  // A user's own checkout is meant to stay linked, after `npm link` for one.
  if (basename(root).startsWith("git-clone")) undoGlobalLink();
});
