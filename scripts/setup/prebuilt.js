import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ask, executable, run, say } from "../support/commands.js";
import { mayDownload } from "./cache.js";
import { checksums } from "./checksums.js";

const releases = process.env.PERMWIDTH_MIRROR || "https://github.com/wasm-bindgen";

/** @type {Record<string, string>} */
const platforms = {
  "darwin arm64": "aarch64-apple-darwin",
  "darwin x64": "x86_64-apple-darwin",
  "linux arm64": "aarch64-unknown-linux-musl",
  "linux x64": "x86_64-unknown-linux-musl",
  "win32 arm64": "x86_64-pc-windows-msvc",
  "win32 x64": "x86_64-pc-windows-msvc",
};

export const platform = platforms[`${process.platform} ${process.arch}`];

/**
 * Unpacks a tool's official release into `folder`/bin.
 * @param {string} tool
 * @param {string} tag
 * @param {string} folder
 * @returns {Promise<boolean>} False if there is none to be had that runs here.
 */
export async function downloadRelease(tool, tag, folder) {
  if (!mayDownload || !platform) return false;
  const archive = `${tool}-${tag}-${platform}.tar.gz`;
  const bin = join(folder, "bin");
  say(`Downloading ${archive}`);
  try {
    const url = `${releases}/${tool}/releases/download/${tag}/${archive}`;
    const response = await fetch(url, { signal: AbortSignal.timeout(120_000) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const bytes = Buffer.from(await response.arrayBuffer());
    verify(archive, bytes);
    mkdirSync(bin);
    writeFileSync(join(bin, archive), bytes);
    await run("tar", ["-xzf", archive, "--strip-components=1"], { cwd: bin });
    rmSync(join(bin, archive));
    if (!ask(join(bin, executable(tool)), ["--version"])) throw new Error("it does not run here");
    return true;
  } catch (error) {
    say(`No prebuilt ${tool}: ${/** @type {Error} */ (error).message}`);
    rmSync(bin, { recursive: true, force: true });
    return false;
  }
}

/**
 * @param {string} archive
 * @param {Buffer} bytes
 */
function verify(archive, bytes) {
  const pinned = checksums[archive];
  const found = createHash("sha256").update(bytes).digest("hex");
  if (!pinned) {
    say(`No checksum is pinned for ${archive}, so it is used unchecked. Its SHA-256 is ${found}`);
  } else if (found !== pinned) {
    throw new Error(`the download was discarded, since its SHA-256 is ${found}, not ${pinned}`);
  }
}
