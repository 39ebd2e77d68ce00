// Why the width is no smaller: some points, and the box of any two of them.
import type { ComponentChildren } from "preact";
import type { GridView, Viewport, WhyTriedBox } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { dots, hoops, named, ringed } from "../../drawing/evidence/points";
import { band, gridMarks, heavyBox, VIEWS } from "../../drawing/evidence/regions";
import { around, boundsOfPoints } from "../../drawing/projection";
import type { Bounds } from "../../state/width";
import { number, plural } from "../controls/format";
import { Term } from "../controls/term";
import { type Beat, Hued, namesOf, series } from "./beat";

/** More points than this are not labelled with their positions, but for the two in the box. */
const MAX_LABELLED = 12;

/** Points that span less than this share of the plot are zoomed to. */
const CLUMP = 0.5;
/** Among more points than this a box is a speck, so its step looks at it and what it views. */
const MAX_SEEN_TOGETHER = 100;

/** What the user has made of the box in one step. */
export interface Trial {
  step: number;
  /** The first point of the next pair, if one has been pressed. */
  held: number | undefined;
  box: WhyTriedBox | undefined;
}

/** The points that the bound rests on. Of many, only those of `pair` are named. */
function keptMark({ text }: Bounds, among: Uint32Array, pair: readonly number[] = []): Mark {
  const kept = dots(among, "ink", among.length < text.length ? "kept" : "points");
  return among.length <= MAX_LABELLED
    ? named(kept, among, "named by position")
    : named(kept, pair, "two named by position", pair);
}

function boxBeat(
  bounds: Bounds,
  among: Uint32Array,
  box: WhyTriedBox,
  start: string,
  end: ComponentChildren,
): Beat {
  const { pair, views } = box;
  const [columns, rows] = views;
  const tried = boundsOfPoints(bounds.text, pair);
  const whose = among.length < bounds.text.length ? "Of the points kept, their" : "Their";
  return {
    label: bounds.text.length < 1000 ? namesOf(pair).join(" + ") : "a box",
    words: (
      <>
        {start} {series(pair)}. {whose} box <Term of="view">views</Term>{" "}
        <Hued hue="xView">{number(columns.length)} in its columns</Hued> and{" "}
        <Hued hue="yView">{number(rows.length)} in its rows</Hued>, which is{" "}
        <Term of="wide">{number(box.width)}-wide</Term>. {end}
      </>
    ),
    marks: [
      keptMark(bounds, among, pair),
      heavyBox(tried, "their box"),
      ...VIEWS.map((view) => band(tried, view)),
      hoops(columns, "xView", "viewed in columns"),
      hoops(
        rows.filter((at) => !columns.includes(at)),
        "yView",
        "viewed in rows",
      ),
      dots(
        rows.filter((at) => columns.includes(at)),
        "yView",
        "viewed in rows too",
      ),
    ],
  };
}

function conclusion({ evidence, lower }: Bounds, areAllShown: boolean): ComponentChildren {
  const bound = <b>the width is at least {number(lower)}</b>;
  if (evidence === "search") {
    return (
      <>
        A first merge can be narrow, then. But a search of every way to go on, too large to draw,
        found none that stays {number(lower - 1)}-wide. So {bound}.
      </>
    );
  }
  return (
    <>
      {areAllShown ? "That was every pair" : "No pair is closer"}, and none is under {number(lower)}
      -wide. So {bound}.
    </>
  );
}

function gridBeat({ lower }: Bounds, grid: GridView): Beat {
  const side = `${number(grid.r)} × ${number(grid.r)}`;
  return {
    label: "grid",
    words: (
      <>
        π holds a <Hued hue="grid">{side} grid</Hued>: each cell has a point. By the paper's
        Proposition 3.6, any way to merge those points makes some rectangle view {number(lower - 1)}{" "}
        others. So <b>the width is at least {number(lower)}</b>.
      </>
    ),
    marks: gridMarks(grid),
  };
}

export function lowerBoundBeats(
  bounds: Bounds,
  tried: WhyTriedBox[],
  trial: Trial,
  press: Beat["press"],
): Beat[] {
  const { witness: among, grid, text } = bounds;
  if (!among) return grid ? [gridBeat(bounds, grid)] : [];
  const opening: Beat = {
    label: "points",
    words: (
      <>
        {among.length < text.length
          ? `Keep only these ${plural(among.length, "point")}. Leaving points out never raises the width, so π is at least as wide as they are.`
          : `Take all ${plural(among.length, "point")}.`}{" "}
        The first <Term of="merge">merge</Term> must put a box around some two of them. Press any
        two to try it.
      </>
    ),
    marks: [keptMark(bounds, among)],
  };
  const areAllShown = 2 * tried.length === among.length * (among.length - 1);
  const shown = tried.map((box, index) => {
    const start = areAllShown ? "Merge points" : "Merge one of the closest pairs, points";
    return boxBeat(
      bounds,
      among,
      box,
      start,
      index === tried.length - 1 && conclusion(bounds, areAllShown),
    );
  });
  const closeUpOf = (positions: Iterable<number>): Viewport | undefined => {
    const near = around(boundsOfPoints(text, positions), 1.5);
    return near.span < CLUMP * text.length ? near : undefined;
  };
  return [opening, ...shown].map((usual, step) => {
    const own = among.length > MAX_SEEN_TOGETHER ? tried[step - 1] : undefined;
    const focus = own ? [own.pair, ...own.views].flat() : among;
    const shared = { closeUp: closeUpOf(focus), press, grey: "left out" };
    if (step !== trial.step) return { ...usual, ...shared };
    const { box, held } = trial;
    const beat = box
      ? boxBeat(bounds, among, box, "You chose points", "Press two more to try again.")
      : usual;
    const holding = held === undefined ? [] : [ringed([held], "pointed", "now press another")];
    return { ...beat, marks: [...beat.marks, ...holding], ...shared };
  });
}
