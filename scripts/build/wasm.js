import { join } from "node:path";
import { wasmCompiler, wasmTarget, wasmTargetFolder } from "../setup/compiler.js";
import { npmPackages } from "../setup/packages.js";
import { glueWriter, wasmBindgen, wasmPack } from "../setup/tools.js";
import { run, runPackage, say, withPath } from "../support/commands.js";
import { wasmCrate, wasmOutput } from "../support/paths.js";
import { fingerprint, refresh } from "../support/stamp.js";
import { writeModuleNotices } from "./licences.js";
import { prepareLoading } from "./loading.js";

/**
 * - quick: for development, rebuilt in seconds.
 * - local: the release's code without its two packaging tools, which take minutes to set up.
 * - release: by wasm-pack and wasm-opt.
 * @typedef {"quick" | "local" | "release"} Profile
 */

const sources = [
  "Cargo.toml",
  "Cargo.lock",
  "LICENSE",
  "crates/permwidth",
  "crates/permwidth-page",
  "crates/permwidth-wasm",
];
const outputFlags = ["--target", "web", "--out-dir", wasmOutput, "--out-name", "permwidth"];

/** @type {Record<Profile, () => Promise<void>>} */
const builders = {
  quick: () => buildByCargo("quick", []),
  local: () => buildByCargo("release", ["--remove-name-section"]),
  release: buildByWasmPack,
};

/**
 * Writes the module, its glue, its types and its notices to build/wasm, if the sources have changed.
 * @param {Profile} profile
 */
export function buildWasm(profile) {
  const scripts = ["wasm", "loading", "licences"].map((name) => `scripts/build/${name}.js`);
  const inputs = `${profile} ${fingerprint([...sources, ...scripts])}`;
  return refresh(wasmOutput, inputs, async () => {
    await builders[profile]();
    prepareLoading();
    writeModuleNotices(await wasmCompiler());
  });
}

/**
 * @param {string} cargoProfile
 * @param {string[]} glueFlags
 */
async function buildByCargo(cargoProfile, glueFlags) {
  const compile = async () => {
    const env = await wasmCompiler();
    say(`Compiling the WebAssembly module (${cargoProfile})`);
    const args = ["build", "--lib", "--profile", cargoProfile, "--target", wasmTarget];
    await run("cargo", args, { cwd: wasmCrate, env });
    return join(wasmTargetFolder, wasmTarget, cargoProfile, "permwidth_wasm.wasm");
  };
  const [module, glue] = await Promise.all([compile(), glueWriter()]);
  await run(glue, [module, ...outputFlags, ...glueFlags]);
}

async function buildByWasmPack() {
  const [compiler, ...tools] = await Promise.all([wasmCompiler(), wasmBindgen(), wasmPack()]);
  say("Compiling the WebAssembly module (release)");
  // "force" skips wasm-pack's search for the target, which overlooks a sysroot in the cache.
  const args = ["build", "--mode", "force", "--release", "--no-pack", "--no-opt", ...outputFlags];
  await run("wasm-pack", args, { cwd: wasmCrate, env: withPath(tools, compiler) });

  await npmPackages();
  say("Optimising it with wasm-opt");
  const module = join(wasmOutput, "permwidth_bg.wasm");
  const features = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
  await runPackage("binaryen", "wasm-opt", [module, "-O2", ...features, "-o", module]);
}
