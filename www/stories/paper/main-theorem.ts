// Theorem 1.1, in both of its outcomes.
import { oneLine } from "../../picture/format";
import { embedding } from "../../picture/marks/points";
import { grid, gridCuts } from "../../picture/marks/regions";
import { entriesOf, heldMarks, holdingsOf } from "../subproblems/holdings";
import type { Given } from "./given";
import type { Result, Step } from "./result";
import { MOST_POINTS, mergeDial, random } from "./shared";

async function tell(given: Given): Promise<Step[]> {
  const pattern = given.pattern("2 3 1");
  const [sigma, { length }] = [oneLine(pattern), pattern];
  const wide = await given.text(random(24));
  // With one point in each column of the gridding, Algorithm 1 stalls at once and looks for the grid.
  const stalled = await given.record(wide, { strategy: "gridding", d: 1, r: length });
  const found = stalled.run.grid;
  const picked = (await stalled.run.ask("pickFromGrid", [pattern])) ?? [];
  const narrow = await given.text({
    pi: "5 1 3 2 4 12 7 6 11 8 10 9 16 13 15 14",
    recipe: (seed) => ({ kind: "separable", length: 16, seed }),
  });
  const merged = await given.record(narrow, { strategy: "gridding", d: 4 });
  const { holdings, refusal } = await holdingsOf(merged.run, pattern);
  const dial = mergeDial(given, merged.last, merged.facts.busiest);
  const root = merged.made(merged.last);
  const held = heldMarks(pattern, merged.box(root), holdings?.[root]);
  const contains = entriesOf(holdings?.[root]?.parts[0]).length === length;
  const breach =
    !found && `No $${length} × ${length}$ grid was found in this π, so it takes the other outcome.`;
  const inset = { values: pattern, roleOf: () => "embedding" as const };
  return [
    {
      label: "two outcomes",
      picture: stalled.at(0),
      words: `Run Algorithm 1 on π with $r = ℓ$. By Theorem 4.1 it takes $O(n)$ time, and gives either an
        $ℓ × ℓ$ grid or a narrow decomposition. We win either way.`,
      here: `Here σ is ${sigma}. The paper's $d$ would never let so short a π stall, so the pictures use a
        small one.`,
      inset,
    },
    {
      label: "a grid",
      picture: stalled.faintAt(0, found && grid(found)),
      words: `In the first outcome, π has [grid:an $ℓ × ℓ$ grid]: $ℓ$ columns and $ℓ$ rows with a point in
        every cell. Theorem 4.2 found it when Algorithm 1 stalled.`,
      here: found ? "The grid in this picture was found by a direct search." : "",
      breach,
    },
    {
      label: "contains",
      picture: stalled.faintAt(
        0,
        found && [gridCuts(found.cuts), embedding(picked, pattern, "σ's entries, by value")],
      ),
      words: `For each $i$, take [embedding:a point] from column $i$ and row $σ(i)$. The cuts put these points
        in σ's order on both axes. So π contains σ, whatever σ is, and the answer is yes.`,
      breach,
      inset,
    },
    {
      label: "merges",
      picture: merged.at(dial.value, merged.views(dial.value)),
      words: `In the second outcome, π has a $d$-wide decomposition with $d = 4f(ℓ) = 2^O(ℓ log ℓ)^$. That is
        large, but it does not grow with $n$.`,
      here: `${given.isOwn ? "These are Algorithm 1's merges of your π, with $d$ doubled at any stall." : "This picture shows a different π."}
        The merges are ${merged.width}-wide.`,
      dials: [dial],
    },
    {
      label: "the program",
      picture: merged.faintAt(merged.last, held.marks),
      words: `Then Theorem 5.1 decides along those merges, in $(dℓ)^O(ℓ)^ · n$ time. With that $d$, it is
        $2^O(ℓ² log ℓ)^ · n$: linear in $n$ for each fixed σ.`,
      here: refusal
        ? ""
        : `Here the last rectangle holds ${contains ? "all" : "only parts"} of ${sigma}, so the answer is ${contains ? "yes" : "no"}.`,
      breach: refusal,
      inset: held.inset,
    },
  ];
}

export const MAIN_THEOREM: Result = {
  id: "1.1",
  kind: "Theorem",
  title: "linear time for a fixed pattern",
  statement: `Whether π with $n$ points contains σ with $ℓ$ entries can be decided in $2^O(ℓ² log ℓ)^ · n$
    time.`,
  uses: ["4.1", "4.2", "5.1"],
  mostPoints: MOST_POINTS,
  tell,
};
