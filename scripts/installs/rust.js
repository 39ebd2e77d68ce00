import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ask, executable, run } from "../support/commands.js";
import { root } from "../support/paths.js";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Shared between the routes and between runs, so that dependencies are compiled once. */
const env = { CARGO_TARGET_DIR: join(root, "target", "installs") };

/** @param {string} folder */
export async function fromCrates(folder) {
  const libraries = ["permwidth", "permwidth-page"];
  const [commandLine, ...unpacked] = await unpack(folder, ["permwidth-cli", ...libraries]);
  // The packaged command line asks the registry for the libraries. Their packages stand in.
  const patches = libraries.map(
    (name, index) => `--config=patch.crates-io.${name}.path=${JSON.stringify(unpacked[index])}`,
  );
  await installAndMatch(folder, ["--path", String(commandLine), ...patches]);
}

/** @param {string} folder */
export function fromGit(folder) {
  return installAndMatch(folder, ["--git", pathToFileURL(root).href, "permwidth-cli"]);
}

/** @param {string} folder */
export async function asDependency(folder) {
  const [core] = await unpack(folder, ["permwidth"]);
  const program = join(folder, "program");
  await run("cargo", ["new", "--quiet", "--vcs=none", program], { cwd: folder });
  await run("cargo", ["add", "--quiet", "--path", String(core)], { cwd: program });
  copyFileSync(new URL("user.rs", import.meta.url), join(program, "src", "main.rs"));
  await run("cargo", ["run", "--quiet"], { cwd: program, env });
  await run("cargo", ["test", "--quiet", "--doc"], { cwd: String(core), env });
}

/**
 * Packages crates as for publishing, and unpacks them into `folder`.
 * @param {string} folder
 * @param {string[]} crates
 */
async function unpack(folder, crates) {
  const selection = crates.map((crate) => `--package=${crate}`);
  await run("cargo", ["package", "--quiet", "--no-verify", "--allow-dirty", ...selection], { env });
  for (const archive of crates.map((crate) => `${crate}-${version}.crate`)) {
    copyFileSync(join(env.CARGO_TARGET_DIR, "package", archive), join(folder, archive));
    await run("tar", ["-xzf", archive], { cwd: folder });
  }
  const unpacked = crates.map((crate) => join(folder, `${crate}-${version}`));
  for (const crate of unpacked) {
    const readme = readFileSync(join(crate, "README.md"), "utf8");
    assert.doesNotMatch(readme, /\]\((?!https:)/, "a relative link leads nowhere in a package");
  }
  return unpacked;
}

/**
 * @param {string} folder
 * @param {string[]} source
 */
async function installAndMatch(folder, source) {
  await run("cargo", ["install", "--quiet", "--root", folder, ...source], { cwd: folder, env });
  const program = join(folder, "bin", executable("permwidth"));
  const answer = JSON.parse(ask(program, ["match", "21", "132", "--json"]) ?? "{}");
  assert.deepEqual(answer.positions, [2, 3]);
}
