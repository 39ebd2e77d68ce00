// What the Structure panel speaks of, shown in the plot. The key `evidence` says which.

import type { Member } from "#wasm";
import { number, series } from "../../picture/format";
import { band, blocks, subjectBox } from "../../picture/marks/boxes";
import { grid } from "../../picture/marks/regions";
import { boundsOfPoints } from "../../picture/projection";
import { hued, say, term } from "../../picture/words";
import type { Findings } from "../../state/findings";
import { ONE_STILL } from "../../story/story";
import { nameOfText, stemOf } from "../names";
import type { Teller } from "../teller";
import { type Beat, closeUpOf, stillOf } from "../why/beat";
import { keptMarks } from "../why/lower-bound";

/** Past about so many blocks, the core lists only the outer ones. */
const MANY_BLOCKS = 300;
const MOST_LABELLED = 12;

function gridBeat({ structure }: Findings): Beat | undefined {
  const found = structure.measures.fresh.value?.largestGrid;
  if (!found) return undefined;
  const side = hued("grid", `${number(found.r)} × ${number(found.r)}`);
  const words = say`The largest ${term("grid")} found is ${side}: each of its cells has a point.`;
  return { label: "The grid", words, marks: grid(found) };
}

function widthBeat({ width }: Findings): Beat | undefined {
  if (!width.bounds.value || width.bounds.value.lower === 1) return undefined;
  const { below, text, lower } = width.bounds.value;
  const witness = below.positions;
  return {
    label: "The evidence for the width",
    words: say`These points have ${term("width")} at least ${number(lower)} by themselves.`,
    marks: keptMarks(text, witness, witness.length <= MOST_LABELLED ? [...witness] : []),
    closeUp: closeUpOf(text, witness),
  };
}

function blocksBeat({ structure }: Findings): Beat | undefined {
  const isInner = ({ label }: Member): boolean => label > 0;
  const inner = structure.parts.fresh.value?.substitution.blocks.filter(isInner);
  if (!inner) return undefined;
  return {
    label: "The blocks",
    words: say`A ${hued("run0", "block")} shares no row or column with a point outside it.`,
    marks: [blocks(inner, "run0", inner.length > MANY_BLOCKS ? "some of the blocks" : "a block")],
    isOfAll: true,
  };
}

function pairBeat({ structure }: Findings, text: Uint32Array): Beat | undefined {
  const [pair, distance] = structure.parts.fresh.value?.closestPair ?? [];
  if (!pair || distance === undefined) return undefined;
  const box = boundsOfPoints(text, pair);
  return {
    label: "The closest pair",
    words: say`Points ${series(pair)} are ${number(distance)}-close: fewer than ${number(distance)} others lie
      between them, on each axis.`,
    marks: [
      keptMarks(text, Uint32Array.from(pair), pair),
      subjectBox(box, { role: "ink", label: "their box" }),
      band(box, 0, "its columns"),
      band(box, 1, "its rows"),
    ],
    closeUp: closeUpOf(text, pair),
  };
}

const EVIDENCE = new Map(
  Object.entries({ grid: gridBeat, width: widthBeat, blocks: blocksBeat, pair: pairBeat }),
);

export const tellStructure: Teller = (findings) => {
  const kind = findings.store.key("evidence");
  const run = EVIDENCE.has(kind) ? findings.decomposition.run.value : undefined;
  if (!run || run.text !== findings.inputs.pi.values.value) return undefined;
  const beat = EVIDENCE.get(kind)?.(findings, run.text);
  if (!beat) return undefined;
  return {
    title: nameOfText(run.text, findings.inputs.pi.keepsTies.value),
    name: `${stemOf(run.text)}-${kind}`,
    length: run.text.length,
    ...ONE_STILL,
    still: (_, shot, watch) => stillOf(beat, beat.label, run, shot, watch),
  };
};
