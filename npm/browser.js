// The module comes as text inside the JavaScript, so a bundler has no second file to lose, and
// nothing is awaited. A top-level `await` cannot be bundled into a classic worker, and a module
// worker drops the messages that arrive while it waits.
import base64 from "../build/wasm/base64.js";
import { initSync } from "../build/wasm/permwidth.js";

const text = atob(base64);
const bytes = new Uint8Array(text.length);
for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
initSync({ module: bytes });

export * from "./api.js";
