import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { serve } from "../../npm/server.js";
import { buildSite } from "../build/site.js";
import { launchChromium } from "../setup/browser.js";
import { Failure, run, runPackage, withPath } from "../support/commands.js";
import { npm } from "../support/npm.js";
import { dist, root } from "../support/paths.js";
import { inScratchFolder } from "../support/scratch.js";

/** A user's project. Its program is both JavaScript and TypeScript, for Node and for a browser. */
const project = {
  "package.json": '{ "type": "module" }',
  "user.js": `import { count, decompose, match, parse, width } from "permwidth";
    const text = parse("[1, 3, 0, 2]").values;
    const run = decompose(text);
    const found = [
      match("321", text).verdict,
      count("21", text).count,
      "merges" in run && run.merges.length,
      width(text).upper,
    ].join();
    if (found !== "avoids,3,3,2") throw new Error(found);`,
  "worker.js": `import { match } from "permwidth";
    onmessage = ({ data }) => postMessage(match("321", data).verdict);`,
  // The question is sent at once: the worker must not drop it while it loads the package.
  "page.js": `import "./user.js";
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => { document.body.dataset.verdict = data; };
    worker.postMessage("2413");`,
  "index.html": `<!doctype html><link rel="icon" href="data:,">
    <body><script type="module" src="page.js"></script>`,
  "unbundled.html": `<!doctype html><link rel="icon" href="data:,"><body><script type="module">
    import { match } from "./node_modules/permwidth/npm/browser.js";
    document.body.dataset.verdict = match("321", "2413").verdict;
    </script>`,
};

const quietly = ["--no-audit", "--no-fund"];
const repository = ["--allow-git=root", `git+${pathToFileURL(root).href}`];

/** @param {string} folder */
export async function fromTarball(folder) {
  await npm(["install", ...quietly, await pack(folder)], { cwd: folder });
  await useEveryWay(folder);
}

/**
 * Vite 7's dev server moves a package's JavaScript, and leaves its other files behind.
 * @param {string} folder
 */
export async function underVite7(folder) {
  await npm(["install", ...quietly, await pack(folder), "vite@7"], { cwd: folder });
  await useUnderVite(folder, folder);
}

/**
 * By npm 12, which is the strictest about git, on a Node that it supports.
 * @param {string} folder
 */
export async function fromGit(folder) {
  writeProject(folder);
  await inScratchFolder(async (tools) => {
    // The package `node` fetches its program in an install script.
    writeFileSync(join(tools, "package.json"), '{ "allowScripts": { "node": true } }');
    await npm(["install", ...quietly, "node@24", "npm@12"], { cwd: tools });
    const modules = join(tools, "node_modules");
    const install = ["install", ...quietly, ...repository];
    await run("node", [join(modules, "npm", "bin", "npm-cli.js"), ...install], {
      cwd: folder,
      env: withPath([join(modules, "node", "bin"), join(modules, ".bin")]),
    });
  });
  await useEveryWay(folder);
}

/**
 * With `folder` in place of the machine's global prefix.
 * @param {string} folder
 */
export async function globallyFromGit(folder) {
  await npm(["install", "--global", "--prefix", folder, ...quietly, ...repository], {
    cwd: folder,
  });
  // On Windows the command is a batch file, which Node cannot start.
  const command =
    process.platform === "win32"
      ? join(folder, "node_modules", "permwidth", "npm", "command.js")
      : join(folder, "bin", "permwidth-page");
  await expectServes([command, "--port=0"], folder, "#pi=2413&sigma=321");
}

/** @param {string} folder */
export async function underSubPath(folder) {
  await buildSite("release");
  cpSync(dist, join(folder, "some", "deep path"), { recursive: true });
  await expectAvoidsAt(folder, "some/deep%20path/#pi=2413&sigma=321");
}

/** @param {string} folder */
function writeProject(folder) {
  for (const [name, text] of Object.entries(project)) writeFileSync(join(folder, name), text);
}

/**
 * Writes the project and the package's tarball to `folder`, and gives the tarball's path.
 * @param {string} folder
 */
async function pack(folder) {
  await npm(["pack", "--loglevel=warn", "--pack-destination", folder]);
  const [tarball] = readdirSync(folder);
  writeProject(folder);
  return `./${tarball}`;
}

/** @param {string} folder */
async function useEveryWay(folder) {
  const inFolder = { cwd: folder };
  await run(process.execPath, ["user.js"], inFolder);

  writeFileSync(join(folder, "typed.ts"), project["user.js"]);
  const strictly = ["--strict", "--noEmit", "--module", "nodenext"];
  await runPackage("typescript", "tsc", [...strictly, "typed.ts"], inFolder);

  await expectAvoidsAt(folder, "unbundled.html");
  await useUnderVite(folder, root);

  await npm(["exec", "--no", "--", "permwidth-page", "--help"], inFolder);
  const command = join(folder, "node_modules", "permwidth", "npm", "command.js");
  await expectServes([command, "--port=0"], folder, "#pi=2413&sigma=321");
}

/**
 * Builds the project and serves its sources, with no configuration.
 * @param {string} folder
 * @param {string} owner The folder whose installation of Vite is used.
 */
async function useUnderVite(folder, owner) {
  const vite = join(owner, "node_modules", "vite", "bin", "vite.js");
  await run(process.execPath, [vite, "build", "--logLevel=error"], { cwd: folder });
  await expectAvoidsAt(join(folder, "dist"), "");
  await expectServes([vite], folder, "");
}

/**
 * Starts a server in Node, and opens `path` at the address that it prints.
 * @param {string[]} args
 * @param {string} cwd
 * @param {string} path
 */
async function expectServes(args, cwd, path) {
  const server = spawn(process.execPath, args, { cwd, env: { ...process.env, NO_COLOR: "1" } });
  const closed = once(server, "close");
  try {
    for await (const line of createInterface(server.stdout)) {
      const url = line.match(/http:\S+/)?.[0];
      if (url) return await expectAvoids(url + path);
    }
    throw new Failure(`${args[0]} printed no address.`);
  } finally {
    server.kill();
    await closed;
  }
}

/**
 * @param {string} folder
 * @param {string} path
 */
async function expectAvoidsAt(folder, path) {
  const server = await serve(folder, 0);
  await expectAvoids(server.url + path).finally(server.close);
}

/** @param {string} url */
async function expectAvoids(url) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("response", (response) => response.ok() || faults.push(response.url()));
    await page.goto(url);
    await page
      .waitForSelector('[data-verdict="avoids"]', { state: "attached" })
      .catch((error) => faults.push(error.message));
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}
