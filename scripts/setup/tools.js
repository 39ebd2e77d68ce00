import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { executable, Failure, run, say } from "../support/commands.js";
import { root, toolCache } from "../support/paths.js";
import { cached, isCached } from "./cache.js";
import { leastRust } from "./compiler.js";
import { downloadRelease } from "./prebuilt.js";

const wasmPackVersion = "0.15.1";

/** The tool must match the library that the crate links, to the patch. */
function wasmBindgenVersion() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = lock.match(/name = "wasm-bindgen"\r?\nversion = "(.+)"/)?.[1];
  if (!version) throw new Failure("Cargo.lock does not list wasm-bindgen.");
  return version;
}

/** The folder that holds `wasm-pack`. */
export async function wasmPack() {
  const folder = await cached(`wasm-pack-${wasmPackVersion}`, async (draft) => {
    if (await downloadRelease("wasm-pack", `v${wasmPackVersion}`, draft)) return;
    say(`Compiling wasm-pack ${wasmPackVersion} (once, about two minutes)`);
    await compile(draft, "wasm-pack", wasmPackVersion, ["wasm-pack"]);
  });
  return join(folder, "bin");
}

/** The folder that holds `wasm-bindgen` and its test runner. */
export async function wasmBindgen() {
  const version = wasmBindgenVersion();
  const folder = await cached(`wasm-bindgen-cli-${version}`, async (draft) => {
    if (await downloadRelease("wasm-bindgen", version, draft)) return;
    say(`Compiling wasm-bindgen ${version} (once, about three minutes)`);
    const programs = ["wasm-bindgen", "wasm-bindgen-test-runner"];
    await compile(draft, "wasm-bindgen-cli", version, programs);
  });
  return join(folder, "bin");
}

/** The path of `wasm-bindgen` if it is at hand or can be downloaded, else of glue.rs, compiled. */
export async function glueWriter() {
  const version = wasmBindgenVersion();
  const [whole, small] = [`wasm-bindgen-cli-${version}`, `glue-${version}`];
  if (!isCached(small)) {
    await cached(whole, (draft) => downloadRelease("wasm-bindgen", version, draft));
  }
  if (isCached(whole)) return join(toolCache, whole, "bin", executable("wasm-bindgen"));
  const folder = await cached(small, async (draft) => {
    say(`Compiling the core of wasm-bindgen ${version} (once, about a minute)`);
    await compile(draft, "wasm-bindgen-cli-support", version, ["glue"], "tools");
  });
  return join(folder, "bin", executable("glue"));
}

/** Unoptimised: the tools run for seconds, and optimising them would take many minutes. */
const unoptimised = {
  CARGO_INCREMENTAL: "0",
  CARGO_PROFILE_DEV_DEBUG: "0",
  CARGO_PROFILE_DEV_DEBUG_ASSERTIONS: "false",
  CARGO_TARGET_DIR: join(toolCache, "target"),
};

/**
 * Compiles `programs` into `folder`/bin, with dependencies that the oldest supported Rust accepts.
 * `cargo install` would take the newest ones, which may need a newer Rust. So `crate` is built as
 * the dependency of a small package, "tools", which states that Rust and also holds glue.rs.
 * @param {string} folder
 * @param {string} crate
 * @param {string} version
 * @param {string[]} programs
 * @param {string} owner The package that the programs belong to.
 */
async function compile(folder, crate, version, programs, owner = crate) {
  const manifest = [
    `package = { name = "tools", edition = "2024", rust-version = "${leastRust()}" }`,
    'bin = [{ name = "glue", path = "glue.rs" }]',
    `dependencies.${crate} = "=${version}"`,
    "[workspace]",
  ];
  writeFileSync(join(folder, "Cargo.toml"), manifest.join("\n"));
  copyFileSync(new URL("glue.rs", import.meta.url), join(folder, "glue.rs"));
  const selection = [`--package=${owner}`, ...programs.map((name) => `--bin=${name}`)];
  await run("cargo", ["build", "--quiet", ...selection], { cwd: folder, env: unoptimised });
  mkdirSync(join(folder, "bin"));
  for (const file of programs.map(executable)) {
    copyFileSync(join(unoptimised.CARGO_TARGET_DIR, "debug", file), join(folder, "bin", file));
  }
}

/**
 * For a tool that has its own, newer, least version of Rust.
 * @param {string[]} source
 * @param {string} folder
 */
export function cargoInstall(source, folder) {
  const args = ["install", "--quiet", "--debug", "--root", folder, ...source];
  return run("cargo", args, { cwd: toolCache, env: unoptimised });
}
