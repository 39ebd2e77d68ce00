import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, defaultClientConditions } from "vite";
import { Failure } from "../support/commands.js";
import { root, wasmOutput } from "../support/paths.js";
import { hashSource, withPolicy } from "./policy.js";

/** Unpacks the page's style and script. The policy admits them by their hashes. */
const loader = `
for (const [tag, type] of [["style", "text/css"], ["script", "module"]]) {
  const text = atob(document.getElementById("page-" + tag).textContent);
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const textContent = await new Response(unpacked).text();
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
 * An element that holds `content` as gzipped base64.
 * @param {string} id
 * @param {string | Buffer} content
 */
function packed(id, content) {
  const text = gzipSync(content, { level: 9 }).toString("base64");
  return `<script type="text/plain" id="${id}">${text}</script>`;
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
