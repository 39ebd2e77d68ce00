// The steps of Section 5 that define a subproblem, and those that split one (Lemma 5.3).

import type { LaidOpen, Way } from "#wasm";
import { counted } from "../../picture/format";
import type { Pointed } from "../../picture/mark";
import { band, ghosts } from "../../picture/marks/boxes";
import { graphMarks } from "../../picture/marks/graph";
import type { Dial } from "../../story/story";
import { type Prose, tag } from "../prose";
import { valuesOf } from "../subproblems/shares";
import type { Step } from "./result";
import { type Chosen, colouringOf, entriesIn, labelsOf, writePlaces } from "./subproblem";

export function connectedStep(chosen: Chosen): Step {
  const { merged, facts } = chosen;
  const { step, set } = facts;
  return {
    label: "K",
    picture: merged.faintAt(
      step,
      merged.outlined(set, { role: "ink", label: "in K" }),
      graphMarks(merged.graph(step, set)),
    ),
    words: `Choose a set $K$ of rectangles of one step that is **connected**: views within $K$ lead from
      any of them to any other.`,
    invitation: "Press a rectangle or a point to put it in K, or to take it out.",
    breach: chosen.breach(false),
    dials: [chosen.stepDial],
    press: chosen.pressSet,
  };
}

export function subproblemSteps(chosen: Chosen): Step[] {
  const { merged, facts, top } = chosen;
  const colour = colouringOf(top.places);
  const marks = chosen.marks(facts.step, top.places, colour);
  const breach = chosen.breach();
  const solution = breach ? undefined : top.opened.components[0]?.solution;
  return [
    {
      label: "shares",
      picture: merged.picture(marks),
      words: `Give each rectangle of $K$ a **share**: one or more entries of σ. No entry is in two shares, so $K$ has at most
        $ℓ$ rectangles. Some entries may be left out. $K$ with its shares is a **subproblem**.`,
      here: `The small plot is σ, and its entries are named by their values.`,
      invitation: "Share them out below.",
    },
    {
      label: "satisfiable",
      picture: merged.picture(marks, chosen.solved(solution)),
      words: `A [embedding:solution] sends each entry of each share to a point that its rectangle owns, so that all these
        points lie, by position and by value, as the entries do in σ. With one, the subproblem is **satisfiable**.`,
      here: `A rectangle owns the points that were merged into it, here in its colour.
        ${breach ? "" : `This subproblem is ${solution ? "" : "not "}satisfiable.`}`,
    },
  ].map((step) => ({
    ...step,
    breach,
    inset: chosen.inset(top.places, colour),
    dials: chosen.shareDials,
    press: chosen.pressSet,
  }));
}

/** Chooses among the bipartitions of j's share. */
function splitDial(chosen: Chosen, { ways }: LaidOpen, parts: readonly number[]): Dial {
  const nameOf = ({ places, works }: Way): string => {
    const halves = parts.map(
      (part) => `${valuesOf(chosen.pattern, entriesIn(places, part))} in ${part + 1}`,
    );
    return `${halves.join(", ")} (${works ? "works" : "fails"})`;
  };
  return {
    label: "Split",
    value: ways.findIndex(({ places }) => places === chosen.wayOf(ways)?.places),
    min: 0,
    max: ways.length - 1,
    names: ways.map(nameOf),
    set: (to) => chosen.given.set({ split: writePlaces(ways[to]?.places ?? []) }),
  };
}

function outcomeOf({ pattern }: Chosen, { places, clash, components }: Way): Prose {
  const unsolved = components.find(({ solution }) => !solution);
  if (!clash)
    return unsolved
      ? `Here the component of ${tag(labelsOf(unsolved.places)[0] ?? 0)} is not satisfiable, so this split fails.`
      : "Here the components are compatible and satisfiable, so this split works.";
  const [low, high] = clash.entries.map((entry) => valuesOf(pattern, [entry]));
  const [early, late] = clash.entries.map((entry) => tag(places[entry] ?? 0));
  const [before, after] = clash.axis === 0 ? ["left of", "right of"] : ["below", "above"];
  return `Here σ has ${low} ${before} ${high}, but ${early} lies ${after} ${late}, so this split fails.`;
}

/** A subproblem with its newest rectangle's merge undone. If it has only points, it is as it was. */
function undone(
  chosen: Chosen,
  { places, opened }: Chosen["top"],
  way = chosen.wayOf(opened.ways),
) {
  const { merged } = chosen;
  const [j = 0] = labelsOf(places);
  const step = way ? j - merged.text.length : 0;
  const halves = way ? merged.parts(step + 1) : [];
  const split = way?.places ?? places;
  const colour = colouringOf(places, halves);
  return {
    j,
    way,
    split,
    components: way?.components ?? opened.components,
    marks: [chosen.marks(step, split, colour), way && ghosts([merged.box(j)], "j")],
    edges: chosen.edges(step, labelsOf(split)),
    inset: chosen.inset(split, colour),
    dials: [splitDial(chosen, opened, halves)],
  };
}

/** `steps`, with the hypothesis that the viewer's choice breaks in place of what it would show. */
function aboutSplit(chosen: Chosen, steps: Step[]): Step[] {
  const { way, inset, dials } = undone(chosen, chosen.top);
  const breach =
    chosen.breach() ?? (!way && "$K$ has only single points, so there is no merge to undo.");
  return steps.map((step) => ({ inset, dials, ...step, breach, ...(breach && { here: "" }) }));
}

