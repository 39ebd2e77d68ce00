// A whole deck as the scenes of Beamer frames.
import type { Scene } from "../../picture/scene";
import type { Deck, Slide } from "../../state/deck";
import { messageOf } from "../../state/notices";
import { offstage } from "../../stories/offstage";
import { wordsOnlyScene } from "../../story/sheet";
import { stretchOf } from "../../story/track";
import { viewOf } from "../../ui/lecture";
import { drawOrder } from "../export/drawings";
import { LARGE_TYPE, MAX_FRAMES } from "../export/exporter";

async function scenesOf(slide: Slide): Promise<Scene[]> {
  return offstage(await viewOf(slide), async ({ story: { value: story }, player, zoom }) => {
    // A list, such as that of the lessons, has no picture.
    if (!story) return [wordsOnlyScene(slide.caption)];
    const moment = { step: player.step.value, beat: player.beat.value };
    const order = {
      subject: "slides",
      story,
      moment,
      moments: stretchOf(story.track, moment, slide.until ?? 0, MAX_FRAMES),
      caption: slide.caption,
      zoom: zoom.value,
      scale: LARGE_TYPE,
      mostFrames: MAX_FRAMES,
      forTex: true,
      hasWords: true,
    } as const;
    return (await drawOrder(order, {})).scenes;
  });
}

/** A frame for each slide, and the indices of those that could only be named. */
export async function drawDeck(
  { slides }: Deck,
  onSlide: (index: number) => void,
): Promise<{ frames: Scene[][]; bad: number[] }> {
  const [frames, bad]: [Scene[][], number[]] = [[], []];
  for (const [index, slide] of slides.entries()) {
    onSlide(index);
    const named = (error: unknown): Scene[] => {
      bad.push(index);
      return [
        wordsOnlyScene(slide.caption, `Slide ${index + 1} cannot be shown: ${messageOf(error)}`),
      ];
    };
    frames.push(await scenesOf(slide).catch(named));
  }
  return { frames, bad };
}
