// A still with its key and its words, laid out to leave the page: as a figure, a slide or a strip.
import { SLIDE } from "../picture/back-ends/beamer";
import { distinctKeys, keyScene, lengthOf } from "../picture/key";
import { patternScene } from "../picture/pattern";
import { keysOf, MARGIN, plotScene } from "../picture/plot";
import { placed, type Scene, type Shape } from "../picture/scene";
import { paragraph } from "../picture/typeface";
import { say, strong, type Words } from "../picture/words";
import type { Still } from "./story";

export interface Dress {
  /** Multiplies type and strokes. */
  scale: number;
  hasWords: boolean;
  /** The lecturer's own words for it. */
  caption?: string | undefined;
}

const INSET_SIDE = 104;

/** Scenes one beneath the other, with a gap between those that are not empty. */
function stacked(parts: readonly (Scene | false | undefined)[], gap: number): Scene {
  const shapes: Shape[] = [];
  let [width, y] = [0, 0];
  for (const part of parts) {
    if (!part || part.height === 0) continue;
    shapes.push(placed(part, 0, y));
    [width, y] = [Math.max(width, part.width), y + part.height + gap];
  }
  return { width, height: Math.max(0, y - gap), shapes };
}

function beside(left: Scene, right: Scene, gap: number): Scene {
  const shapes = [placed(left, 0, 0), placed(right, left.width + gap, 0)];
  return {
    width: left.width + gap + right.width,
    height: Math.max(left.height, right.height),
    shapes,
  };
}

function set(...args: Parameters<typeof paragraph>): Scene {
  const shape = paragraph(...args);
  return { width: shape.width, height: shape.height, shapes: [shape] };
}

/** A caption is anyone's text, so a word of it may be longer than any line. */
function captionWords(caption: string): Words {
  return strong(caption.replace(/\s+/g, " ").replace(/\S{24}(?=\S)/gu, "$& "));
}

/** The heading, the sentence in type of this size, and the note. */
function wordsScene({ heading, words, note }: Still, width: number, size: number): Scene {
  const small = Math.max(0.7 * size, Math.min(size, 12));
  const parts = [
    set(strong(heading), width, small, "muted"),
    set(words, width, size, "ink"),
    note && set(note, width, small, "muted"),
  ];
  return stacked(parts, size * 0.35);
}

/** What stands beneath a plot, in a column of this width. */
function footOf(still: Still, width: number, { scale, hasWords }: Dress): Scene {
  const gap = 10 * scale;
  const key = (room: number): Scene => keyScene(keysOf(still.picture), room, scale);
  const words = (room: number): Scene | false => hasWords && wordsScene(still, room, 17 * scale);
  if (!still.inset) return stacked([key(width), words(width)], gap);
  const inset = patternScene(still.inset, INSET_SIDE * scale);
  const rest = width - inset.width - gap;
  const said = words(rest);
  return said
    ? stacked([key(width), beside(said, inset, gap)], gap)
    : beside(key(rest), inset, gap);
}

/** The plot, with all else beneath it. `motion` is how far the still's motion has got. */
export function figureScene(still: Still, side: number, dress: Dress, motion = 1): Scene {
  const { scale } = dress;
  const [margin, gap] = [MARGIN * scale, 6 * scale];
  const room = side - margin - gap;
  const caption = dress.caption
    ? set(captionWords(dress.caption), room, 17 * scale, "ink")
    : undefined;
  const foot = stacked([footOf(still, room, dress), caption], 10 * scale);
  const plot = plotScene(still.picture, side, scale, { motion });
  return {
    width: side + gap,
    height: side + foot.height + 3 * gap,
    shapes: [placed(plot, 0, gap), placed(foot, margin, side + 2 * gap)],
  };
}

/** The sizes of type that a slide's sentence is tried in. */
const SLIDE_SIZES = [30, 27, 24, 22, 20, 18, 16, 14, 12];

