import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = join(root, "dist");
export const nativeTargetFolder = resolve(root, process.env.CARGO_TARGET_DIR || "target");
export const wasmCrate = join(root, "crates", "permwidth-wasm");
export const wasmOutput = join(root, "build", "wasm");

const userCache =
  process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache");

/** Tools live outside the checkout, so that a fresh clone finds them. */
export const toolCache = resolve(process.env.PERMWIDTH_CACHE || join(userCache, "permwidth"));
