// Puts a lesson's picture on the page, in place of the user's input.
import { batch, computed, effect, untracked } from "@preact/signals";
import type { Member } from "#wasm";
import { ALL_LAYERS, type Figure, type Tag } from "../../drawing/figure";
import type { Key } from "../../drawing/key";
import { cutLine } from "../../drawing/marks/grid";
import { memberOf } from "../../drawing/marks/labels";
import { rings } from "../../drawing/marks/points";
import { bands } from "../../drawing/marks/rectangles";
import { tagger } from "../../drawing/marks/tags";
import type { Projection } from "../../drawing/projection";
import type { Shape } from "../../drawing/scene";
import { reducer } from "../../parts/reduction/reducer";
import { camera } from "../../state/camera";
import { pi } from "../../state/inputs";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import type { PlotLayer } from "../../state/plot-layer";
import { type State, source } from "../../state/state";
import { store } from "../../state/store";
import { course } from "./course";
import { isGraph, type RunPicture } from "./lesson";

const USUAL_LAYERS = ["rectangles", "labels"] as const;

const picture = computed(() => course.place.value?.picture);

/** What has not changed keeps its identity, so the run goes on and a step forward is a motion. */
function inputOf(shown: RunPicture, before?: Omit<State, "extra">): Omit<State, "extra"> {
  const { pi, sigma = "", strategy = "greedy", d, r, step = 0, beat } = shown;
  const merges = shown.merges && Uint32Array.from(shown.merges.flat(), (label) => label - 1);
  return {
    pi: before?.pi.text === pi ? before.pi : source(pi),
    sigma: before?.sigma.text === sigma ? before.sigma : source(sigma),
    merges: before?.merges?.join() === merges?.join() ? before?.merges : merges,
    ...{ strategy, d, r, step, beat },
  };
}

function show(shown: typeof picture.value): void {
  const before = store.standIn.value;
  batch(() => {
    reducer.standIn.value = shown && isGraph(shown) ? shown : undefined;
    // Behind a graph the last input stays, or the user's would be worked on again unseen.
    if (!shown || !isGraph(shown)) store.standIn.value = shown && inputOf(shown, before);
    player.pause();
    plot.pointed.value = undefined;
    if (shown || before) camera.lookAt(undefined);
  });
}

/** Follows the place, and returns the function that gives the page back to the user's input. */
export function showPictures(): () => void {
  const stop = effect(() => {
    const shown = picture.value;
    untracked(() => show(shown));
  });
  return () => {
    stop();
    show(undefined);
  };
}

/** A grid's cuts run both ways, and those between strips only upward. */
function cuts(
  { run }: Figure,
  projection: Projection,
  { cutEvery, stripsOf }: RunPicture,
): Shape[] {
  const every = cutEvery ?? stripsOf ?? Infinity;
  const paint = { stroke: cutEvery ? "grid" : "gridding", weight: 2 * projection.scale } as const;
  const shapes: Shape[] = [];
  for (let cut = every; cut < run.text.length; cut += every)
    for (const axis of cutEvery ? [0, 1] : [0]) shapes.push(cutLine(axis, cut, projection, paint));
  return shapes;
}

function ownKeys({ marks, cutEvery, stripsOf, bandsOf }: RunPicture): Key[] {
  const keys: (Key | undefined | 0)[] = [
    marks && { swatch: "ring", role: "embedding", label: "the chosen points" },
    cutEvery && { swatch: "line", role: "grid", label: "the grid's cuts" },
    stripsOf && { swatch: "line", role: "gridding", label: "cuts between strips" },
    bandsOf && { swatch: "area", role: "xView", label: `columns of ${bandsOf}` },
    bandsOf && { swatch: "area", role: "yView", label: `rows of ${bandsOf}` },
  ];
  return keys.flatMap((key) => key || []);
}

/** The named rectangles that are not in the family: the next merge's, or a part of the last. */
function absent({ frame }: Figure, labels: number[]): Member[] {
  const near = [...(frame.last?.parts ?? []), ...(frame.next ? [frame.next.made] : [])];
  return near.filter(({ label, left, right }) => left < right && labels.includes(label));
}

function nameTags(figure: Figure, labels: number[]): Tag[] {
  const newest = figure.frame.last?.made.label;
  // The plot gives the newest its own, darker tag.
  const present = labels.flatMap((label) => (label !== newest && memberOf(figure, label)) || []);
  return [...present, ...absent(figure, labels)].map((member) => ({ member }));
}

function rowNumbers(figure: Figure, projection: Projection, height: number): Shape[] {
  const tag = tagger(figure, projection);
  return Array.from({ length: figure.run.text.length / height }, (_, row) => {
    const middle = (row + 0.5) * height - 0.5;
    const start = projection.box({ left: 0, right: 0, bottom: middle, top: middle }, 0);
    return tag(start, `row ${row + 1}`, "grid", true, true);
  }).flat();
}

/** The picture's choice of layers and its own marks. What the words beside it name gets a tag. */
export function layerOf(shown: RunPicture, namesInWords: number[]): PlotLayer {
  const fromZero = (positions: readonly number[] = []): number[] => positions.map((at) => at - 1);
  const named = fromZero([...new Set([...namesInWords, ...(shown.named ?? [])])]);
  const on: string[] = [...(shown.shows ?? USUAL_LAYERS), ...(named.length > 0 ? ["labels"] : [])];
  const hasArrived = ({ run }: Figure): boolean => pi.settled.value && run.text === pi.values.value;
  return {
    layers: Object.fromEntries(Object.keys(ALL_LAYERS).map((name) => [name, on.includes(name)])),
    keys: ownKeys(shown),
    tags: (figure) => (hasArrived(figure) ? nameTags(figure, named) : []),
    under(figure, projection): Shape[] {
      if (!hasArrived(figure)) return [];
      const { rectangles } = figure.frame.picture;
      const banded = rectangles.find(({ label }) => label + 1 === shown.bandsOf);
      return [...cuts(figure, projection, shown), ...(banded ? bands(banded, projection) : [])];
    },
    over(figure, projection): Shape[] {
      if (!hasArrived(figure)) return [];
      return [
        ...rings(figure.run.text, fromZero(shown.marks), projection, "embedding"),
        ...(shown.numbersRows && shown.cutEvery
          ? rowNumbers(figure, projection, shown.cutEvery)
          : []),
      ];
    },
  };
}
