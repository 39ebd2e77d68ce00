import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { ask, Failure, findOnPath, run, say, withPath } from "../support/commands.js";
import { root } from "../support/paths.js";
import { cached, exclusively, isCached, mayDownload } from "./cache.js";
import { debianPackages, debianProgram, isDebian, isInstalled } from "./debian.js";

export const wasmTarget = "wasm32-unknown-unknown";

/** Apart from native builds, which may use another compiler and would wait on the same lock. */
export const wasmTargetFolder = join(root, "target", "wasm");

/** The oldest Rust that the project supports. */
export function leastRust() {
  const manifest = readFileSync(join(root, "Cargo.toml"), "utf8");
  const version = manifest.match(/^rust-version = "(\d+\.\d+)/m)?.[1];
  if (!version) throw new Failure("Cargo.toml has no rust-version.");
  return version;
}

export function requireRust() {
  const found = ask("cargo", ["--version"])?.match(/\d+\.\d+/)?.[0];
  if (!found) {
    throw new Failure("Rust is needed. Install it from https://rustup.rs, then try again.");
  }
  const least = leastRust();
  if (found.localeCompare(least, "en", { numeric: true }) < 0) {
    const remedy = findOnPath("rustup")
      ? "Run `rustup update`"
      : "Install it from https://rustup.rs";
    throw new Failure(`Rust ${least} or newer is needed, not ${found}. ${remedy}, then try again.`);
  }
}

/** @type {Promise<string[]> | undefined} */
let packages;

/** The Debian packages that stand in for rustup's target: none where that target can be had. */
export function compilerPackages() {
  packages ??= chooseCompiler();
  return packages;
}

async function chooseCompiler() {
  requireRust();
  if (hasTarget()) return [];
  // Once Debian's compiler has been set up in its place, rustup is not asked again.
  const fallback = debianProgram("rustc-web", "rustc");
  if (!(fallback && isCached(sysrootName(fallback))) && (await addTarget())) return [];

  const remedy = findOnPath("rustup")
    ? `Run \`rustup target add ${wasmTarget}\``
    : "Install Rust from https://rustup.rs";
  const problem = `Rust lacks its WebAssembly target. ${remedy}, then try again.`;
  if (!isDebian) throw new Failure(problem);
  const inTheWay = ["rustc", "cargo", "rustup"].filter(isInstalled);
  if (inTheWay.length > 0) {
    throw new Failure(
      `${problem}\nDebian's rustc-web could stand in, but installing it would remove ` +
        `${inTheWay.join(", ")}. Nothing was changed.`,
    );
  }
  if (!fallback) say("Rust lacks its WebAssembly target, so Debian's rustc-web will stand in");
  return ["rustc-web", "cargo-web", "rust-web-src"];
}

/**
 * The environment in which `cargo` compiles to WebAssembly.
 * @returns {Promise<import("../support/commands.js").Environment>}
 */
export async function wasmCompiler() {
  const env = { CARGO_TARGET_DIR: wasmTargetFolder };
  const needed = await compilerPackages();
  if (needed.length === 0) return env;
  await debianPackages(needed);
  return { ...env, ...(await debianCompiler()) };
}

function hasTarget() {
  return existsSync(ask("rustc", ["--print", "target-libdir", "--target", wasmTarget]) ?? "");
}

async function addTarget() {
  if (!mayDownload || !findOnPath("rustup")) return false;
  say("Adding Rust's WebAssembly target");
  const env = { RUSTUP_MAX_RETRIES: "0", RUSTUP_DOWNLOAD_TIMEOUT: "20", RUST_BACKTRACE: "0" };
  await exclusively("rustup", () => run("rustup", ["target", "add", wasmTarget], { env })).catch(
    () => say("rustup could not fetch the target"),
  );
  return hasTarget();
}

/**
 * A standard library loads only in the very compiler that built it.
 * @param {string} rustc
 */
function sysrootName(rustc) {
  return `std-${ask(rustc, ["--version"])
    ?.replace(/[^\w.]+/g, "-")
    .replace(/-$/, "")}`;
}

/** Debian ships the sources of its Rust's standard library, so the target can be built here. */
async function debianCompiler() {
  const rustc = debianProgram("rustc-web", "rustc");
  const cargo = debianProgram("cargo-web", "cargo");
  if (!rustc || !cargo) throw new Failure("Debian's rustc-web or cargo-web is incomplete.");
  const sysroot = await cached(sysrootName(rustc), (folder) => buildSysroot(rustc, cargo, folder));
  return {
    ...withPath([dirname(cargo)]),
    RUSTC: rustc,
    CARGO_ENCODED_RUSTFLAGS: `--sysroot=${sysroot}`,
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker(),
  };
}

/** Debian's compiler comes without a WebAssembly linker; rustup's has one. */
function linker() {
  const libraries = ask("rustc", ["--print", "target-libdir"]) ?? "";
  const bundled = join(libraries, "..", "bin", "rust-lld");
  const found = existsSync(bundled) ? bundled : findOnPath("wasm-ld");
  if (!found) throw new Failure("A WebAssembly linker is needed: `sudo apt-get install lld`.");
  return found;
}

/**
 * Cargo builds the standard library only on the way to some crate, so it is given an empty one.
 * @param {string} rustc
 * @param {string} cargo
 * @param {string} sysroot
 */
async function buildSysroot(rustc, cargo, sysroot) {
  say("Building Rust's standard library for WebAssembly (once, about a minute)");
  const crate = join(sysroot, "empty");
  mkdirSync(join(crate, "src"), { recursive: true });
  writeFileSync(join(crate, "src", "lib.rs"), "");
  writeFileSync(
    join(crate, "Cargo.toml"),
    '[package]\nname = "empty"\nedition = "2024"\n[profile.release]\npanic = "abort"\n[workspace]\n',
  );
  const crates = "-Zbuild-std=std,panic_abort,panic_unwind,test";
  await run(cargo, ["build", "--quiet", "--release", "--target", wasmTarget, crates], {
    cwd: crate,
    env: {
      RUSTC: rustc,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_DIR: join(crate, "target"),
      // The first hides the library's own dependencies from other crates; the second allows LTO.
      CARGO_ENCODED_RUSTFLAGS: "-Zforce-unstable-if-unmarked\x1f-Cembed-bitcode=yes",
    },
  });
  const built = join(crate, "target", wasmTarget, "release", "deps");
  const libraries = join(sysroot, "lib", "rustlib", wasmTarget, "lib");
  mkdirSync(libraries, { recursive: true });
  for (const file of readdirSync(built)) {
    if (/^lib(?!empty-).*\.(rlib|rmeta)$/.test(file)) {
      copyFileSync(join(built, file), join(libraries, file));
    }
  }
  rmSync(crate, { recursive: true });
}