/** What a split is, its components, and when those are compatible. */
export function splitSteps(chosen: Chosen): Step[] {
  const { merged, top } = chosen;
  const { j, way, components, marks, edges } = undone(chosen, top);
  const alone = components
    .map(({ places }) => labelsOf(places))
    .toSorted((a, b) => a.length - b.length)[0];
  const banded = components.length > 1 ? merged.box(alone?.[0] ?? 0) : undefined;
  return aboutSplit(chosen, [
    {
      label: "split",
      picture: merged.picture(marks),
      words: `Let $j$ be the newest rectangle of $K$, and go back to just before the merge that made it. A **split**
        gives each entry of its share to [run0:one half] or [run3:the other]. Drop a half that gets nothing.`,
      here: `Merges after $j$ did not touch $K$, so they changed nothing. Here $j$ is rectangle ${j + 1}, with
        ${top.opened.ways.length} splits.`,
    },
    {
      label: "components",
      picture: merged.picture(marks, edges),
      words: `The halves are smaller than $j$, so the set may no longer be connected. Each of its **components**, with
        its shares, is a subproblem of that earlier step.`,
      here: `Here there ${components.length === 1 ? "is" : "are"} ${counted(components.length, "component")}. There can be
        more than two, since $j$ may view what neither half does.`,
    },
    {
      label: "apart",
      picture: merged.picture(
        marks,
        banded && [band(banded, 0, "its columns"), band(banded, 1, "its rows")],
      ),
      words: `Two rectangles of different components do not view each other. So one lies wholly left of the other, and
        wholly above or below it. Whichever points we pick in them, their order is the same.`,
      here: banded
        ? `No other component meets the columns or the rows of ${tag(banded.label)}.`
        : "This split leaves one component. Try another.",
    },
    {
      label: "compatible",
      picture: merged.picture(marks, edges),
      words: `Call the components **compatible** if their shares lie in σ as their rectangles lie in π: when a rectangle
        is left of one in another component, all its entries are left of that one's in σ. Likewise for below.`,
      here: way?.clash
        ? outcomeOf(chosen, way)
        : "Here they are: compare the colours in the small plot of σ with those in π.",
    },
  ]);
}

/** The solutions of a split's components, together. */
export function combinedStep(chosen: Chosen, label: string, words: Prose): Step[] {
  const { way, components, marks, edges } = undone(chosen, chosen.top);
  const together = chosen.solved(...(way?.works ? components.map(({ solution }) => solution) : []));
  const picture = chosen.merged.picture(marks, edges, together);
  return aboutSplit(chosen, [{ label, picture, words, here: way ? outcomeOf(chosen, way) : "" }]);
}

/** Lemma 5.3 in both directions, after a split that shows why compatibility is asked for. */
export function recurrenceSteps(chosen: Chosen): Step[] {
  const { ways } = chosen.top.opened;
  const { way, marks, edges, inset } = undone(
    chosen,
    chosen.top,
    ways.find(({ clash }) => clash),
  );
  const working = ways.filter(({ works }) => works).length;
  const clashing: Step = {
    label: "a clash",
    picture: chosen.merged.picture(marks, edges),
    words: `If they are not compatible, two entries are in the wrong order whichever points they take. Then this split
      has no solution, even if each component has one.`,
    here: way?.clash ? outcomeOf(chosen, way) : "Here every split is compatible.",
    inset,
    dials: [],
  };
  const converse = combinedStep(
    chosen,
    "only if",
    `Conversely, [embedding:a solution] of the whole gives a split, by which half owns each point. It solves every
      component of that split. And its points lie as σ's entries do, so the components are compatible.`,
  );
  const here = `Here ${working} of ${ways.length} splits work, so the subproblem is ${working ? "" : "not "}satisfiable.`;
  return [
    ...aboutSplit(chosen, [clashing]),
    ...combinedStep(
      chosen,
      "if",
      `If they are compatible and each is satisfiable, put [embedding:their solutions] together. Two entries of one
        component are in the right order by its solution, and two of different ones by compatibility. That solves the whole.`,
    ),
    ...aboutSplit(
      chosen,
      converse.map((step) => ({ ...step, here })),
    ),
  ];
}

export function descentStep(chosen: Chosen): Step {
  const { merged, deepest, facts } = chosen;
  const { way, components, marks, edges, inset, dials } = undone(chosen, deepest);
  const press = ({ label = -1 }: Pointed): void => {
    const pressed = components.find(({ places }) => places.includes(label));
    if (way && pressed) chosen.follow([...facts.path, pressed.places]);
  };
  const solution = deepest.opened.components[0]?.solution;
  const level = `Level ${facts.path.length} of the descent.`;
  return {
    label: "descend",
    picture: merged.picture(marks, edges, !way && chosen.solved(solution)),
    words: way
      ? "Each component is a subproblem, and splits in its turn. Press one to descend into it."
      : "The descent ends at a single point, which is satisfiable exactly when its share is one entry.",
    here: `${level} ${way ? outcomeOf(chosen, way) : `That is ${solution ? "" : "not "}satisfiable.`}`,
    breach: chosen.breach(),
    inset,
    dials,
    offers: [
      facts.path.length > 1 && {
        label: "Back up",
        take: () => chosen.follow(facts.path.slice(0, -1)),
      },
    ],
    press,
  };
}
