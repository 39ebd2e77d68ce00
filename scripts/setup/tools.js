import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { executable, Failure, run, say } from "../support/commands.js";
import { root, toolCache } from "../support/paths.js";
import { cached, isCached } from "./cache.js";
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
    await cargoInstall([`wasm-pack@${wasmPackVersion}`], draft);
  });
  return join(folder, "bin");
}

/** The folder that holds `wasm-bindgen` and its test runner. */
export async function wasmBindgen() {
  const version = wasmBindgenVersion();
  const folder = await cached(`wasm-bindgen-cli-${version}`, async (draft) => {
    if (await downloadRelease("wasm-bindgen", version, draft)) return;
    say(`Compiling wasm-bindgen ${version} (once, about three minutes)`);
    await cargoInstall([`wasm-bindgen-cli@${version}`], draft);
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
    copyFileSync(new URL("glue.rs", import.meta.url), join(draft, "glue.rs"));
    const manifest = [
      'package = { name = "glue", edition = "2024" }',
      'bin = [{ name = "glue", path = "glue.rs" }]',
      `dependencies.wasm-bindgen-cli-support = "=${version}"`,
      "[workspace]",
    ];
    writeFileSync(join(draft, "Cargo.toml"), manifest.join("\n"));
    await cargoInstall(["--path", draft], draft);
  });
  return join(folder, "bin", executable("glue"));
}

/**
 * Unoptimised: the tools run for seconds, and optimising them would take many minutes.
 * @param {string[]} source
 * @param {string} folder
 */
export function cargoInstall(source, folder) {
  return run("cargo", ["install", "--quiet", "--debug", "--root", folder, ...source], {
    cwd: toolCache,
    env: {
      CARGO_INCREMENTAL: "0",
      CARGO_PROFILE_DEV_DEBUG: "0",
      CARGO_PROFILE_DEV_DEBUG_ASSERTIONS: "false",
      CARGO_TARGET_DIR: join(toolCache, "target"),
    },
  });
}
