// The steps of Section 5 that define a subproblem, and those that split one (Lemma 5.3).
import type { LaidOpen, Places, Way } from "#wasm";
import { counted } from "../../picture/format";
import type { Pointed } from "../../picture/mark";
import { band, ghosts, subjectBox } from "../../picture/marks/boxes";
import { graphMarks } from "../../picture/marks/graph";
import type { Dial } from "../../story/story";
import type { Prose } from "../prose";
import { valuesOf } from "../subproblems/shares";
import type { Step } from "./result";
import { tag } from "./shared";
import {
  byComponent,
  byRectangle,
  type Chosen,
  entriesIn,
  labelsOf,
  writePlaces,
} from "./subproblem";

export function connectedStep(chosen: Chosen): Step {
  const { merged, facts } = chosen;
  const { step, set } = facts;
  return {
    label: "K",
    picture: merged.picture(
      merged.ground(step, set, "faint"),
      merged.boxes(set).map((box) => subjectBox(box, { role: "ink", label: "in K" })),
      graphMarks(merged.graph(step, set)),
    ),
    words: `Choose a set $K$ of rectangles of one step that is **connected**: views within $K$ lead from
      any of them to any other.`,
    here: "Press a rectangle or a point to put it in $K$, or to take it out.",
    breach: chosen.breach(false),
    dials: [chosen.stepDial],
    press: chosen.pressSet,
  };
}

export function subproblemSteps(chosen: Chosen): Step[] {
  const { merged, facts, top } = chosen;
  const colour = byRectangle(top.places);
  const marks = chosen.marks(facts.step, top.places, colour);
  const breach = chosen.breach();
  const solution = breach ? undefined : top.opened.components[0]?.solution;
  return [
    {
      label: "shares",
      picture: merged.picture(marks),
      words: `Give each rectangle of $K$ a **share**: one or more entries of σ. No entry is in two shares,
        and some may be in none. $K$ with its shares is a **subproblem**.`,
      here: "So $K$ has at most $ℓ$ rectangles. Entries are named by their values. Share them out below.",
    },
    {
      label: "satisfiable",
      picture: merged.picture(marks, chosen.solved(solution)),
      words: `It is **satisfiable** if each shared entry can be sent to [embedding:a point] that its
        rectangle owns, so that all these points lie, by position and by value, as the entries do in σ.`,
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
function undone(chosen: Chosen, { places, opened }: { places: Places; opened: LaidOpen }) {
  const { merged } = chosen;
  const [j = 0] = labelsOf(places);
  const way = chosen.wayOf(opened.ways);
  const step = way ? j - merged.text.length : 0;
  const components = way?.components ?? opened.components;
  const split = way?.places ?? places;
  const colour = byComponent(components);
  return {
    j,
    way,
    step,
    split,
    components,
    marks: chosen.marks(step, split, colour, "a colour for each component"),
    inset: chosen.inset(split, colour),
    dials: [splitDial(chosen, opened, merged.parts(step + 1))],
  };
}

export function splitSteps(chosen: Chosen): Step[] {
  const { merged, top } = chosen;
  const { j, way, step, split, components, marks, inset, dials } = undone(chosen, top);
  const [first, second] = merged.parts(step + 1);
  const halves = (label: number) =>
    label === first ? "run0" : label === second ? "run3" : "muted";
  const [one, other] = components.map(({ places }) => labelsOf(places)[0] ?? 0);
  const culprit = way?.clash && split[way.clash.entries[0]];
  const banded = other === undefined ? undefined : merged.box(culprit ?? one ?? 0);
  const outcome = way ? outcomeOf(chosen, way) : "";
  const breach =
    chosen.breach() ?? (!way && "$K$ has only single points, so there is no merge to undo.");
  const together = chosen.solved(...(way?.works ? components.map(({ solution }) => solution) : []));
  return [
    {
      label: "split",
      picture: merged.picture(
        chosen.marks(step, split, halves),
        way && ghosts([merged.box(j)], "j, the merge undone", 0),
      ),
      words: `Let $j$ be the newest rectangle of $K$, and go back to just before its merge. **Split** its
        share between [run0:one part] and [run3:the other], in any way. Drop a part that gets nothing.`,
      here: `Later merges did not touch $K$, so the subproblem has not changed since.
        ${way ? `Here $j$ is ${j + 1}. Try any of its ${top.opened.ways.length} splits.` : ""}`,
      inset: chosen.inset(split, halves),
    },
    {
      label: "components",
      picture: merged.picture(marks),
      words: `The parts are smaller than $j$, so the set may no longer be connected. Each of its
        **components**, with its shares, is a subproblem of that earlier step.`,
      here: `Here there ${components.length === 1 ? "is" : "are"} ${counted(components.length, "component")}.
        There can be more than two, since $j$ may view what neither part does.`,
      inset,
    },
    {
      label: "apart",
      picture: merged.picture(
        marks,
        banded && [band(banded, 0, "its columns"), band(banded, 1, "its rows")],
      ),
      words: `Two rectangles of different components do not view each other. So one lies wholly left of the
        other, and wholly above or below it. Whichever points we pick in them, their order is the same.`,
      here: banded
        ? `No other component meets the columns or the rows of ${tag(banded.label)}.`
        : "This split leaves one component. Try another.",
      inset,
    },
    {
      label: "compatible",
      picture: merged.picture(marks),
      words: `Call the components **compatible** if their shares lie in σ as their rectangles lie in π:
        when a rectangle is left of one in another component, all its entries are left of that one's in σ.
        Likewise for below.`,
      here: way?.clash
        ? outcome
        : "Here they are: compare the colours in σ with those in π. That takes no points to check.",
      inset,
    },
    {
      label: "if",
      picture: merged.picture(marks, together),
      words: `If they are compatible and each is satisfiable, put [embedding:their solutions] together. Two
        entries of one component are in the right order by its solution, and two of different ones by
        compatibility. That solves the whole.`,
      here: outcome,
      inset,
    },
    {
      label: "only if",
      picture: merged.picture(marks, together),
      words: `Conversely, [embedding:a solution] of the whole splits $j$'s share, by which part owns each
        point. It solves every component of that split. And its points lie as σ's entries do, so the
        components are compatible.`,
      here: `Here ${top.opened.ways.filter(({ works }) => works).length} of ${top.opened.ways.length} splits
        work, so the subproblem is ${top.opened.ways[0]?.works ? "" : "not "}satisfiable.`,
      inset,
    },
  ].map((each) => ({ ...each, breach, dials, here: breach ? "" : each.here }));
}

export function descentStep(chosen: Chosen): Step {
  const { merged, deepest, facts } = chosen;
  const { way, components, marks, inset, dials } = undone(chosen, deepest);
  const into = (places: Places) => (): void => chosen.follow([...facts.path, places]);
  const press = ({ label = -1 }: Pointed): void => {
    const pressed = components.find(({ places }) => places.includes(label));
    if (way && pressed) into(pressed.places)();
  };
  const solution = deepest.opened.components[0]?.solution;
  const state = `Level ${facts.path.length} asks for ${chosen.inWords(deepest.places).replaceAll("#", "")}.`;
  return {
    label: "descend",
    picture: merged.picture(marks, !way && chosen.solved(solution)),
    words: way
      ? "Each component is a subproblem, and splits in its turn. Press one to descend into it."
      : "The descent ends at a single point, which is satisfiable exactly when its share is one entry.",
    here: way
      ? `${state} ${outcomeOf(chosen, way)}`
      : `${state} That is ${solution ? "" : "not "}satisfiable.`,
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
