// A deck on show. The view's key `slide` says which slide of which deck it was opened from.
import { computed } from "@preact/signals";
import { series } from "../picture/format";
import { type Deck, readDeck, type Slide, unpackDeck } from "../state/deck";
import { lectures } from "../state/lectures";
import { fromSnapshot } from "../state/link";
import { messageOf, notices } from "../state/notices";
import { OPENING, type View, withKeys } from "../state/view";
import { compute } from "../worker/pool";
import { address, inputs, store } from "./page";

/** The id of the element in which an offline page brings its deck. */
export const CARRIED = "deck";

export interface Place {
  id: string;
  deck: Deck;
  index: number;
  slide: Slide;
}

/** Undefined also for a link from elsewhere, whose deck this browser does not have. */
export const place = computed((): Place | undefined => {
  const [id = "", written] = store.key("slide").split(".");
  const [deck, index] = [lectures.all.value.get(id), Number(written) - 1];
  const slide = deck?.slides[index];
  return deck && slide && { id, deck, index, slide };
});

/** Throws what is wrong with the link. */
export async function viewOf({ link }: Pick<Slide, "link">): Promise<View> {
  if (!/[#=]/.test(link)) throw new Error("it has no link");
  const view = fromSnapshot(await compute("readLink", [link]));
  await inputs.check(view);
  // How much of the page is shown is not for a slide to say.
  return withKeys(view, { view: "" });
}

const faults = new Map<string, Promise<string | undefined>>();

export function faultOf(slide: Pick<Slide, "link">): Promise<string | undefined> {
  const known = faults.get(slide.link) ?? viewOf(slide).then(() => undefined, messageOf);
  faults.set(slide.link, known);
  return known;
}

/** A bad slide has its turn too, and is named in place of its picture. */
async function viewAt(id: string, index: number): Promise<View> {
  const slide = lectures.all.peek().get(id)?.slides[index];
  const view = slide ? await viewOf(slide).catch(() => OPENING) : OPENING;
  return slide ? withKeys(view, { slide: `${id}.${index + 1}` }) : view;
}

export async function showSlide(id: string, index: number): Promise<void> {
  store.open(await viewAt(id, index));
}

async function nameBadSlides({ slides }: Deck): Promise<void> {
  const bad: number[] = [];
  for (const [index, slide] of slides.entries()) if (await faultOf(slide)) bad.push(index);
  const cause = slides[bad[0] ?? -1];
  if (!cause) return;
  const which =
    bad.length > 1
      ? `Slides ${series(bad)} cannot be shown. The first`
      : `Slide ${series(bad)} cannot be shown`;
  notices.error(
    `${which}: ${await faultOf(cause)}. Lecture keeps ${bad.length > 1 ? "them" : "it"} for mending.`,
  );
}

/** Adds the deck to those that are kept, and gives its first slide. */
function adopt(deck: Deck): Promise<View> {
  lectures.open(deck);
  if (deck.slides.length === 0) notices.note("This deck has no slides yet.");
  void nameBadSlides(deck);
  return viewAt(lectures.id.peek(), 0);
}

export async function openDeck(deck: Deck): Promise<void> {
  const view = await adopt(deck);
  address.branch();
  store.open(view);
}

/** The first slide of the deck that a link holds, or that the page itself does if it has no link. */
export async function deckAt(link: string): Promise<View | undefined> {
  const packed = /(?:^|&)deck=([^&]*)/.exec(link)?.[1];
  const carried = link === "" ? document.getElementById(CARRIED)?.textContent : undefined;
  if (packed === undefined && !carried) return undefined;
  const view = await adopt(
    packed === undefined ? readDeck(carried ?? "") : await unpackDeck(packed),
  );
  const isPresented = /(?:^|&)view=present(&|$)/.test(link);
  return isPresented ? withKeys(view, { view: "present" }) : view;
}
