// What the Structure panel shows in the plot.
import type { Member } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { dots, named } from "../../drawing/evidence/points";
import { band, heavyBox, nestedBlocks, VIEWS } from "../../drawing/evidence/regions";
import { boundsOfPoints } from "../../drawing/projection";

/** Past about so many blocks, the core lists only the outer ones. */
const MANY_BLOCKS = 300;

export function blockMarks(blocks: readonly Member[]): Mark[] {
  const inner = blocks.filter((block) => block.label > 0);
  const label = inner.length > MANY_BLOCKS ? "some of the blocks" : "a block";
  return [nestedBlocks(inner, blocks, "rectangle", label)];
}

export function pointMarks(positions: Uint32Array, label: string): Mark[] {
  return [named(dots(positions, "ink", label), positions, "named by position")];
}

export function pairMarks(text: Uint32Array, pair: Uint32Array): Mark[] {
  const box = boundsOfPoints(text, pair);
  return [
    ...pointMarks(pair, "the pair"),
    heavyBox(box, "their box"),
    ...VIEWS.map((view) => band(box, view)),
  ];
}
