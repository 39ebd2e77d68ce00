// Each computation gets a worker to itself, so a slow one delays nothing and can be ended.

import type { Plan, RunSummary } from "#wasm";
import { Channel, type Watch } from "./channel";
import type { Functions, Methods, Request } from "./protocol";

/** So many workers are kept for reuse, which is about as many as one change of π sets to work. */
const MAX_IDLE = 4;
/** WebAssembly memory never shrinks: a worker that grew past this is ended, not reused. */
const MAX_IDLE_BYTES = 64 * 2 ** 20;
/** An aborted worker gets this long to finish, since most do so sooner than a new one would start. */
const GRACE_MS = 60;

const idle: Channel[] = [];
let open: (() => Channel) | undefined;

/** Says how a worker is made, and which module it runs. It comes before any computation. */
export function provideWorkers(spawn: () => Worker, module: WebAssembly.Module): void {
  open = () => new Channel(spawn(), module);
}

function acquire(): Channel {
  if (!open) throw new Error("there are no workers yet");
  let channel = idle.pop();
  while (channel && !channel.isOpen) channel = idle.pop();
  return channel ?? open();
}

function release(channel: Channel): void {
  if (channel.isOpen && idle.length < MAX_IDLE && channel.memoryBytes < MAX_IDLE_BYTES) {
    idle.push(channel);
  } else {
    channel.close();
  }
}

/** A worker at work hears no message, so the only way to abort it is to end it. */
async function sendOrEnd(channel: Channel, request: Request, watch: Watch): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const end = (): void => {
    timer = setTimeout(() => channel.close(), GRACE_MS);
  };
  watch.signal?.addEventListener("abort", end);
  try {
    const value = await channel.send(request, watch);
    watch.signal?.throwIfAborted();
    return value;
  } finally {
    watch.signal?.removeEventListener("abort", end);
    clearTimeout(timer);
  }
}

/** Calls a function of the wasm crate in a worker. */
export async function compute<K extends keyof Functions>(
  name: K,
  args: Parameters<Functions[K]>,
  watch: Watch = {},
): Promise<ReturnType<Functions[K]>> {
  const channel = acquire();
  try {
    const value = await sendOrEnd(channel, { kind: "call", name, args }, watch);
    return value as ReturnType<Functions[K]>;
  } finally {
    release(channel);
  }
}

/** A recorded run, which keeps its worker until it is closed. */
export interface RecordedRun extends RunSummary {
  text: Uint32Array;
  /** Calls a method of the wasm crate's `Recording`. */
  ask<K extends keyof Methods>(
    name: K,
    args: Parameters<Methods[K]>,
    watch?: Watch,
  ): Promise<ReturnType<Methods[K]>>;
  close(): void;
}

/** Carries out `plan` in a worker, which then serves the frames of that run. */
export async function record(
  text: Uint32Array,
  plan: Plan,
  watch: Watch = {},
): Promise<RecordedRun> {
  const channel = acquire();
  let closed = false;
  const close = (): void => {
    if (closed) return;
    closed = true;
    const done = (): void => release(channel);
    channel.send({ kind: "forget" }).then(done, done);
  };
  const ask = (name: keyof Methods, args: unknown[], watch?: Watch): Promise<unknown> =>
    closed
      ? Promise.reject(new DOMException("The run was closed.", "AbortError"))
      : channel.send({ kind: "ask", name, args }, watch);
  try {
    const summary = await sendOrEnd(channel, { kind: "record", text, plan }, watch);
    return { ...(summary as RunSummary), text, ask: ask as RecordedRun["ask"], close };
  } catch (error) {
    close();
    throw error;
  }
}

/** A run so short that it is recorded anew for each question. It holds no worker, so needs no closing. */
export async function recordBriefly(text: Uint32Array, plan: Plan): Promise<RecordedRun> {
  const first = await record(text, plan);
  first.close();
  const ask: RecordedRun["ask"] = async (name, args, watch) => {
    const again = await record(text, plan, watch);
    return again.ask(name, args, watch).finally(again.close);
  };
  return { ...first, ask };
}
