// Inputs too long for a link. They are kept in the browser's database, and their entry in the
// history holds a ticket for them, so that Back, Forward and a reload all find them.
import type { Source } from "#wasm";
import { notices } from "./notices";
import { OPENING, type State } from "./state";

/** How many one page keeps, for Back and Forward. */
const MOST_PER_PAGE = 4;
/** How many the browser keeps for all pages together. The oldest go first. */
const MOST_IN_ALL = 12;
const TABLE = "inputs";
/**
 * Copying megabytes at once stalls the page, so a longer value becomes a blob, a slice at a time.
 * Shorter ones stay as they are, since a private window may refuse blobs.
 */
const SLICE = 250_000;

/** The parts of a state that can be long. They change far less often than the step does. */
type Bulk = Pick<State, "pi" | "sigma" | "merges">;

type StoredSource = Omit<Source, "text"> & { text: string | Blob };

interface StoredBulk {
  pi: StoredSource;
  sigma: StoredSource;
  merges: Uint32Array | Blob | undefined;
}

async function blobOf(whole: string | Uint32Array): Promise<Blob> {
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

async function toStored({ pi, sigma, merges }: Bulk): Promise<StoredBulk> {
  const store = async (source: Source): Promise<StoredSource> =>
    source.text.length > SLICE ? { ...source, text: await blobOf(source.text) } : source;
  return {
    pi: await store(pi),
    sigma: await store(sigma),
    merges: merges && merges.length > SLICE ? await blobOf(merges) : merges,
  };
}

async function fromStored({ pi, sigma, merges }: StoredBulk): Promise<Bulk> {
  const load = async ({ text, ...rest }: StoredSource): Promise<Source> => ({
    ...rest,
    text: text instanceof Blob ? await text.text() : text,
  });
  return {
    pi: await load(pi),
    sigma: await load(sigma),
    merges: merges instanceof Blob ? new Uint32Array(await merges.arrayBuffer()) : merges,
  };
}

interface Ticket {
  /** Keys sort by age. */
  key: string;
  rest: Omit<State, keyof Bulk>;
}

export function isTicket(held: unknown): held is Ticket {
  return typeof held === "object" && held !== null && "key" in held && "rest" in held;
}

/** The result of `act`'s request, once all that it did has been written. */
async function inTable<T>(act: (table: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open("permwidth");
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(TABLE, "readwrite");
    const request = act(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

function warn(): void {
  notices.error(
    "This input is too long for a link, and the browser would not keep it, so a reload will lose it. Export → Save the run writes it to a file.",
  );
}

class Kept {
  /** This page's own, which still serve Back and Forward where the browser keeps nothing. */
  private readonly inMemory = new Map<string, Bulk>();

  /** A ticket for `state`. It takes the place of what `replaced` stands for, if that is one. */
  keep({ pi, sigma, merges, ...rest }: State, replaced: unknown): Ticket {
    const key = isTicket(replaced) ? replaced.key : `${Date.now()} ${Math.random()}`;
    const old = this.inMemory.get(key);
    if (old?.pi !== pi || old.sigma !== sigma || old.merges !== merges)
      this.write(key, { pi, sigma, merges }).catch(warn);
    return { key, rest };
  }

  async find({ key, rest }: Ticket): Promise<State> {
    const bulk =
      this.inMemory.get(key) ??
      (await inTable<StoredBulk | undefined>((table) => table.get(key))
        .then((stored) => stored && fromStored(stored))
        .catch(() => undefined));
    if (!bulk)
      throw new Error("its input was too long for a link, and the browser has not kept it");
    this.inMemory.set(key, bulk);
    return { ...OPENING, ...rest, ...bulk };
  }

  private async write(key: string, bulk: Bulk): Promise<void> {
    // A map keeps the order of insertion, so this makes the key its newest.
    this.inMemory.delete(key);
    this.inMemory.set(key, bulk);
    const dropped = [...this.inMemory.keys()].slice(0, -MOST_PER_PAGE);
    for (const old of dropped) this.inMemory.delete(old);
    for (const old of dropped) await inTable((table) => table.delete(old));
    const stored = await toStored(bulk);
    // A newer input may have taken this key in the meantime.
    if (this.inMemory.get(key) !== bulk) return;
    await inTable((table) => {
      const listing = table.getAllKeys();
      listing.onsuccess = () => {
        const others = listing.result.filter((other) => other !== key);
        for (const old of others.slice(0, 1 - MOST_IN_ALL)) table.delete(old);
      };
      return table.put(stored, key);
    });
  }
}

export const kept = new Kept();
