// The decks that this browser keeps, each as its file under a key of its own. Opening one adds it to
// them, so that it never replaces another.
import { batch, computed, signal } from "@preact/signals";
import { type Deck, readDeck, writeDeck } from "./deck";
import { notices } from "./notices";

const PREFIX = "permwidth-deck:";
/** Holds the id of the deck that was used last. */
const LATEST = "permwidth-latest-deck";
const MOST_UNDONE = 200;

const EMPTY: Deck = { title: "My lecture", slides: [] };

/** A deck as it was. Undefined is one that was not there. */
interface Version {
  id: string;
  deck: Deck | undefined;
}

/** The browser may refuse its storage, as in a private window. That gives undefined. */
export function unlessRefused<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

function stored(id: string): Deck | undefined {
  return unlessRefused(() => readDeck(localStorage.getItem(PREFIX + id) ?? ""));
}

const newId = (): string => Math.random().toString(36).slice(2, 8);

class Lectures {
  /** The decks, by their ids. */
  readonly all = signal<ReadonlyMap<string, Deck>>(new Map());
  private readonly past = signal<readonly Version[]>([]);
  private readonly future = signal<readonly Version[]>([]);
  /** The field that was typed in last. More typing there is the same step to undo. */
  private typedIn: string | undefined;

  /** The deck that is added to and edited. Until it is changed, it need not exist. */
  readonly id = signal("first");
  readonly deck = computed(() => this.all.value.get(this.id.value) ?? EMPTY);
  readonly canUndo = computed(() => this.past.value.length > 0);
  readonly canRedo = computed(() => this.future.value.length > 0);

  start(): void {
    const keys = unlessRefused(() => Object.keys(localStorage)) ?? [];
    for (const key of keys.sort()) this.load(key);
    this.id.value = unlessRefused(() => localStorage.getItem(LATEST)) ?? this.id.peek();
    addEventListener("storage", ({ key }) => {
      if (!key?.startsWith(PREFIX)) return;
      this.load(key);
      // Undoing here would take back what the other tab has done.
      this.past.value = this.future.value = [];
    });
  }

  choose(id = newId()): void {
    this.id.value = id;
    unlessRefused(() => localStorage.setItem(LATEST, id));
  }

  /** Makes it the present one. If the very same is kept already, that is used. */
  open(deck: Deck): void {
    const file = writeDeck(deck);
    const [same] = [...this.all.peek()].find(([, other]) => writeDeck(other) === file) ?? [];
    this.choose(same);
    if (!same) this.put({ id: this.id.peek(), deck });
  }

  /** Throws past a deck's limits, and then changes nothing. Undefined deletes the deck. */
  change(deck: Deck | undefined, field?: string): void {
    const id = this.id.peek();
    const before = this.put({ id, deck });
    const isTyping = field !== undefined && this.typedIn === id + field && this.canUndo.peek();
    if (!isTyping) this.past.value = [...this.past.peek(), before].slice(-MOST_UNDONE);
    this.future.value = [];
    this.typedIn = field && id + field;
  }

  readonly undo = (): void => this.move(this.past, this.future);
  readonly redo = (): void => this.move(this.future, this.past);

  private move(from: typeof this.past, to: typeof this.past): void {
    const version = from.peek().at(-1);
    if (!version) return;
    this.typedIn = undefined;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.put(version)];
      this.choose(version.id);
    });
  }

  private load(key: string): void {
    const id = key.slice(PREFIX.length);
    if (key.startsWith(PREFIX)) this.remember({ id, deck: stored(id) });
  }

  private remember({ id, deck }: Version): void {
    const kept = new Map(this.all.peek());
    if (deck) kept.set(id, deck);
    else kept.delete(id);
    this.all.value = kept;
  }

  /** Returns what it replaces. */
  private put({ id, deck }: Version): Version {
    const [before, file] = [this.all.peek().get(id), deck && writeDeck(deck)];
    this.remember({ id, deck });
    try {
      if (file) localStorage.setItem(PREFIX + id, file);
      else localStorage.removeItem(PREFIX + id);
    } catch {
      notices.error(
        "The browser would not keep this lecture, so a reload will lose it. Lecture → JSON file saves it.",
      );
    }
    return { id, deck: before };
  }
}

export const lectures = new Lectures();
