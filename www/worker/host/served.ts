// What the page takes from a web server. one-file.ts stands in for this in dist/permwidth.html.
import wasmUrl from "../../../build/wasm/permwidth_bg.wasm?url";

/** Where the one-file page can be downloaded, or nothing if this is that page. */
export const oneFilePageUrl: string | undefined = "permwidth.html";

export async function compileWasm(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${wasmUrl}.`);
  // Streaming compilation would fail on hosts that give the file another media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

/** The text of the one-file page. */
export async function oneFileSource(): Promise<string> {
  const response = await fetch(oneFilePageUrl ?? "");
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${oneFilePageUrl}`);
  return response.text();
}
