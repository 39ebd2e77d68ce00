// The licence notices of all that is bundled into the WebAssembly module and the page.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { wasmTarget } from "../setup/compiler.js";
import { Failure } from "../support/commands.js";
import { root, wasmOutput } from "../support/paths.js";

/** @typedef {{ title: string, text: string }} Notice */

/** What the page imports. Their own dependencies are found from these. */
const pagePackages = ["preact", "@preact/signals", "gifenc", "@fontsource-variable/inter"];

const moduleNoticesFile = join(wasmOutput, "NOTICES.txt");
const rule = "-".repeat(72);

/** @param {string} file */
const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim();

/** @param {string} holders */
function mitLicence(holders) {
  return read(join(root, "LICENSE")).replace(/^Copyright .*/m, () => `Copyright (c) ${holders}`);
}

/**
 * The licence files in a package's folder. Where MIT is one of a choice, it alone is taken.
 * @param {string} folder
 * @param {{ name: string, version: string, license?: string }} manifest
 * @returns {Notice}
 */
function noticeOf(folder, { name, version, license }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const mit = license?.includes(" AND ") ? [] : files.filter((file) => /mit/i.test(file));
  const texts = (mit.length > 0 ? mit : files).sort().map((file) => read(join(folder, file)));
  if (texts.length === 0) throw new Failure(`${name} is bundled, but has no licence file.`);
  return { title: `${name} ${version} (${license})`, text: texts.join("\n\n") };
}

/**
 * Packages with the same notice share one copy of it.
 * @param {Notice[]} notices
 */
function written(notices) {
  const section = (/** @type {string} */ text) => {
    const titles = notices.filter((notice) => notice.text === text).map(({ title }) => title);
    return [rule, ...titles, rule, "", text, "", ""].join("\n");
  };
  return [...new Set(notices.map(({ text }) => text))].map(section).join("");
}

/**
 * Writes the module's notices beside it.
 * @param {import("../support/commands.js").Environment} env That of the compiler.
 */
export function writeModuleNotices(env) {
  const options = { cwd: root, env: { ...process.env, ...env }, maxBuffer: Infinity };
  const cargo = (/** @type {string} */ words) =>
    execFileSync("cargo", [...words.split(" "), "--quiet"], options).toString();
  // `cargo tree` lists just the crates that are linked, and `cargo metadata` gives their folders.
  const edges = "--edges normal,no-proc-macro --prefix none";
  const tree = cargo(`tree --package permwidth-wasm --target ${wasmTarget} ${edges}`);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const metadata = cargo(`metadata --format-version 1 --filter-platform ${wasmTarget}`);
  /** @type {{ name: string, version: string, source: unknown, manifest_path: string }[]} */
  const packages = JSON.parse(metadata).packages;
  const crates = packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => noticeOf(dirname(crate.manifest_path), crate));
  const own = { title: "permwidth (MIT)", text: read(join(root, "LICENSE")) };
  const standardLibrary = {
    title: "The Rust standard library, with its allocator dlmalloc (MIT OR Apache-2.0)",
    text: mitLicence("The Rust Project Contributors, and 2014 Alex Crichton"),
  };
  writeFileSync(moduleNoticesFile, written([own, standardLibrary, ...crates]));
}

/** The notices of the page's npm packages, by name. */
function packageNotices() {
  /** @type {Map<string, Notice>} */
  const notices = new Map();
  const names = new Set(pagePackages);
  for (const name of names) {
    const folder = join(root, "node_modules", name);
    const manifest = JSON.parse(read(join(folder, "package.json")));
    notices.set(name, noticeOf(folder, manifest));
    for (const needed of Object.keys(manifest.dependencies ?? {})) names.add(needed);
  }
  return notices;
}

/**
 * Puts all the notices in the page, and fails a build that bundles a package without one.
 * @returns {import("vite").Plugin}
 */
export function licenceNotices() {
  const packages = packageNotices();
  return {
    name: "licence-notices",
    transformIndexHtml() {
      const text = readFileSync(moduleNoticesFile, "utf8") + written([...packages.values()]);
      // Either of these would change where the element ends.
      const children = text.trim().replace(/<(?=\/script|!--)/gi, "< ");
      const attrs = { type: "text/plain", id: "notices" };
      return [{ tag: "script", attrs, children, injectTo: "body" }];
    },
    generateBundle() {
      for (const id of this.getModuleIds()) {
        // A checkout that npm builds may itself lie in a node_modules.
        const inside = id.slice(root.length - 1);
        const name = inside.match(/^\/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];
        if (name && !packages.has(name)) {
          this.error(`${name} is bundled, so list it in scripts/build/licences.js.`);
        }
      }
    },
  };
}
