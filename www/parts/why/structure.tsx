// The arguments that need no search: a few monotone runs, and nested blocks.
import type { Member } from "#wasm";
import { dots, joined, ringed } from "../../drawing/evidence/points";
import { nestedBlocks } from "../../drawing/evidence/regions";
import { runRole } from "../../drawing/palette";
import { number, plural } from "../controls/format";
import { type Beat, Hued } from "./beat";
import type { Subject } from "./subject";

/** More runs than this share their colours, and one key. */
const OWN_KEYS = 4;

interface Runs {
  rising: boolean[];
  runs: number[][];
  across: number[];
}

/** "2 rising runs", or "1 rising and 1 falling run". */
function kindsOf(rising: boolean[]): string {
  const up = rising.filter(Boolean).length;
  const down = rising.length - up;
  if (up > 0 && down > 0) return `${number(up)} rising and ${plural(down, "falling run")}`;
  return plural(rising.length, up > 0 ? "rising run" : "falling run");
}

export function runBeats(
  { name, values, names, conclusion }: Subject,
  { rising, runs, across }: Runs,
): Beat[] {
  const kinds = kindsOf(rising);
  const count = runs.length;
  const labelOf = (run: number): string => {
    if (count > OWN_KEYS) return "each line joins one run";
    return `${rising[run] ? "rising" : "falling"} run${count > 1 ? ` ${run + 1}` : ""}`;
  };
  const marks = runs.map((run, index) => joined(dots(run, runRole(index), labelOf(index))));
  const pattern = { values, names, roleOf: () => "ink" as const };
  const split: Beat = {
    label: "runs",
    words: (
      <>
        All the points of π lie in <b>{kinds}</b>. A run goes one way from left to right, and may
        skip points.
      </>
    ),
    marks,
    pattern,
  };

  if (across.length === 0) {
    const words = (
      <>
        Any points picked from π lie in {kinds} too, by their colours. But there is no way to share
        the entries of {name} among such runs. {conclusion}
      </>
    );
    return [split, { label: "no fit", words, marks, pattern }];
  }
  const [own, opposite] = rising[0] ? ["rising", "fall"] : ["falling", "rise"];
  const words = (
    <>
      Points that {opposite} from left to right take at most one from each {own} run, so they are at
      most {number(count)}, like{" "}
      <Hued hue="ink">{count === 1 ? "the ringed one" : "the ringed ones"}</Hued>. But {name} needs{" "}
      {number(values.length)}. {conclusion}
    </>
  );
  const longest = joined(ringed(across, "ink", `the most that ${opposite}`));
  return [split, { label: "one of each", words, marks: [...marks, longest], pattern }];
}

/** `all` are the outer blocks that are not single points, each labelled with its depth. */
export function blockBeats(subject: Subject, longest: number | undefined, all: Member[]): Beat[] {
  const { name, values, names, conclusion } = subject;
  const deepest = Math.max(1, ...all.map((block) => block.label));
  const at = (from: number, to: number): Member[] =>
    all.filter(({ label }) => label >= from && label <= to);
  const pattern = { values, names, roleOf: () => "ink" as const };
  const outer = nestedBlocks(
    at(1, 1),
    all,
    "rectangle",
    "a block (so is each point outside these)",
  );
  const inner = deepest > 1 ? [nestedBlocks(at(2, 2), all, "run0", "a block within it")] : [];
  const lie = `lie along a diagonal${longest ? `, or are at most ${number(longest)}` : ""}`;
  return [
    {
      label: "blocks",
      words: (
        <>
          π falls into <Hued hue="rectangle">blocks</Hued>: squares that share no row or column with
          a point outside. {name} has no block but itself and its single entries.
        </>
      ),
      marks: [outer],
      pattern,
    },
    {
      label: "inside one",
      words: (
        <>
          So an occurrence takes at most one point from each block, or lies inside one. The blocks{" "}
          {lie}, which cannot form {name}. It must lie inside one, and that falls into{" "}
          {inner.length > 0 ? <Hued hue="run0">smaller blocks</Hued> : "single points"}.
        </>
      ),
      marks: [outer, ...inner],
      pattern,
    },
    {
      label: "all the way",
      words: (
        <>
          At every depth the blocks {lie}, so the same holds again, down to single points. There is
          no room in one of those. {conclusion}
        </>
      ),
      marks: [nestedBlocks(at(1, deepest), all, "rectangle", "blocks, from the outside in")],
      pattern,
    },
  ];
}
