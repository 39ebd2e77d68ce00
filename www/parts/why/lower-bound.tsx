// Why the width is no smaller: some points, and the box of any two of them.
import type { ComponentChildren } from "preact";
import type { GridView, WhyTriedBox } from "#wasm";
import { dots, hoops, ringed, tags } from "../../drawing/evidence/points";
import { viewingBox } from "../../drawing/evidence/regions";
import { cutsOf } from "../../drawing/marks/grid";
import { around, boundsOfPoints } from "../../drawing/projection";
import type { Bounds } from "../../state/width";
import { number, plural } from "../controls/format";
import { Term } from "../controls/term";
import { type Beat, Hued, namesOf, series } from "./beat";

/** More points than this are not labelled with their positions, but for the two in the box. */
const MAX_LABELLED = 12;

/** Points that span less than this share of the plot are zoomed to. */
const CLUMP = 0.5;

/** What the user has made of the box in one step. */
export interface Trial {
  step: number;
  /** The first point of the next pair, if one has been pressed. */
  held: number | undefined;
  box: WhyTriedBox | undefined;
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
  const labelled = among.length <= MAX_LABELLED ? among : pair;
  return {
    label: bounds.text.length < 1000 ? namesOf(pair).join(" + ") : "a box",
    words: (
      <>
        {start} {series(pair)}. Their box <Term of="view">views</Term>{" "}
        <Hued hue="xView">{number(columns.length)} in its columns</Hued> and{" "}
        <Hued hue="yView">{number(rows.length)} in its rows</Hued>, which is{" "}
        <Term of="wide">{number(box.width)}-wide</Term>. {end}
      </>
    ),
    marks: [
      viewingBox(boundsOfPoints(bounds.text, pair), "the box tried"),
      dots(among, "ink", "the chosen points"),
      ...(columns.length > 0 ? [hoops(columns, "xView", "viewed in its columns")] : []),
      ...(rows.length > 0
        ? [
            ringed(
              rows.filter((at) => !columns.includes(at)),
              "yView",
              "viewed in its rows",
            ),
          ]
        : []),
      dots(rows, "yView"),
      tags(labelled, namesOf(labelled), "ink"),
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
        Proposition 3.6, any way to merge them makes some rectangle view {number(lower - 1)} others.
        So <b>the width is at least {number(lower)}</b>.
      </>
    ),
    marks: [
      {
        key: { swatch: "line", role: "grid", label: "the grid's cuts" },
        draw: (_, projection) => cutsOf(grid, projection),
      },
      dots(grid.positions, "grid", "a point in each cell"),
    ],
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
    marks: [
      dots(among, "ink", "the chosen points, named by position"),
      tags(among.length <= MAX_LABELLED ? among : [], namesOf(among), "ink"),
    ],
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
  const near = around(boundsOfPoints(text, among), 1.5);
  const closeUp = near.span < CLUMP * text.length ? near : undefined;
  return [opening, ...shown].map((usual, step) => {
    if (step !== trial.step) return { ...usual, closeUp, press };
    const { box, held } = trial;
    const beat = box
      ? boxBeat(bounds, among, box, "You chose points", "Press two more to try again.")
      : usual;
    const holding = held === undefined ? [] : [ringed([held], "pointed", "now press another")];
    return { ...beat, marks: [...beat.marks, ...holding], closeUp, press };
  });
}
