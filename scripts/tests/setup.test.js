// The set-up on machines other than this one: each test makes one up, with shell scripts for its
// programs and nothing else on its PATH.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, describe, test } from "node:test";
import { root } from "../support/paths.js";

const scratch = mkdtempSync(join(tmpdir(), "permwidth-setup-"));
after(() => rmSync(scratch, { recursive: true }));

const DEBIAN = 'NAME="Debian GNU/Linux"\nVERSION_ID="12"\nID=debian\n';
const UBUNTU = 'NAME="Ubuntu"\nID=ubuntu\nID_LIKE=debian\n';
const MINT = 'ID=linuxmint\nID_LIKE="ubuntu debian"\n';

/** Rust without its WebAssembly target, and a rustup that cannot fetch it. */
const RUST = { cargo: "echo cargo 1.95.0", rustc: "echo /nowhere", rustup: "exit 1" };

/** A dpkg for which the packages that match `pattern` are installed. */
const dpkg = (pattern) => `case "$3" in ${pattern}) printf installed;; *) exit 1;; esac`;

function machine(programs = {}) {
  const home = mkdtempSync(join(scratch, "home-"));
  const log = join(home, "log");
  const write = (path, text) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text, { mode: 0o755 });
    return join(home, path);
  };
  for (const [name, script] of Object.entries({ "apt-get": "", ...programs })) {
    write(`bin/${name}`, `#!/bin/sh\necho "${name} $*" >> "${log}"\n${script}\n`);
  }

  /** Runs Node with `args`. `calls` has a line for each program that it ran. */
  const node = (args, { system = "", user = 0, version = process.versions.node, env } = {}) => {
    writeFileSync(log, "");
    const disguise = write(
      "disguise.cjs",
      `const fs = require("node:fs");
      const read = fs.readFileSync;
      fs.readFileSync = (path, ...rest) =>
        path === "/etc/os-release" ? ${JSON.stringify(system)} : read(path, ...rest);
      process.getuid = () => ${user};
      Object.defineProperty(process.versions, "node", { value: "${version}" });`,
    );
    const { status, stdout, stderr } = spawnSync(process.execPath, ["-r", disguise, ...args], {
      cwd: root,
      env: { PATH: join(home, "bin"), HOME: home, ...env },
      encoding: "utf8",
    });
    return { status, stdout: stdout.trim(), stderr, calls: readFileSync(log, "utf8") };
  };

  /** Calls a function of scripts/setup as a script would, and prints its result. */
  const call = (file, expression, options) => {
    const script = `
      import { main } from "./scripts/support/commands.js";
      import * as setup from "./scripts/setup/${file}";
      await main(async () => console.log(await setup.${expression}));`;
    return node(["--input-type=module", "--eval", script], options);
  };
  return { home, write, node, call };
}

const shellOnly = { skip: process.platform === "win32" };
const json = (file) => JSON.parse(readFileSync(join(root, file), "utf8"));

describe("Node", shellOnly, () => {
  test("the stated range is the bundler's, and every script checks it", () => {
    const { engines, scripts } = json("package.json");
    const { packages } = json("package-lock.json");
    assert.equal(engines.node, packages["node_modules/vite"].engines.node);
    assert.equal(engines.node, packages["node_modules/rolldown"].engines.node);
    for (const script of Object.values(scripts)) assert.match(script, /^node scripts\/run\.js /);
  });

  test("a version outside the range is refused before anything is run", () => {
    const { node } = machine(RUST);
    for (const version of ["18.20.4", "20.18.3", "21.7.3", "22.11.0"]) {
      const { status, stderr, calls } = node(["scripts/run.js", "start"], { version });
      assert.equal(status, 1);
      assert.match(stderr, new RegExp(`This is Node ${version}, but .*22\\.12`));
      assert.equal(calls, "");
    }
  });

  test("a version in the range gets as far as looking for Rust", () => {
    const { node } = machine();
    for (const version of ["20.19.0", "22.12.0", "24.0.0"]) {
      assert.match(node(["scripts/run.js", "start"], { version }).stderr, /Rust is needed/);
    }
  });

  test("the packages are installed again for another version, and only then", () => {
    const { home, write, node } = machine({ npm: "" });
    cpSync(join(root, "scripts"), join(home, "scripts"), { recursive: true });
    write("package.json", '{ "type": "module" }');
    write("package-lock.json", "{}");
    mkdirSync(join(home, "node_modules"));
    const script = write(
      "install.js",
      'import { npmPackages } from "./scripts/setup/packages.js"; await npmPackages();',
    );
    const installs = (version) => node([script], { version }).calls.startsWith("npm ci");
    assert.deepEqual(["22.12.0", "22.12.0", "24.0.0"].map(installs), [true, false, true]);
  });

  test("an inner npm keeps the outer one's way to the registry, and none of its other flags", () => {
    const { node } = machine({ npm: "export -p" });
    const kept = ["npm_config_registry", "NPM_CONFIG_HTTPS_PROXY", "npm_config_userconfig"];
    const dropped = ["npm_config_global", "NPM_CONFIG_DRY_RUN", "npm_config_omit"];
    const env = Object.fromEntries([...kept, ...dropped].map((name) => [name, "true"]));
    const script = 'import { npm } from "./scripts/support/npm.js"; await npm(["ci"]);';
    const { stdout } = node(["--input-type=module", "--eval", script], { env });
    assert.deepEqual(stdout.match(/npm_config_\w+/gi).sort(), kept.sort());
  });
});

