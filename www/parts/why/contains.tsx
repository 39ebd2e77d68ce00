// Why π contains σ: an occurrence, read off in three steps.

import type { Mark } from "../../drawing/evidence/mark";
import { joined, named, ringed } from "../../drawing/evidence/points";
import { regions, rules } from "../../drawing/evidence/regions";
import { shadedRegions } from "../../drawing/marks/conditions";
import type { Decision, Question } from "../../state/verdicts";
import { list, number, oneLine, patternName } from "../controls/format";
import { type Beat, Hued, series, type Telling } from "./beat";

const MAX_REGIONS = 2000;

function valuesAt(text: Uint32Array, positions: ArrayLike<number>): Uint32Array {
  return Uint32Array.from(positions, (position) => text[position] ?? 0);
}

/** The regions that the pattern shades around an occurrence of its order. */
export function shadingAround({ pattern, text }: Question, positions: ArrayLike<number>): Mark[] {
  if (pattern.kind === "classical") return [];
  const values = valuesAt(text.values, positions).sort();
  const shaded = shadedRegions(pattern, positions, values, [-Infinity, Infinity]);
  return [regions(shaded.slice(0, MAX_REGIONS), "embedding", "shaded in σ")];
}

export function tellContains(found: Decision, positions: Uint32Array): Telling {
  const { pattern, text } = found;
  const name = patternName(pattern);
  const count = positions.length;
  const rings = ringed(positions, "embedding", "the occurrence");
  const numbered = named(rings, pattern.values, "numbered by height");
  const picture = { values: pattern.values, roleOf: () => "embedding" as const };
  const shared = { pattern: picture, points: positions };
  const isShaded = pattern.kind !== "classical";
  const beats: Beat[] = [
    {
      ...shared,
      label: "points",
      words: (
        <>
          Take the <Hued hue="embedding">{count === 1 ? "point" : `${number(count)} points`}</Hued>{" "}
          at {count === 1 ? "position" : "positions"} {series(positions)}, and forget all others.
          {text.keepsTies && " No two of them have equal values."}
          {found.restsOnTie && " This rests on how ties were broken."}
        </>
      ),
      marks: [rings, rules(0, positions, "muted", "their positions")],
    },
    {
      ...shared,
      label: "heights",
      words: (
        <>Number them by height, from 1 for the lowest. How far apart they are plays no part.</>
      ),
      marks: [numbered, rules(1, valuesAt(text.values, positions), "muted", "their heights")],
    },
    {
      ...shared,
      label: "order",
      words: (
        <>
          From left to right the numbers read <b>{list(pattern.values, " ", 20)}</b>
          {isShaded ? ", as σ asks." : `. So π contains ${oneLine(pattern.values)}.`}
        </>
      ),
      marks: [joined(numbered)],
    },
  ];
  if (isShaded) {
    beats.push({
      ...shared,
      label: "shading",
      pattern: { ...picture, shading: pattern },
      words: (
        <>
          σ is {pattern.meaning}. The <Hued hue="embedding">regions that it shades</Hued> hold no
          other point. So π contains {name}.
        </>
      ),
      marks: [numbered, ...shadingAround(found, positions)],
    });
  }
  return { text: text.values, title: `Why π contains ${name}`, beats };
}
