// Inputs too long for a link. They are kept in the browser's database, and their entry in the
// history holds a ticket for them, so that Back, Forward and a reload all find them.
import { notices } from "./notices";
import { OPENING, type State } from "./state";

/** How many one page keeps, for Back and Forward. */
const MOST_PER_PAGE = 4;
/** How many the browser keeps for all pages together. The oldest go first. */
const MOST_IN_ALL = 12;
const TABLE = "inputs";

/** The parts of a state that can be long. They change far less often than the step does. */
type Bulk = Pick<State, "pi" | "sigma" | "merges">;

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
      (await inTable<Bulk | undefined>((table) => table.get(key)).catch(() => undefined));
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
    await inTable((table) => {
      for (const old of dropped) table.delete(old);
      const listing = table.getAllKeys();
      listing.onsuccess = () => {
        const others = listing.result.filter((other) => other !== key);
        for (const old of others.slice(0, 1 - MOST_IN_ALL)) table.delete(old);
      };
      return table.put(bulk, key);
    });
  }
}

export const kept = new Kept();