describe("Rust", shellOnly, () => {
  test("one that is too old is named", () => {
    const { stderr } = machine({ cargo: "echo cargo 1.65.0" }).call("compiler.js", "requireRust()");
    assert.match(stderr, /or newer is needed, not 1\.65\. Install it from/);
  });

  test("Debian's compiler is not installed over the system's own", () => {
    for (const own of ["rustc", "cargo", "rustup"]) {
      const { call } = machine({ ...RUST, "dpkg-query": dpkg(own) });
      const { status, stderr, calls } = call("compiler.js", "wasmCompiler()", { system: DEBIAN });
      assert.equal(status, 1);
      assert.match(stderr, new RegExp(`rustup target add.*\\n.*would remove ${own}\\.`));
      assert.doesNotMatch(calls, /apt-get/);
    }
  });

  test("apt is forbidden to remove anything, whoever runs it", () => {
    const { call } = machine({ ...RUST, "apt-get": '[ "$1" = update ]' });
    const command = /apt-get install --no-remove .*rustc-web cargo-web rust-web-src/;
    const asRoot = call("compiler.js", "wasmCompiler()", { system: DEBIAN });
    assert.match(asRoot.calls, command);
    assert.match(asRoot.stderr, /could not install rustc-web.*Nothing was removed/);
    const asUser = call("compiler.js", "wasmCompiler()", { system: DEBIAN, user: 1000 });
    assert.match(asUser.stderr, command);
    assert.doesNotMatch(asUser.calls, /apt-get/);
  });

  test("Ubuntu is sent to rustup, not to Debian's packages", () => {
    const { stderr, calls } = machine(RUST).call("compiler.js", "wasmCompiler()", {
      system: UBUNTU,
    });
    assert.match(stderr, /✗ .*Run `rustup target add wasm32-unknown-unknown`/);
    assert.doesNotMatch(stderr + calls, /apt-get|rustc-web/);
  });
});

describe("the browser", shellOnly, () => {
  test("on Ubuntu the stub of a missing snap is no browser, and Chrome goes before a snap", () => {
    const stub = machine({ "chromium-browser": "exit 1" });
    const both = machine({ chromium: "echo Chromium", "google-chrome": "echo Chrome" });
    for (const system of [UBUNTU, MINT]) {
      // A Mac that runs this test has its own browser in /Applications, which is found then.
      const { stdout, stderr, calls } = stub.call("browser.js", "chromium()", { system });
      assert.match(stderr + stdout, /only as a snap, so install Chrome|^\/Applications/);
      assert.doesNotMatch(calls, /apt-get/);
      assert.match(both.call("browser.js", "chromium()", { system }).stdout, /google-chrome$/);
    }
  });

  test("one that was installed for a single user is found", {
    skip: process.platform === "darwin",
  }, () => {
    const mac = machine();
    const app = mac.write("Applications/Google Chrome.app/Contents/MacOS/Google Chrome", "");
    assert.equal(mac.call("browser.js", "chromium()").stdout, app);

    const windows = machine();
    const exe = windows.write("Local/Google/Chrome/Application/chrome.exe", "");
    const env = { LOCALAPPDATA: join(windows.home, "Local") };
    assert.equal(windows.call("browser.js", "chromium()", { env }).stdout, exe);
  });

  test("a CHROMIUM that points nowhere is named", () => {
    const env = { CHROMIUM: "/nowhere/chrome" };
    const { stderr } = machine().call("browser.js", "requireBrowser()", { env });
    assert.match(stderr, /CHROMIUM is set to \/nowhere\/chrome/);
  });
});

test("Git's autocrlf changes neither a source file nor a fixture", () => {
  const folder = mkdtempSync(join(scratch, "git-"));
  const git = (...args) =>
    execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd: folder, stdio: "pipe" });
  const files = { "main.ts": "a\nb\n", "tests/fixtures/mixed.txt": "a\r\nb\n" };
  mkdirSync(join(folder, "tests", "fixtures"), { recursive: true });
  cpSync(join(root, ".gitattributes"), join(folder, ".gitattributes"));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  git("init");
  git("add", ".");
  git("checkout-index", "--all", "--prefix=copy/");
  for (const [path, text] of Object.entries(files)) {
    assert.equal(readFileSync(join(folder, "copy", path), "utf8"), text);
  }
});
