// Stands in for served.ts in dist/permwidth.html, which carries the module in an element.

/** Defined by the loader in scripts/build/one-file.js. */
declare function unpackElement(id: string): Response;

export const oneFilePageUrl: string | undefined = undefined;

export async function compileWasm(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpackElement("wasm-module").arrayBuffer());
}

/** The document before the page has drawn anything into it. */
const original = document.documentElement.cloneNode(true) as HTMLElement;

/** The text of the one-file page: this one, less the style and the script that its loader unpacked. */
export async function oneFileSource(): Promise<string> {
  for (const unpacked of original.querySelectorAll("[data-unpacked]")) unpacked.remove();
  return `<!doctype html>\n${original.outerHTML}`;
}
