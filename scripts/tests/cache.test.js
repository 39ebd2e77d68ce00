import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../../npm/server.js";
import { checksums } from "../setup/checksums.js";

const scratch = mkdtempSync(join(tmpdir(), "permwidth-cache-"));
const cache = join(scratch, "cache");
const mirror = await serve(join(scratch, "mirror"), 0);
after(() => {
  mirror.close();
  rmSync(scratch, { recursive: true });
});

// The modules read these as they load.
process.env.PERMWIDTH_CACHE = cache;
process.env.PERMWIDTH_MIRROR = `${mirror.url}releases`;
process.env.PERMWIDTH_DOWNLOADS = "on";
const { cached, isCached } = await import("../setup/cache.js");
const { downloadRelease, platform } = await import("../setup/prebuilt.js");

test("set-ups that race fill a folder once", async () => {
  let fills = 0;
  const fill = async (folder) => {
    fills++;
    await sleep(50);
    writeFileSync(join(folder, "tool"), "");
  };
  const folders = await Promise.all([1, 2, 3].map(() => cached("raced", fill)));
  assert.equal(fills, 1);
  assert.ok(folders.every((folder) => existsSync(join(folder, "tool"))));
});

test("a failed set-up leaves nothing behind", async () => {
  await assert.rejects(
    cached("failed", () => Promise.reject(new Error("no luck"))),
    /no luck/,
  );
  assert.ok(!readdirSync(cache).some((entry) => entry.startsWith("failed")));
});

test("the lock and the draft of a killed set-up are cleared", async () => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  mkdirSync(join(cache, `killed.draft-${pid}`), { recursive: true });
  writeFileSync(join(cache, "killed.lock"), String(pid));
  await cached("killed", async () => {});
  assert.deepEqual(
    readdirSync(cache).filter((entry) => entry.startsWith("killed")),
    ["killed"],
  );
});

const shellOnly = { skip: process.platform === "win32" || !platform };

function publish(tool, script) {
  const name = `${tool}-v1-${platform}`;
  const folder = join(scratch, "mirror", "releases", tool, "releases", "download", "v1");
  mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, name, tool), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  execFileSync("tar", ["-czf", `${name}.tar.gz`, name], { cwd: folder });
  return { archive: `${name}.tar.gz`, bytes: readFileSync(join(folder, `${name}.tar.gz`)) };
}

const download = (tool) => cached(tool, (draft) => downloadRelease(tool, "v1", draft));

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** What `work` tells the user. */
async function said(context, work) {
  const { mock } = context.mock.method(console, "error", () => {});
  await work();
  return mock.calls.map((call) => call.arguments[0]).join("\n");
}

test("a prebuilt tool is downloaded, checked and unpacked", shellOnly, async () => {
  const { archive, bytes } = publish("good", "echo good 1");
  checksums[archive] = sha256(bytes);
  const tool = join(await download("good"), "bin", "good");
  assert.equal(execFileSync(tool, { encoding: "utf8" }), "good 1\n");
});

test("a release that is missing or does not run is not kept", shellOnly, async () => {
  publish("broken", "exit 1");
  for (const tool of ["broken", "missing"]) {
    await download(tool);
    assert.ok(!isCached(tool));
  }
});

test("an archive with the wrong checksum is never run", shellOnly, async (context) => {
  const trace = join(scratch, "ran");
  const { archive } = publish("altered", `echo > "${trace}"; echo altered 1`);
  checksums[archive] = sha256("the archive that was released");
  assert.match(await said(context, () => download("altered")), /discarded, since its SHA-256/);
  assert.ok(!isCached("altered") && !existsSync(trace));
});

test("an archive without a pinned checksum is said to be unchecked", shellOnly, async (context) => {
  const { bytes } = publish("unlisted", "echo unlisted 1");
  const message = new RegExp(`used unchecked.*${sha256(bytes)}`);
  assert.match(await said(context, () => download("unlisted")), message);
  assert.ok(isCached("unlisted"));
});

test("the locked version of wasm-bindgen has its checksums", () => {
  const lock = readFileSync(new URL("../../Cargo.lock", import.meta.url), "utf8");
  const [, version] = lock.match(/name = "wasm-bindgen"\nversion = "(.+)"/);
  assert.ok(`wasm-bindgen-${version}-x86_64-unknown-linux-musl.tar.gz` in checksums);
});
