// What the two views of the dynamic program have in common.
import type { JSX } from "preact";
import type { Share } from "#wasm";
import type { Layers } from "../../drawing/figure";
import type { Key } from "../../drawing/key";
import { CHILD_HUES } from "../../drawing/marks/shares";
import { list } from "../controls/format";
import { Name } from "../controls/name";

/** The merge's own marks give way to the shares. */
export const SHARE_LAYERS: Partial<Layers> = { views: false, widest: false, next: false };

export function valuesOf(pattern: Uint32Array, entries: readonly number[]): string {
  const values = entries.map((entry) => pattern[entry] ?? 0);
  return values.length > 0 ? list(values, " ", Infinity) : "nothing";
}

export function childKeys(labels: readonly number[]): Key[] {
  return labels.map((label, index) => ({
    swatch: index === 0 ? "box" : "dashedBox",
    role: CHILD_HUES[index] ?? "run0",
    label: `${label + 1} and its share of σ`,
  }));
}

/** "σ's 3 1 in 13 and σ's 4 2 in 14" */
export function Halves({
  pattern,
  halves,
}: {
  pattern: Uint32Array;
  halves: [Share, Share];
}): JSX.Element {
  const [first, second] = halves.map(({ label, entries }, index) => (
    <>
      {entries.length > 0 && "σ's "}
      <b class="entries">{valuesOf(pattern, entries)}</b> in{" "}
      <Name label={label} hue={CHILD_HUES[index]} />
    </>
  ));
  return (
    <>
      {first} and {second}
    </>
  );
}
