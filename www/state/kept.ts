// Inputs too long for a link. Each is kept once in the browser's database, under a key made from its
// content, and the address holds that key in its place.
import type { Snapshot, Source } from "#wasm";
import { notices } from "./notices";
import { OPENING, type View } from "./view";

/** What is kept in all, in bytes. Past it, those that were used longest ago go first. */
const MOST_BYTES = 2 ** 30;
/** So many stay in memory too, which serves Back and Forward where the browser keeps nothing. */
const MOST_IN_MEMORY = 6;
/**
 * Copying megabytes at once stalls the page, so a longer value becomes a blob, a slice at a time.
 * Shorter ones stay as they are, since a private window may refuse blobs.
 */
const SLICE = 250_000;

const PARTS = ["pi", "sigma", "merges"] as const;
type Content = string | Uint32Array;
type Stored = Content | Blob;

/** Its size in bytes and a 64-bit hash. `crypto.subtle` is missing on pages served over HTTP. */
function keyOf(content: Content): string {
  const bytes = typeof content === "string" ? new TextEncoder().encode(`${content}    `) : content;
  const words = new Uint32Array(bytes.buffer, bytes.byteOffset, Math.floor(bytes.byteLength / 4));
  let [a, b] = [0x9e3779b9, 0x85ebca6b];
  for (let index = 0; index < words.length; index++) {
    a = Math.imul(a ^ (words[index] ?? 0), 0xcc9e2d51);
    a ^= a >>> 15;
    b = Math.imul(b + a, 0x1b873593);
    b ^= b >>> 13;
  }
  return [bytes.byteLength, (a >>> 0).toString(36), (b >>> 0).toString(36)].join("-");
}

async function toStored(whole: Content): Promise<Stored> {
  if (whole.length <= SLICE) return whole;
  const parts: Blob[] = [];
  for (let from = 0; from < whole.length; ) {
    // The two halves of a surrogate pair must stay together.
    const splitsPair =
      typeof whole === "string" && (whole.codePointAt(from + SLICE - 1) ?? 0) > 0xffff;
    const to = from + SLICE + Number(splitsPair);
    parts.push(new Blob([whole.slice(from, to)]));
    from = to;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new Blob(parts);
}

const asText = async (stored: Stored): Promise<string> =>
  stored instanceof Blob ? stored.text() : String(stored);

const asNumbers = async (stored: Stored): Promise<Uint32Array> =>
  stored instanceof Blob ? new Uint32Array(await stored.arrayBuffer()) : (stored as Uint32Array);

/** The result of `act`'s request, once all that it did has been written. */
async function inDatabase<T>(
  name: string,
  act: (table: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(name);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore("inputs").createIndex("used", "used");
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction("inputs", "readwrite");
    const request = act(transaction.objectStore("inputs"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

const DATABASE = "permwidth-kept";

interface Entry {
  content: Stored;
  /** When a page last stored or opened it. */
  used: number;
}

const read = (key: string): Promise<Entry | undefined> =>
  inDatabase(DATABASE, (table) => table.get(key));

async function write(key: string, content: Content): Promise<void> {
  const stored = (await read(key))?.content ?? (await toStored(content));
  await inDatabase(DATABASE, (table) => {
    table.put({ content: stored, used: Date.now() } satisfies Entry, key);
    const oldestFirst = table.index("used").getAllKeys();
    oldestFirst.onsuccess = () => {
      let bytes = 0;
      for (const other of oldestFirst.result.toReversed()) {
        bytes += Number.parseInt(String(other), 10);
        if (bytes > MOST_BYTES) table.delete(other);
      }
    };
    return oldestFirst;
  });
}

const NOT_KEPT =
  "its input was too long for a link, and this browser does not have it. Export → Save the run makes a file to pass on";

class Kept {
  private readonly inMemory = new Map<string, Content>();
  private readonly keys = new WeakMap<Source | Uint32Array, string>();
  private writing = 0;

  /** Whether a reload now would lose an input. */
  get isWriting(): boolean {
    return this.writing > 0;
  }

  /** `snapshot`, with a key in place of each part that is longer than `most`. */
  shorten(snapshot: Snapshot, most: number): Snapshot {
    const short = { ...snapshot, extra: [...snapshot.extra] };
    for (const name of PARTS) {
      const part = snapshot[name];
      if (!part || ("text" in part ? part.text : part).length <= most) continue;
      short.extra.push([`${name}-kept`, this.keep(part)]);
      if (name === "merges") short.merges = undefined;
      else short[name] = { ...(part as Source), text: "" };
    }
    return short;
  }

  /** The inverse of `shorten`. */
  async restore(short: Snapshot): Promise<Snapshot> {
    const whole = { ...short };
    for (const name of PARTS) {
      const key = short.extra.findLast(([other]) => other === `${name}-kept`)?.[1];
      if (key === undefined) continue;
      const stored = this.inMemory.get(key) ?? (await read(key).catch(() => undefined))?.content;
      if (stored === undefined) throw new Error(NOT_KEPT);
      whole.extra = whole.extra.filter(([other]) => other !== `${name}-kept`);
      if (name === "merges") whole.merges = await asNumbers(stored);
      else whole[name] = { text: await asText(stored), options: short[name]?.options ?? "" };
    }
    return whole;
  }

  private keep(part: Source | Uint32Array): string {
    const content = "text" in part ? part.text : part;
    const key = this.keys.get(part) ?? keyOf(content);
    this.keys.set(part, key);
    // A map keeps the order of insertion, so deleting and setting makes the key its newest.
    if (!this.inMemory.delete(key)) this.store(key, content);
    this.inMemory.set(key, content);
    for (const old of [...this.inMemory.keys()].slice(0, -MOST_IN_MEMORY))
      this.inMemory.delete(old);
    return key;
  }

  private store(key: string, content: Content): void {
    this.writing++;
    write(key, content)
      .catch(() =>
        notices.error(
          "This input is too long for a link, and the browser would not keep it, so a reload will lose it. Export → Save the run writes it to a file.",
        ),
      )
      .finally(() => this.writing--);
  }
}

export const kept = new Kept();

/** What release f61d421 put in a history entry. Its database has π, σ and the merges under `key`. */
interface Ticket {
  key: string;
  rest: Partial<View>;
}

export function isTicket(held: unknown): held is Ticket {
  return typeof held === "object" && held !== null && "key" in held && "rest" in held;
}

export async function redeem({ key, rest }: Ticket): Promise<View> {
  type OldSource = { text: Stored; options: string };
  const old: { pi: OldSource; sigma: OldSource; merges?: Stored } | undefined = await inDatabase(
    "permwidth",
    (table) => table.get(key),
  );
  if (!old) throw new Error(NOT_KEPT);
  const load = async ({ text, options }: OldSource): Promise<Source> => ({
    text: await asText(text),
    options,
  });
  const merges = old.merges && (await asNumbers(old.merges));
  return {
    ...OPENING,
    ...rest,
    pi: await load(old.pi),
    sigma: await load(old.sigma),
    merges: merges || undefined,
  };
}