/** The plot, as tall as the slide, and beside it all else, in the largest type that fits. */
export function slideScene(still: Still, title: string, dress: Dress): Scene {
  const { scale, hasWords, caption } = dress;
  const side = SLIDE.height;
  const [left, top, gap] = [side + 30, 4 * scale, 22];
  const width = SLIDE.width - left - 4;
  const columnIn = (size: number): [upper: Scene, key: Scene] => {
    const shrink = Math.min(1, size / 24);
    const parts = [
      set(captionWords(caption || title), width, (caption ? 26 : 19) * shrink, "ink"),
      hasWords && wordsScene(still, width, size),
    ];
    const [keys, keyScale] = [keysOf(still.picture), 1.3 * shrink];
    const inset = still.inset && patternScene(still.inset, 140 * shrink);
    // σ stands beside the key, which leaves the words more room, unless the key is too wide for that.
    const room = width - (inset?.width ?? 0) - gap;
    const foot =
      inset && keys.every((key) => lengthOf(key, keyScale) <= room)
        ? beside(inset, keyScene(keys, room, keyScale), gap)
        : stacked([inset, keyScene(keys, width, keyScale)], gap);
    return [stacked(parts, gap * shrink), foot];
  };
  const fits = ([upper, key]: [Scene, Scene]): boolean =>
    top + upper.height + gap + key.height <= side && upper.width <= width;
  const size = SLIDE_SIZES.find((tried) => fits(columnIn(tried))) ?? 10;
  const [upper, key] = columnIn(size);
  const plot = plotScene(still.picture, side, scale);
  return {
    ...SLIDE,
    shapes: [placed(plot, 0, 0), placed(upper, left, top), placed(key, left, side - key.height)],
  };
}

/** A slide that has no picture. */
export function wordsOnlyScene(caption: string, note = ""): Scene {
  const width = SLIDE.width * 0.8;
  const words = stacked(
    [set(captionWords(caption), width, 30, "ink"), set(say`${note}`, width, 20, "muted")],
    16,
  );
  return {
    ...SLIDE,
    shapes: [placed(words, SLIDE.width * 0.1, Math.max(0, SLIDE.height - words.height) / 2)],
  };
}

export const STRIP_SIDE = 280;
const STRIP_SCALE = 0.8;

/** Rows of about equal length, and wider than they are tall. */
function columnsFor(count: number): number {
  const most = count <= 5 ? 5 : count <= 16 ? 4 : count <= 36 ? 6 : 8;
  return Math.ceil(count / Math.ceil(count / most));
}

/** Stills side by side, as in the paper's Figure 1, above one key for all of them. */
export function stripScene(stills: readonly Still[], hasWords: boolean): Scene {
  const [margin, gap] = [MARGIN * STRIP_SCALE, 14];
  const width = STRIP_SIDE - margin;
  const frames = stills.map((still): Scene => {
    const words = hasWords
      ? wordsScene(still, width, 14)
      : set(strong(still.heading), width, 14, "ink");
    const foot = stacked([words, still.inset && patternScene(still.inset, 84)], 6);
    const shapes = [
      ...plotScene(still.picture, STRIP_SIDE, STRIP_SCALE).shapes,
      placed(foot, margin, STRIP_SIDE + 2),
    ];
    return { width: STRIP_SIDE, height: STRIP_SIDE + 2 + foot.height, shapes };
  });
  const columns = columnsFor(frames.length);
  const rows = Array.from({ length: Math.ceil(frames.length / columns) }, (_, row) =>
    frames.slice(row * columns, (row + 1) * columns).reduce((all, next) => beside(all, next, gap)),
  );
  const grid = stacked(rows, 1.5 * gap);
  const keys = distinctKeys(stills.flatMap(({ picture }) => keysOf(picture)));
  const key = keyScene(keys, grid.width - margin, 1);
  return {
    width: grid.width + gap,
    height: grid.height + key.height + 2.5 * gap,
    shapes: [placed(grid, 0, gap / 2), placed(key, margin, grid.height + 2 * gap)],
  };
}
