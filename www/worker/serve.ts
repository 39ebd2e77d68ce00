// What a worker does: it answers one request at a time, and holds at most one recording.
import * as wasm from "#wasm";
import type { Reply, Request } from "./protocol";

export function server(): (request: Request) => Reply {
  let memory: WebAssembly.Memory | undefined;
  let recording: wasm.Recording | undefined;

  function serve(request: Request): unknown {
    switch (request.kind) {
      case "start":
        memory = wasm.initSync({ module: request.module }).memory;
        return undefined;
      case "call":
        return Reflect.apply(Reflect.get(wasm, request.name), undefined, request.args);
      case "record":
        recording = new wasm.Recording(request.text, request.plan);
        return recording.summary();
      case "ask":
        return recording && Reflect.apply(recording[request.name], recording, request.args);
      case "forget":
        recording?.free();
        recording = undefined;
        return undefined;
    }
  }

  const memoryBytes = (): number => memory?.buffer.byteLength ?? 0;
  return (request) => {
    try {
      return { kind: "done", value: serve(request), memoryBytes: memoryBytes() };
    } catch (error) {
      // Rust refuses with a plain Error. A trap, or memory running out, throws a subclass.
      const refused = error instanceof Error && error.constructor === Error;
      return refused
        ? { kind: "refused", message: error.message, memoryBytes: memoryBytes() }
        : { kind: "crashed", message: String(error) };
    }
  };
}
