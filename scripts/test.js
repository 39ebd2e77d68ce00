// npm test                      every check, on the release build
// npm test -- CHECK [ARGS ...]  one check, on the quick build; ARGS go to its tool
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../npm/server.js";
import { buildSite } from "./build/site.js";
import { buildWasm } from "./build/wasm.js";
import {
  browserPackages,
  chromium,
  chromiumFlags,
  findChromedriver,
  requireBrowser,
} from "./setup/browser.js";
import { compilerPackages, requireRust, wasmCompiler, wasmTarget } from "./setup/compiler.js";
import { debianPackages } from "./setup/debian.js";
import { npmPackages } from "./setup/packages.js";
import { wasmBindgen } from "./setup/tools.js";
import { ask, executable, main, run, runPackage, runSteps, say } from "./support/commands.js";
import { dist, nativeTargetFolder, root, wasmCrate } from "./support/paths.js";

const [only, ...args] = process.argv.slice(2);
const profile = only ? "quick" : "release";

/** The Rust whose lints the code is held to. Each release adds some and retires others. */
const lintedRust = "1.95";

/** The wasm crate's tests run as WebAssembly, so it is not also compiled for this machine. */
const nativeCrates = ["--workspace", "--exclude", "permwidth-wasm"];

/** @type {Record<string, () => Promise<void>>} */
const checks = {
  rustfmt: () => cargoInEachWorkspace(["fmt", "--all", "--check", ...args]),
  lint: () => runPackage("@biomejs/biome", "biome", ["check", "--error-on-warnings", ...args]),
  clippy: () =>
    cargoInEachWorkspace(["clippy", "--workspace", "--all-targets", ...args, "--", lintLevel()]),
  doc: checkRustdoc,
  rust: () => run("cargo", ["test", ...nativeCrates, ...args]),
  types: checkTypes,
  wasm: testWasm,
  node: testInNode,
  page: () => testInBrowser("page"),
  slides: compileSlides,
};

/** Warnings fail a check only under the Rust that they were mended for. */
function lintLevel() {
  if (ask("rustc", ["--version"])?.startsWith(`rustc ${lintedRust}.`)) return "-Dwarnings";
  say(`This is not Rust ${lintedRust}, so its lints are shown but do not fail the check`);
  return "--cap-lints=warn";
}

/** @param {string[]} command */
async function cargoInEachWorkspace(command) {
  await run("cargo", command);
  const env = {
    // Nothing is linked, so naming a libFuzzer spares the C++ compiler that would build one.
    CUSTOM_LIBFUZZER_PATH: join(root, "fuzz", "libunused.a"),
    CARGO_TARGET_DIR: nativeTargetFolder,
  };
  await run("cargo", command, { cwd: join(root, "fuzz"), env });
}

function checkRustdoc() {
  const command = ["doc", "--no-deps", "--package=permwidth", "--features=show-plumbing", ...args];
  return run("cargo", command, { env: { RUSTDOCFLAGS: lintLevel() } });
}

async function checkTypes() {
  await buildWasm(profile);
  for (const project of ["tsconfig.json", "scripts/tsconfig.json"]) {
    await runPackage("typescript", "tsc", ["--project", project, ...args]);
  }
}

async function testWasm() {
  const [compiler, tools] = await Promise.all([wasmCompiler(), wasmBindgen()]);
  const runner = join(tools, executable("wasm-bindgen-test-runner"));
  await run("cargo", ["test", "--tests", "--profile=quick", "--target", wasmTarget, ...args], {
    cwd: wasmCrate,
    env: {
      ...compiler,
      ...(await wasmTestHost()),
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: runner,
      WASM_BINDGEN_TEST_TIMEOUT: "180",
    },
  });
}

async function wasmTestHost() {
  const browser = { binary: await chromium(), args: chromiumFlags };
  const driver = findChromedriver();
  if (!driver) {
    say("There is no chromedriver, so the WebAssembly tests run in Node");
    return {};
  }
  const capabilities = join(root, "build", "webdriver.json");
  mkdirSync(join(root, "build"), { recursive: true });
  writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": browser }));
  return {
    CHROMEDRIVER: driver,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
    WASM_BINDGEN_USE_BROWSER: "1",
  };
}

async function testInNode() {
  await buildWasm(profile);
  // Asking for the command line's tests builds it with the features that `rust` has built it with.
  await run("cargo", ["test", ...nativeCrates, "--test=commands", "--no-run", "--quiet"]);
  const env = { PERMWIDTH_CLI: join(nativeTargetFolder, "debug", executable("permwidth")) };
  const folder = join("scripts", "tests");
  const files = readdirSync(join(root, folder)).map((name) => join(folder, name));
  await run(process.execPath, ["--test", "--test-reporter=spec", ...args, ...files], { env });
}

/** @param {"page" | "slides"} project */
async function testInBrowser(project) {
  await Promise.all([chromium(), buildSite(profile)]);
  const server = await serve(dist, 0);
  await runPackage("@playwright/test", "playwright", ["test", `--project=${project}`, ...args], {
    env: { PERMWIDTH_URL: server.url },
  }).finally(server.close);
}

async function compileSlides() {
  if (!ask("pdflatex", ["--version"]))
    await debianPackages(["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"]);
  await testInBrowser("slides");
}

async function checkEverything() {
  requireBrowser();
  // All system packages in one go, so that a user who is not root gets one command to run.
  await debianPackages([...(await compilerPackages()), ...browserPackages()]);
  await npmPackages();
  // A single run never compiles a crate twice, so nothing is kept for the next edit.
  process.env.CARGO_INCREMENTAL = "0";
  // Linking and optimising the module use one core, and leave the others to the Rust checks.
  await Promise.all([
    runSteps(checks, ["rustfmt", "lint", "clippy", "doc", "rust", "wasm"]),
    runSteps(checks, ["types"]),
  ]);
  await runSteps(checks, ["node", "page"]);
}

await main(async () => {
  requireRust();
  if (!only) return checkEverything();
  await npmPackages();
  await runSteps(checks, [only]);
});
