// The messages between the page and its workers. Their types come from the wasm crate, so a
// function exported there, or a method of its `Recording`, needs no declaration here.
import type * as wasm from "#wasm";

type Callable = (...args: never[]) => unknown;
type Callables<T> = { [K in keyof T & string as T[K] extends Callable ? K : never]: T[K] };

export type Functions = Omit<Callables<typeof wasm>, "default" | "initSync">;
export type Methods = Omit<Callables<wasm.Recording>, "free">;

export type Request =
  | { kind: "start"; module: WebAssembly.Module }
  | { kind: "call"; name: keyof Functions; args: unknown[] }
  | { kind: "record"; text: Uint32Array; plan: wasm.Plan }
  | { kind: "ask"; name: keyof Methods; args: unknown[] }
  | { kind: "forget" };

export type Reply =
  | { kind: "done"; value: unknown; memoryBytes: number }
  | { kind: "refused"; message: string; memoryBytes: number }
  | { kind: "crashed"; message: string }
  | { kind: "progress"; stage: string }
  | { kind: "interim"; value: unknown };
