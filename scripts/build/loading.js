import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wasmOutput } from "../support/paths.js";

/** Fits the files in build/wasm to the ways in which the page and the package load them. */
export function prepareLoading() {
  // Every caller passes the WebAssembly module to wasm-bindgen's glue code, so the glue's default
  // URL for it is removed. A bundler that saw that URL would copy the file for nothing.
  const glue = join(wasmOutput, "permwidth.js");
  const ownAddress = "new URL('permwidth_bg.wasm', import.meta.url)";
  writeFileSync(glue, readFileSync(glue, "utf8").replace(ownAddress, "null"));

  // npm/browser.js takes the module as text.
  const base64 = readFileSync(join(wasmOutput, "permwidth_bg.wasm"), "base64");
  writeFileSync(join(wasmOutput, "base64.js"), `export default "${base64}";\n`);
  writeFileSync(
    join(wasmOutput, "base64.d.ts"),
    "declare const base64: string;\nexport default base64;\n",
  );
}
