import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, defaultClientConditions } from "vite";
import { Failure } from "../support/commands.js";
import { root, wasmOutput } from "../support/paths.js";
import { fromBase91, toBase91 } from "./base91.js";
import { hashSource, withPolicy } from "./policy.js";

/**
 * Unpacks the page's style and script, which the policy admits by their hashes. The script uses
 * `unpackElement` for the module.
 */
const loader = `
globalThis.unpackElement = (id) => {
  const { textContent, dataset } = document.getElementById(id);
  const bytes = (${fromBase91})(textContent, Number(dataset.bytes));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
};
for (const [tag, type] of [["style", "text/css"], ["script", "module"]]) {
  const textContent = await unpackElement("page-" + tag).text();
  const element = Object.assign(document.createElement(tag), { type, textContent });
  element.dataset.unpacked = "";
  document.head.append(element);
}
`;

/** The whole page as one HTML document that makes no request. */
export async function oneFilePage() {
  const { html, script, style } = await bundle();
  const wasm = readFileSync(join(wasmOutput, "permwidth_bg.wasm"));
  const page = html
    .replace(/<link rel="stylesheet"[^>]*>/, () => packed("page-style", style))
    .replace(
      /<script type="module"[^>]*><\/script>/,
      () =>
        `<script type="module">${loader}</script>\n` +
        `${packed("page-script", script)}\n${packed("wasm-module", wasm)}`,
    );
  return withPolicy(page, {
    script: `${hashSource(loader)} ${hashSource(script)}`,
    style: hashSource(style),
    connect: "'none'",
  });
}

/**
 * An element that holds `content` gzipped.
 * @param {string} id
 * @param {string | Buffer} content
 */
function packed(id, content) {
  const bytes = gzipSync(content, { level: 9 });
  return `<script type="text/plain" id="${id}" data-bytes="${bytes.length}">${toBase91(bytes)}</script>`;
}

async function bundle() {
  const result = await build({
    root,
    logLevel: "warn",
    resolve: { conditions: ["one-file", ...defaultClientConditions] },
    build: { write: false },
  });
  const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (result);
  /** @type {Record<string, string>} */
  const texts = {};
  for (const file of output) {
    const kind = file.fileName.split(".").pop() ?? "";
    if (!["html", "js", "css"].includes(kind) || kind in texts) {
      throw new Failure(`The one-file page would need a second file, ${file.fileName}.`);
    }
    texts[kind] = file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
  }
  const { html = "", js = "", css = "" } = texts;
  return { html, script: js, style: css };
}
