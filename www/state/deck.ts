// A deck: a list of links with captions, as a file and as a link of its own.
import { number } from "../picture/format";

export interface Slide {
  /** A view, as the part of its address from `#`. A whole address does as well. */
  link: string;
  caption: string;
  /** The last still of its story that the slide goes on to, counted from 1. Without it, it is one still. */
  until?: number | undefined;
}

export interface Deck {
  title: string;
  slides: readonly Slide[];
}

const FORMAT = "permwidth-deck";
const VERSION = 1;
const MOST_SLIDES = 5000;
export const MOST_BYTES = 4 * 2 ** 20;
/** As for any link. */
const LONGEST_LINK = 64_000;
const TOO_LARGE = "a deck may have up to 4 MiB";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** What should have been text is kept as it was written, so that it can be mended. */
const textOf = (value: unknown): string =>
  typeof value === "string" ? value : (JSON.stringify(value) ?? "");

function slideOf(written: unknown): Slide {
  if (!isRecord(written)) return { link: textOf(written), caption: "" };
  const { link, caption, until } = written;
  const isStill = typeof until === "number" && Number.isSafeInteger(until) && until > 0;
  return {
    ...written,
    link: textOf(link),
    caption: textOf(caption),
    until: isStill ? until : undefined,
  };
}

/** Whether a file that begins so is meant as a deck, damaged or not. */
export const looksLikeDeck = (text: string): boolean =>
  /^\s*\{/.test(text) && text.includes(`"${FORMAT}"`);

/** A bad slide is no reason to refuse the deck. */
export function readDeck(text: string, bytes = text.length): Deck {
  if (bytes > MOST_BYTES) throw new Error(TOO_LARGE);
  const { format, version, title, slides } = JSON.parse(text) ?? {};
  if (format !== FORMAT) throw new Error("it is not a deck");
  if (typeof version === "number" && version > VERSION)
    throw new Error(`the deck has version ${version}; open it with a newer permwidth`);
  if (version !== VERSION) throw new Error(`a deck's "version" must be ${VERSION}`);
  if (!Array.isArray(slides)) throw new Error(`a deck's "slides" must be a list`);
  return checked({ title: textOf(title), slides: slides.slice(0, MOST_SLIDES + 1).map(slideOf) });
}

function checked(deck: Deck): Deck {
  if (deck.slides.length > MOST_SLIDES)
    throw new Error(`a deck may have up to ${number(MOST_SLIDES)} slides`);
  return deck;
}

/** It writes nothing that could not be read again. */
export function writeDeck(deck: Deck): string {
  const { title, slides } = checked(deck);
  const head = JSON.stringify({ format: FORMAT, version: VERSION, title }).slice(0, -1);
  const text = `${head},"slides":[\n${slides.map((slide) => JSON.stringify(slide)).join(",\n")}\n]}\n`;
  if (new Blob([text]).size > MOST_BYTES) throw new Error(TOO_LARGE);
  return text;
}

/** The value of the key `deck`: the file, gzipped, in base64 for addresses. Undefined if too long. */
export async function packDeck(deck: Deck): Promise<string | undefined> {
  const packed = new Blob([writeDeck(deck)]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  if ((bytes.length * 4) / 3 > LONGEST_LINK) return undefined;
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function unpackDeck(packed: string): Promise<Deck> {
  let size = 0;
  // A short link can unpack to a great deal, so that is stopped on the way.
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, onward) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error(TOO_LARGE);
      onward.enqueue(chunk);
    },
  });
  const unpack = async (): Promise<string> => {
    const text = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = new Blob([Uint8Array.from(text, (character) => character.charCodeAt(0))]);
    return new Response(
      bytes.stream().pipeThrough(new DecompressionStream("gzip")).pipeThrough(limited),
    ).text();
  };
  const text = await unpack().catch(() => {
    throw new Error(size > MOST_BYTES ? TOO_LARGE : "its deck is damaged, or cut short");
  });
  return readDeck(text);
}
