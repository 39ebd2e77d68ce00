// A deck leaves as a link, a JSON file, a Beamer file or an offline page. Each says how it went.

import { oneFileSource } from "#host";
import { writeBeamer } from "../../picture/back-ends/beamer";
import { series } from "../../picture/format";
import { PALETTES } from "../../picture/palette";
import { type Deck, packDeck, writeDeck } from "../../state/deck";
import { addressOf, copy, download } from "../../state/deliver";
import { CARRIED } from "../../ui/lecture";
import { drawDeck } from "./slides";

type WayOut = (deck: Deck, say: (progress: string) => void) => Promise<string>;

function save({ title }: Deck, text: string, extension: string): string {
  const stem = title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const name = `${stem || "lecture"}.${extension}`;
  download(text, name);
  return `Saved as ${name}.`;
}

async function asLink(deck: Deck): Promise<string> {
  const address = packDeck(deck).then((packed) => {
    if (!packed) throw new Error("this deck is too long for a link, but a file holds all of it");
    return addressOf(`deck=${packed}`);
  });
  await copy(address);
  return "Link copied. It opens on the first slide.";
}

const asBeamer: WayOut = async (deck, say) => {
  const { frames, bad } = await drawDeck(deck, (index) =>
    say(`Drawing slide ${index + 1} of ${deck.slides.length}…`),
  );
  const saved = save(deck, writeBeamer(frames, PALETTES.light, deck.title), "tex");
  return bad.length > 0 ? `${saved} It has no picture for slide ${series(bad)}.` : saved;
};

async function asPage(deck: Deck): Promise<string> {
  const page = new DOMParser().parseFromString(await oneFileSource(), "text/html");
  page.getElementById(CARRIED)?.remove();
  // With no `<` in it, no caption can end the element.
  const textContent = writeDeck(deck).replaceAll("<", "\\u003c");
  page.head.append(
    Object.assign(page.createElement("script"), {
      id: CARRIED,
      type: "application/json",
      textContent,
    }),
  );
  page.title = deck.title;
  return save(deck, `<!doctype html>\n${page.documentElement.outerHTML}`, "html");
}

export const WAYS_OUT: readonly (readonly [string, WayOut])[] = [
  ["Copy link", asLink],
  ["JSON file", async (deck) => save(deck, writeDeck(deck), "json")],
  ["Beamer file", asBeamer],
  ["Offline page", asPage],
];
