// A mark of evidence: shapes for the plot, together with their key.
import { type Figure, NO_LAYERS, type Overlay } from "../figure";
import type { Key } from "../key";
import { overlaps, tagger } from "../marks/tags";
import type { Projection } from "../projection";
import type { Area, Shape } from "../scene";
import { STRIP_FRAME_SIDE } from "../strip";

export type Positions = Uint32Array | readonly number[];
export type Draw = (text: Uint32Array, projection: Projection) => Shape[];

/** A name, and the pixels of what it names. */
export interface Name {
  text: string;
  of: Area;
}

export interface Mark {
  /** Marks with the same label share one line of the key. */
  key: Key;
  /** Beneath the points. */
  under?: Draw;
  over?: Draw;
  /** The points that it singles out. A mark of no points is left out, and so is its key. */
  positions?: Positions;
  /** Written in the colour of its key, clear of each other and of all that is named. */
  names?(text: Uint32Array, projection: Projection): Name[];
}

/** A smaller picture is a thumbnail, for which a sample of the points will do. */
const SMALLEST_DETAILED = 200;
/** An exported strip's frames have room for names, and the timeline's have not. */
const SMALLEST_LABELLED = 0.9 * STRIP_FRAME_SIDE;

export function isThumbnail({ area }: Projection): boolean {
  return area.width < SMALLEST_DETAILED;
}

function namesIn(marks: readonly Mark[], { run }: Figure, projection: Projection) {
  if (projection.area.width < SMALLEST_LABELLED) return [];
  return marks
    .flatMap(({ key, names }) =>
      (names?.(run.text, projection) ?? []).map((name) => ({ ...name, role: key.role })),
    )
    .filter(({ of }) => overlaps(of, projection.area));
}

/** The marks' names as tags, placed together so that none hides another. */
export function nameTags(marks: readonly Mark[], figure: Figure, projection: Projection): Shape[] {
  const names = namesIn(marks, figure, projection);
  if (names.length === 0) return [];
  const tag = tagger(figure, projection);
  return names.flatMap(({ of, text, role }) => tag(of, text, role, false, true));
}

function coverAll(marks: readonly Mark[], length: number): boolean {
  const isMarked = new Uint8Array(length);
  for (const { positions = [] } of marks) for (const position of positions) isMarked[position] = 1;
  return !isMarked.includes(0);
}

/**
 * The marks on the `length` bare points. Once some points are singled out the others turn grey, and
 * `grey` is then their key.
 */
export function overlayOf(all: readonly Mark[], length: number, grey: string): Overlay {
  const marks = all.filter(({ positions }) => positions?.length !== 0);
  const onPoints = marks.filter(({ over, positions }) => over && positions);
  const fades = onPoints.length > 0;
  const keys = marks.map(({ key }) => key);
  if (fades && !coverAll(onPoints, length))
    keys.push({ swatch: "dot", role: "faint", label: grey });
  const covers = (figure: Figure, projection: Projection): Area[] =>
    namesIn(marks, figure, projection).map(({ of }) => of);
  return {
    layers: NO_LAYERS,
    fades,
    keys: [...new Map(keys.map((key) => [key.label, key])).values()],
    covers,
    under: ({ run }, projection) =>
      marks.flatMap(({ under }) => under?.(run.text, projection) ?? []),
    over: (figure, projection) => [
      ...marks.flatMap(({ over }) => over?.(figure.run.text, projection) ?? []),
      ...nameTags(marks, figure, projection),
    ],
  };
}
