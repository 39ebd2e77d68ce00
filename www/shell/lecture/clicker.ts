// PageDown and PageUp lead through a deck that is on show, and R brings its slide back.

import { stillNumber } from "../../story/track";
import { isShortcut } from "../../ui/controls/arrows";
import { place, showSlide } from "../../ui/lecture";
import { decomposition, inputs, player, show } from "../../ui/page";
import { presentation } from "../../ui/presentation";
import { until } from "../export/pinned";
import { inField } from "../present/clicker";

/** A turn waits for the one before, so that none is lost however fast they come. */
let turning: Promise<void> = Promise.resolve();
/** The first still of a slide that has several. It is noted when the clicker first steps in it. */
let began: number | undefined;

function inTurn(act: () => Promise<void>): void {
  turning = turning.then(act, act);
}

/** The number of the still on show, once the story is that of the view. */
export async function stillOnShow(): Promise<number> {
  await until(
    () => inputs.settled.value && !decomposition.recording.pending.value && !show.isLagging.value,
  );
  const track = player.track.peek();
  return track ? stillNumber(track, { step: player.step.peek(), beat: player.beat.peek() }) : 1;
}

function open(id: string, index: number): Promise<void> {
  began = undefined;
  presentation.hasControls.value = false;
  return showSlide(id, index);
}

export function goToSlide(id: string, index: number): void {
  inTurn(() => open(id, index));
}

export function turn(direction: 1 | -1): void {
  inTurn(async () => {
    const now = place.peek();
    if (!now) return;
    const { id, index, deck, slide } = now;
    if (slide.until) {
      const still = await stillOnShow();
      const hasMore =
        direction > 0 ? still < slide.until && !player.atEnd.peek() : still > (began ?? still);
      began ??= still;
      if (hasMore) return player.advance(direction);
    }
    if (!deck.slides[index + direction]) return;
    await open(id, index + direction);
  });
}

export function reset(): void {
  const now = place.peek();
  if (now) goToSlide(now.id, now.index);
}

function onKey(event: KeyboardEvent): void {
  const { key, target } = event;
  const isInDialog = target instanceof Element && target.closest("dialog");
  if (!place.peek() || isInDialog || isShortcut(event)) return;
  if (key === "PageDown" || key === "PageUp") turn(key === "PageDown" ? 1 : -1);
  // In a text box R is a letter, so F2 does the same everywhere.
  else if (key === "F2" || (key.toLowerCase() === "r" && !inField(event))) reset();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

/** It hears each key before the modes do. */
export function startLectureKeys(): void {
  addEventListener("keydown", onKey, { capture: true });
}
