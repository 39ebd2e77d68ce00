// The ways to split σ between two rectangles, and why each fails.
import type { JSX } from "preact";
import type { Member, Share, Split } from "#wasm";
import { CHILD_HUES } from "../../drawing/marks/shares";
import { number } from "../controls/format";
import { MiniPlot } from "../controls/mini-plot";
import { Name } from "../controls/name";
import { Halves, valuesOf } from "./shares";

/** Up to this many ways are all listed. Of more, each kind of failure gets a few. */
const MOST_LISTED = 32;
const FEW = 3;

/** From the least obvious failure to the most. */
const FAILURES: Record<Split["outcome"], string> = {
  works: "works",
  apart: "not both at once",
  lacks: "avoids its share",
  columns: "wrong way round, left to right",
  rows: "wrong way round, bottom to top",
  tooFew: "has too few points",
};

export interface Splitting {
  pattern: Uint32Array;
  parts: [Member, Member];
  splits: Split[];
}

export function halvesOf({ pattern, parts }: Splitting, { second }: Split): [Share, Share] {
  const first = [...pattern.keys()].filter((entry) => !second.includes(entry));
  return [
    { label: parts[0].label, entries: first },
    { label: parts[1].label, entries: second },
  ];
}

/** The split that says the most: the least obvious failure, and of those the most even. */
export function tellingSplit({ pattern, splits }: Splitting): Split | undefined {
  const rank = ({ outcome }: Split): number => Object.keys(FAILURES).indexOf(outcome);
  const skew = ({ second }: Split): number => Math.abs(pattern.length - 2 * second.length);
  return splits.toSorted((a, b) => rank(a) - rank(b) || skew(a) - skew(b))[0];
}

function Child({ of, label }: { of: Splitting; label: number }): JSX.Element {
  return (
    <Name label={label} hue={CHILD_HUES[of.parts.findIndex((part) => part.label === label)]} />
  );
}

function Outcome({ of, split }: { of: Splitting; split: Split }): JSX.Element {
  const { outcome, culprit, clash } = split;
  if (culprit !== undefined)
    return (
      <>
        But <Child of={of} label={culprit} /> {FAILURES[outcome]}.
      </>
    );
  if (!clash)
    return (
      <>
        {outcome === "works"
          ? "That works."
          : "Each share fits alone, but they never interleave as in σ."}
      </>
    );
  const [early, late] = clash.map((entry) => (
    <Child key={entry} of={of} label={of.parts[split.second.includes(entry) ? 1 : 0].label} />
  ));
  const [before, after] = outcome === "columns" ? ["left of", "right of"] : ["below", "above"];
  return (
    <>
      But σ has <b>{valuesOf(of.pattern, [clash[0]])}</b> {before}{" "}
      <b>{valuesOf(of.pattern, [clash[1]])}</b>, and {early} lies {after} {late}.
    </>
  );
}

interface SplitsProps {
  of: Splitting;
  /** The one in the plot. */
  drawn: Split;
  onChoose(split: Split): void;
}

export function Splits({ of, drawn, onChoose }: SplitsProps): JSX.Element {
  const { pattern, splits } = of;
  const groups = new Map<string, Split[]>();
  for (const split of splits) {
    const key = `${split.outcome} ${split.culprit}`;
    groups.set(key, [...(groups.get(key) ?? []), split]);
  }
  const telling = tellingSplit(of);
  const listed = (group: Split[]): Split[] =>
    group.filter((split, at) => splits.length <= MOST_LISTED || at < FEW || split === telling);
  const count = [...groups.values()].flatMap(listed).length;
  return (
    <>
      <p aria-live="polite">
        The plot tries <Halves pattern={pattern} halves={halvesOf(of, drawn)} />.{" "}
        <Outcome of={of} split={drawn} />{" "}
        {count < splits.length ? `Here are ${count} of the` : "Here are all"}{" "}
        {number(splits.length)} ways to split σ; press one to try it.
      </p>
      <ul class="splits">
        {[...groups].map(([key, group]) => (
          <li key={key}>
            <div>
              {listed(group).map((split) => (
                <button
                  key={split.second.join()}
                  type="button"
                  aria-label={halvesOf(of, split)
                    .map(({ label, entries }) => `${valuesOf(pattern, entries)} in ${label + 1}`)
                    .join(", ")}
                  aria-pressed={split === drawn}
                  onClick={() => onChoose(split)}
                >
                  <MiniPlot
                    values={pattern}
                    classOf={(entry) => (split.second.includes(entry) ? "second" : "first")}
                  />
                </button>
              ))}
              {listed(group).length < group.length &&
                `+${number(group.length - listed(group).length)}`}
            </div>
            {group[0]?.culprit !== undefined && <Child of={of} label={group[0].culprit} />}{" "}
            {group[0] && FAILURES[group[0].outcome]}
          </li>
        ))}
      </ul>
    </>
  );
}
