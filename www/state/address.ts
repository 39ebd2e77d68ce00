import { batch, effect, signal, untracked } from "@preact/signals";
import type { Snapshot } from "#wasm";
import { compute } from "../worker/pool";
import type { Inputs } from "./inputs";
import { isTicket, kept, redeem } from "./kept";
import { fromSnapshot, toSnapshot, writeLink } from "./link";
import { notices } from "./notices";
import type { Store } from "./store";
import { AT_ANSWER, type View } from "./view";

/** Browsers throttle changes of address. */
const WRITE_DELAY_MS = 250;
/** Keys that follow each other within this time make one entry in the history. */
const TYPING_MS = 1000;
/**
 * A text or a list of merges longer than this goes straight to the browser's database, with no try
 * at fitting it into the link. For scale, 25,000 points have 139,000 characters.
 */
const SURELY_LONG = 200_000;
/** If the link is still too long, every part longer than this goes to the database too. */
const SURELY_SHORT = 2000;

/**
 * What a history entry of this page's own holds. Writing a link takes a worker and so takes time. A
 * new input is therefore put here at once, until its link has caught up.
 */
interface Entry {
  isOwn: true;
  unwritten?: Snapshot;
}

/** Whether one text is the other with one character more, or with none. */
function isOneKeyApart(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.length - short.length !== 1 || long.length > SURELY_LONG) return a === b;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  return short.slice(at) === long.slice(at + 1);
}

/** Keeps the address in step with the view. Back and Forward move between inputs. */
export class Address {
  /** Keeps the passing states of a gesture out of the address, and so out of Back and Forward. */
  readonly held = signal(false);
  /** The view that the address came from, which need not be written back. */
  private opened: View | undefined;
  /** The view whose input the present entry holds, and when that was typed. */
  private entered: { view: View; time: number } | undefined;
  private navigations = 0;
  private deckAt: ((link: string) => Promise<View | undefined>) | undefined;

  constructor(
    private readonly store: Store,
    private readonly inputs: Inputs,
  ) {}

  /**
   * Opens the address the page was loaded with, and from then on mirrors the view in it. `deckAt`
   * is asked first, in case the link holds a whole deck and not one view.
   */
  async start(deckAt: Address["deckAt"]): Promise<void> {
    this.deckAt = deckAt;
    await this.openCurrent();
    addEventListener("popstate", () => this.openCurrent());
    addEventListener("beforeunload", (event) => kept.isWriting && event.preventDefault());
    effect(() => this.mirror());
  }

  /** Leaves the view on show in the present entry, and has the next one start another. */
  branch(): void {
    this.note("replaceState", this.store.view.peek());
    this.entered = undefined;
  }

  private async find(): Promise<View> {
    const held: unknown = history.state;
    if (isTicket(held)) return fromSnapshot(toSnapshot(await redeem(held)));
    const own = held as Entry | null;
    const slide = own?.unwritten ? undefined : await this.deckAt?.(location.hash.slice(1));
    if (slide) return slide;
    const snapshot = own?.unwritten ?? (await compute("readLink", [location.hash.slice(1)]));
    const found = fromSnapshot(await kept.restore(snapshot));
    // On a fresh load, an unreadable text goes into its box to be mended. But a link that is pasted
    // into an open page must not replace the user's work with one.
    if (this.navigations > 1 && !own) await this.inputs.check(found);
    return found;
  }

  private async openCurrent(): Promise<void> {
    const navigation = ++this.navigations;
    const isWritten = !(history.state as Entry | null)?.unwritten;
    const [found] = await Promise.allSettled([this.find()]);
    if (navigation !== this.navigations) return;
    batch(() => {
      if (found.status === "fulfilled") this.store.open(found.value);
      else notices.report("This address cannot be opened", found.reason);
      const view = this.store.view.peek();
      this.entered = { view, time: -Infinity };
      this.opened = isWritten ? view : undefined;
    });
  }

  private note(how: "pushState" | "replaceState", view: View): void {
    const entry: Entry = { isOwn: true, unwritten: kept.shorten(toSnapshot(view), SURELY_LONG) };
    try {
      history[how](entry, "");
    } catch {
      // Safari refuses very frequent changes to the history. The link is still written a moment later.
    }
  }

  /** Only a new π or σ makes an entry in the history. A step or a setting replaces the last. */
  private enter(view: View): void {
    const { view: old, time = -Infinity } = this.entered ?? {};
    if (view.pi === old?.pi && view.sigma === old.sigma) return;
    const isTyping =
      old !== undefined &&
      performance.now() - time < TYPING_MS &&
      (view.pi === old.pi
        ? isOneKeyApart(view.sigma.text, old.sigma.text)
        : isOneKeyApart(view.pi.text, old.pi.text));
    // Until a typed π has been read, the merges are still those of the one before.
    const sound = this.inputs.pi.isBeingEdited
      ? { ...view, merges: undefined, ...AT_ANSWER }
      : view;
    this.note(isTyping ? "replaceState" : "pushState", sound);
    this.entered = { view, time: performance.now() };
  }

  /** Does nothing if the address has been left since `navigation`, or the view has moved on. */
  private async write(view: View, navigation: number): Promise<void> {
    const whole = toSnapshot(view);
    const link =
      (await writeLink(kept.shorten(whole, SURELY_LONG))) ??
      (await writeLink(kept.shorten(whole, SURELY_SHORT)));
    const latest = this.store.view.peek();
    if (navigation !== this.navigations || view.pi !== latest.pi || view.sigma !== latest.sigma)
      return;
    if (link === undefined) throw new Error("its keys are too long");
    history.replaceState({ isOwn: true } satisfies Entry, "", `#${link}`);
  }

  private mirror(): (() => void) | undefined {
    const view = this.store.view.value;
    if (this.held.value || view === this.opened) return undefined;
    untracked(() => this.enter(view));
    if (!this.inputs.settled.value) return undefined;
    const navigation = this.navigations;
    const write = (): Promise<void> => this.write(view, navigation);
    const timer = setTimeout(
      () => notices.attempt("The link could not be written", write),
      WRITE_DELAY_MS,
    );
    return () => clearTimeout(timer);
  }
}
