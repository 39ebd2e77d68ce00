// Adding the picture on show to the lecture.
import { lectures } from "../../state/lectures";
import { notices } from "../../state/notices";
import { show, store } from "../../ui/page";
import { linkToPassOn } from "../export/pinned";
import { stillOnShow } from "./clicker";

/** The slide that was added last, which a later still of its story can lengthen. */
let latest: { link: string; story: string; still: number } | undefined;

function stretchTo(until: number): void {
  const deck = lectures.deck.peek();
  const slides = deck.slides.slice(0, -1);
  const last = slides.pop();
  if (last) lectures.change({ ...deck, slides: [...slides, { ...last, until }] });
  notices.note(`Slide ${slides.length + 1} now goes on to this step.`);
}

export function addToLecture(edit: () => void): Promise<void> {
  return notices.attempt("Nothing was added", async () => {
    const still = await stillOnShow();
    const [story, written] = [show.story.peek(), await linkToPassOn(store.view.peek())];
    if (written === undefined) throw new Error("this input is too long for a link");
    if (!story || show.error.peek()) throw new Error("there is no picture on show");
    const [deck, link, earlier] = [lectures.deck.peek(), `#${written}`, latest];
    const added = { link, story: story.name + story.title, still };
    const goesOn =
      earlier?.link === deck.slides.at(-1)?.link &&
      earlier?.story === added.story &&
      earlier.still < still;
    const before = notices.shown.peek();
    lectures.change({ ...deck, slides: [...deck.slides, { link, caption: story.title }] });
    latest = added;
    // The browser may just have refused to keep it, which matters more.
    if (notices.shown.peek() !== before) return;
    const stretch = (): void => {
      stretchTo(still);
      latest = earlier;
    };
    notices.note(
      `Added to “${deck.title}” as slide ${deck.slides.length + 1}.`,
      goesOn
        ? { label: "Join it to the slide before", take: stretch }
        : { label: "Caption it", take: edit },
    );
  });
}
