import { effect, signal } from "@preact/signals";
import { compute } from "../worker/pool";
import { inputs, pi, sigma } from "./inputs";
import { isTicket, kept } from "./kept";
import { fromSnapshot, linkOf } from "./link";
import { notices } from "./notices";
import type { State } from "./state";
import { store } from "./store";

/** Browsers throttle changes of address. */
const WRITE_DELAY_MS = 250;

/** On a fresh page a bad text may go in its box to be mended, but it must not replace work. */
async function checkReadable(found: State): Promise<void> {
  for (const input of [pi, sigma]) {
    const reading = await input.read(found[input.key]);
    if (reading?.kind === "refused") throw new Error(reading.refusal.error);
  }
}

/** Keeps the address in step with the state. Back and Forward move between inputs. */
class Address {
  /** Keeps the passing states of a gesture out of the address, and so out of Back and Forward. */
  readonly held = signal(false);

  /** The state that the address came from, which need not be written back. */
  private opened: State | undefined;
  private written: { pi: unknown; sigma: unknown } | undefined;
  private navigations = 0;

  /** Opens the address the page was loaded with, and from then on mirrors the state in it. */
  async start(): Promise<void> {
    await this.openCurrent();
    addEventListener("popstate", () => this.openCurrent());
    effect(() => this.mirror());
  }

  private async openCurrent(): Promise<void> {
    const navigation = ++this.navigations;
    try {
      const ticket: unknown = history.state;
      const found = isTicket(ticket)
        ? await kept.find(ticket)
        : fromSnapshot(await compute("readLink", [location.hash.slice(1)]));
      if (navigation > 1 && !isTicket(ticket)) await checkReadable(found);
      if (navigation !== this.navigations) return;
      this.written = undefined;
      store.update(found);
      this.opened = store.own.peek();
    } catch (error) {
      this.opened = store.own.peek();
      notices.report("This address cannot be opened", error);
    }
  }

  /** Does nothing if the address has been left since `navigation`. */
  private async write(now: State, navigation: number): Promise<void> {
    const link = await linkOf(now);
    const latest = store.own.peek();
    if (navigation !== this.navigations || now.pi !== latest.pi || now.sigma !== latest.sigma)
      return;
    const values = { pi: pi.text.peek(), sigma: sigma.patterns.peek() };
    const isNew = values.pi !== this.written?.pi || values.sigma !== this.written?.sigma;
    this.written = values;
    const ticket = link === undefined ? kept.keep(now, !isNew && history.state) : null;
    // Only a new π or σ makes an entry in the history. A step or a setting replaces the last.
    history[isNew ? "pushState" : "replaceState"](ticket, "", `#${link ?? ""}`);
  }

  private mirror(): (() => void) | undefined {
    const now = store.own.value;
    if (this.held.value || !inputs.settled.value || inputs.refused.value) return undefined;
    this.written ??= { pi: pi.text.peek(), sigma: sigma.patterns.peek() };
    if (now === this.opened) return undefined;
    const navigation = this.navigations;
    const timer = setTimeout(() => {
      this.write(now, navigation).catch((error) =>
        notices.report("The link could not be written", error),
      );
    }, WRITE_DELAY_MS);
    return () => clearTimeout(timer);
  }
}

export const address = new Address();
