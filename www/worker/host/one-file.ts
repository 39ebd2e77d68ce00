// Stands in for served.ts in dist/permwidth.html, which carries the module as gzipped base64.

export const oneFilePageUrl: string | undefined = undefined;

export async function compileWasm(): Promise<WebAssembly.Module> {
  const text = atob(document.getElementById("wasm-module")?.textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

/** The document before the page has drawn anything into it. */
const original = document.documentElement.cloneNode(true) as HTMLElement;

/** The text of the one-file page: this one, less the style and the script that its loader unpacked. */
export async function oneFileSource(): Promise<string> {
  for (const unpacked of original.querySelectorAll("[data-unpacked]")) unpacked.remove();
  return `<!doctype html>\n${original.outerHTML}`;
}
