// Section 3.2: substitution, and the permutations of width 1.
import { oneLine } from "../../picture/format";
import { blocks } from "../../picture/marks/boxes";
import { rings, threaded } from "../../picture/marks/points";
import { compute } from "../../worker/pool";
import { valuesOf } from "../lessons/lesson";
import type { Given } from "./given";
import type { Result, Step } from "./result";
import { chosenPoints, MOST_POINTS, mergeDial, pairInBox, startingWith } from "./shared";

const NOT_SEPARABLE = ["2 4 1 3", "3 1 4 2"].map((text) => Uint32Array.from(valuesOf(text)));

async function tellSubstitution(given: Given): Promise<Step[]> {
  const outer = await given.merged(startingWith("3 6 1 4 7 2 5"));
  const inner = given.pattern("2 4 1 3");
  const middle = Math.floor(outer.text.length / 2);
  const { chosen, press } = chosenPoints(given, outer, [middle], 1);
  const position = chosen[0] ?? middle;
  const inflation = await outer.run.ask("inflation", [position, inner]);
  const both = await given.record(inflation.text, { strategy: "auto", merges: inflation.merges });
  const done = inner.length - 1;
  const block = done > 0 ? both.made(done) : position;
  const halfway = Math.ceil(done / 2);
  const inBlock = done > 0 ? both.made(halfway) : position;
  const dial = mergeDial(given, both.last, done + outer.facts.busiest, done + 1);
  const inset = { values: inner, roleOf: () => "embedding" as const };
  return [
    {
      label: "a point",
      picture: outer.at(0, rings([position], "embedding", "the point replaced")),
      words: `To **substitute** σ for [embedding:a point] of π, put a small copy of σ in its place.`,
      here: `Here σ is ${oneLine(inner)}.`,
      invitation: "Press another point.",
      inset,
      press,
    },
    {
      label: "no narrower",
      picture: both.at(0, both.outlined([block], { role: "embedding", label: "the copy of σ" })),
      words: `The result contains both π and [embedding:σ]. By Lemma 3.2 it is at least as wide as
        each of them.`,
      inset,
    },
    {
      label: "σ first",
      picture: both.at(halfway, both.views(halfway, inBlock, "within the copy")),
      words: `First merge the copy, as a narrowest decomposition of σ does. No other point lies in its
        columns or rows, so each new rectangle views just what it does in σ.`,
      here: `Here those merges are ${inflation.inner}-wide.`,
    },
    {
      label: "then π",
      picture: both.at(dial.value, both.views(dial.value)),
      words: `The finished copy lies among the rest as the point did. So go on as a narrowest
        decomposition of π does: each new rectangle views just what it does in π.`,
      here: `Here ${both.viewsSaid(dial.value)}. The merges of π
        are ${outer.width}-wide, and all together are ${both.width}-wide.`,
      dials: [dial],
    },
  ];
}

async function tellSeparable(given: Given): Promise<Step[]> {
  const merged = await given.merged({
    recipe: (seed) => ({ kind: "separable", length: 12, seed }),
  });
  const { substitution } = await compute("structure", [merged.text], given.watch);
  const dial = mergeDial(given, merged.last, Math.ceil(merged.last * 0.7));
  const found = await Promise.all(
    NOT_SEPARABLE.map((pattern) => merged.run.ask("occurrence", [pattern])),
  );
  const occurrence = found.find((positions) => positions !== undefined);
  const breach = occurrence && "This π is not separable: it contains 2413 or 3142.";
  const smallest = await given.record(NOT_SEPARABLE[0] ?? merged.text, { strategy: "greedy" });
  const { chosen, press } = chosenPoints(given, smallest, [0, 1], 2);
  return [
    {
      label: "separable",
      picture: merged.at(
        0,
        occurrence
          ? threaded(rings(occurrence, "error", "2413 or 3142"))
          : blocks(substitution.blocks.slice(1), "gridding", "substituted for a point"),
      ),
      words: `A permutation is **separable** if it is built from rising and falling ones by
        substitution. Those are known to be just the ones that avoid 2413 and 3142.`,
      breach,
    },
    {
      label: "width 1",
      picture: merged.at(dial.value, merged.views(dial.value)),
      words: `A rising or falling permutation has width 1: merge neighbours, and no box views
        anything. By Proposition 3.4, substitution keeps the width at 1.`,
      here: `These merges are ${merged.width}-wide.`,
      breach,
      dials: [dial],
    },
    {
      label: "otherwise",
      picture: (await pairInBox(smallest, chosen)).picture,
      words: `Any other π contains 2413 or its mirror image 3142. There every two points have a third
        between them, so none are 1-close. By Proposition 3.3 and Lemma 3.2, $w(π) ≥ 2$.`,
      here: "This is 2413.",
      invitation: "Press any two of its points.",
      press,
    },
  ];
}

export const SUBSTITUTION: readonly Result[] = [
  {
    id: "3.4",
    kind: "Proposition",
    title: "substitution takes the larger width",
    statement:
      "Substitute σ for one point of π. The width of the result is the larger of $w(π)$ and $w(σ)$.",
    uses: ["3.2"],
    misprints: [
      "The proof ends by setting $d′$ to the larger of $d$ and $d′$. Read: it sets $d′′$ to that.",
    ],
    mostPoints: MOST_POINTS,
    tell: tellSubstitution,
  },
  {
    id: "3.5",
    kind: "Proposition",
    title: "separable means width 1",
    statement: "A permutation has width 1 exactly when it is separable.",
    uses: ["3.2", "3.3", "3.4"],
    mostPoints: MOST_POINTS,
    tell: tellSeparable,
  },
];
