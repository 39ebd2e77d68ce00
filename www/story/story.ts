// A story turns a view into numbered stills. The screen and every export draw stills, and cannot
// tell which story they come from.
import type { Viewport } from "#wasm";
import type { Marks, Picture, Pointed } from "../picture/mark";
import type { PatternPicture } from "../picture/pattern";
import { plainText, type Words } from "../picture/words";
import type { Watch } from "../worker/channel";
import { evenTrack, type Moment, type Track } from "./track";

/** Something that the viewer can do from a still. */
export interface Offer {
  label: string;
  take(): unknown;
}

/** A number that the viewer can set, on which the picture depends. */
export interface Dial {
  label: string;
  value: number;
  min: number;
  max: number;
  /** What its values are called, from `min` on, if they are no amounts. */
  names?: readonly string[] | undefined;
  set(value: number): void;
}

/** Marks that the viewer can switch on and off. */
export interface Layer {
  name: string;
  label: string;
  isOn: boolean;
  isOnByDefault: boolean;
}

/** A small plot of σ that illustrates the words. It may be pressed, to put it in the picture. */
export interface Tile {
  pattern: PatternPicture;
  /** Its text alternative. */
  name: string;
  caption?: Words;
  isChosen?: boolean;
  choose?(): void;
}

/** Further detail on a still, for those who have asked for it. */
export interface Exhibit {
  caption: Words;
  /** Tiles in one group belong together. */
  groups: Tile[][];
}

/** One picture, and the one thing that it says. */
export interface Still {
  picture: Picture;
  /** Where it stands in its story: "Merge 4 of 7". */
  heading: string;
  /** A word or two, under its thumbnail. */
  label: string;
  words: Words;
  /** What is worth saying besides, in smaller type. */
  note?: Words | undefined;
  /** The pattern that the words speak of. */
  inset?: PatternPicture | undefined;
  /** Its place among motions, if its marks move into place when it follows the one before. */
  motion?: number | undefined;

  // The rest is for a viewer who can point and press.
  /** Says what can be pressed. An export, in which nothing can, leaves it out. */
  invitation?: string | undefined;
  dials?: readonly Dial[];
  layers?: readonly Layer[];
  offers?: readonly (Offer | false | undefined)[];
  exhibits?: readonly Exhibit[];
  press?: ((at: Pointed) => void) | undefined;
}

/** What a part of a story draws and says, before that is put into a still. */
export interface Showing extends Pick<Still, "words" | "note" | "inset" | "exhibits"> {
  marks: Marks;
}

/** How a still is wanted. */
export interface Shot {
  /** The viewer's choice of what is in view. Without one, the story chooses. */
  zoom: Viewport | undefined;
  /** The side of its density rasters. */
  cells: number;
}

export interface Story {
  title: string;
  /** The part of its files' names before `step-3` or `slides`. */
  name: string;
  /** The length of the permutation that can be zoomed into, if there is one. */
  length?: number | undefined;
  /** Whether its stills can each look at their own subject, when the key `zoom` asks for that. */
  follows?: boolean;
  track: Track;
  /** Where the view is in it. It may lie past the track's end, which then is shown. */
  moment(): Moment;
  /** Writes a moment into the view. */
  goTo(moment: Moment): void;
  /** It is asked again when a signal that it read before its first `await` changes. */
  still(moment: Moment, shot: Shot, watch: Watch): Promise<Still>;
}

/** The part of a story that has one still, and so nowhere to go. */
export const ONE_STILL: Pick<Story, "track" | "moment" | "goTo"> = {
  track: evenTrack(0),
  moment: () => ({ step: 0, beat: undefined }),
  goTo: () => undefined,
};

/** About 260 words a minute, after a glance at the picture. */
const WORD_SECONDS = 0.21;
const GLANCE_SECONDS = 0.6;

export function readingSeconds({ words, note }: Still): number {
  return GLANCE_SECONDS + WORD_SECONDS * plainText([words, " ", note]).trim().split(/\s+/).length;
}
