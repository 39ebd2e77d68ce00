// Section 5's subproblem that the viewer has chosen, and the way down from it. The key `pick` holds
// K, `shares` each distribution on the way, and `split` the bipartition being tried.
import type { Descended, LaidOpen, Places, Way } from "#wasm";
import type { Marks, Pointed } from "../../picture/mark";
import { graphMarks } from "../../picture/marks/graph";
import { cloud, embedding } from "../../picture/marks/points";
import type { Role } from "../../picture/palette";
import type { PatternPicture } from "../../picture/pattern";
import { readNumbers } from "../../state/view";
import type { Dial } from "../../story/story";
import type { Prose } from "../prose";
import { shareMark, valuesOf } from "../subproblems/shares";
import type { Given } from "./given";
import type { Merged } from "./merged";
import { startingWith } from "./shared";

/** Its first split leaves three components. */
const EXAMPLE = startingWith("9 8 4 3 7 1 2 11 10 6 5 12");
const PATTERN = "2 4 1 3";
/** Any label that no rectangle has. */
const NOWHERE = 2 ** 32 - 1;

export const writePlaces = (places: Places): string =>
  places.map((label) => (label ?? -1) + 1).join(",");

/** Its rectangles, the newest first. */
export const labelsOf = (places: Places): number[] =>
  [...new Set(places.flatMap((label) => label ?? []))].sort((a, b) => b - a);

export const entriesIn = (places: Places, label: number): number[] =>
  [...places.keys()].filter((entry) => places[entry] === label);

/** The colour of each rectangle. */
type Colouring = (label: number) => Role;

const ROLES = ["run0", "run1", "run2", "run4", "run5", "muted"] as const;

/** When the newest is split into these `halves`, the first keeps its colour and the rest keep theirs. */
export function colouringOf(places: Places, [first, second]: readonly number[] = []): Colouring {
  return (label) =>
    label === second
      ? "run3"
      : (ROLES[label === first ? 0 : labelsOf(places).indexOf(label)] ?? "muted");
}

export class Chosen {
  /** The distribution at the top, and the one that the viewer has descended to. */
  readonly top: { places: Places; opened: LaidOpen };
  readonly deepest: { places: Places; opened: LaidOpen };

  private constructor(
    readonly given: Given,
    readonly merged: Merged,
    readonly pattern: Uint32Array,
    readonly facts: Descended,
  ) {
    const at = (index: number) => ({
      places: facts.path.at(index) ?? [],
      opened: facts.opened.at(index) ?? { components: [], ways: [] },
    });
    [this.top, this.deepest] = [at(0), at(-1)];
  }

  static async in(given: Given): Promise<Chosen> {
    const [merged, pattern] = [await given.merged(EXAMPLE), given.pattern(PATTERN)];
    const written = given.key("shares").split(";").filter(Boolean);
    const path = written.map((places) =>
      places.split(",").map((item) => readNumbers(item)[0] ?? NOWHERE),
    );
    const asked = given.dial("", "merge", { min: 1, max: merged.last, otherwise: 1 }).value;
    const descent = {
      step: given.key("merge") ? asked : undefined,
      set: readNumbers(given.key("pick")),
      path,
    };
    return new Chosen(given, merged, pattern, await merged.run.ask("descend", [pattern, descent]));
  }

  get stepDial(): Dial {
    const options = { min: 1, max: this.merged.last, otherwise: this.facts.step };
    return this.given.dial("Merges made", "merge", {
      ...options,
      clears: { pick: "", shares: "", split: "" },
    });
  }

  /** One for each entry of σ, to send it to a rectangle of K. */
  get shareDials(): Dial[] {
    const { set } = this.facts;
    const { places } = this.top;
    const names = ["none", ...set.map((label) => String(label + 1))];
    return places.map((label, entry) => ({
      label: `σ's ${valuesOf(this.pattern, [entry])}`,
      value: set.indexOf(label ?? -1) + 1,
      min: 0,
      max: set.length,
      names,
      set: (to) => this.follow([places.with(entry, set[to - 1])]),
    }));
  }

  /** Puts a rectangle into K, or takes it out. */
  readonly pressSet = ({ label }: Pointed): void => {
    this.given.set({ merge: String(this.facts.step) });
    this.given.toggle("pick", this.facts.set, label);
  };

  follow(path: readonly Places[]): void {
    const { step, set } = this.facts;
    const pick = set.map((label) => label + 1).join(",");
    this.given.set({
      merge: String(step),
      pick,
      shares: path.map(writePlaces).join(";"),
      split: "",
    });
  }

  /** The bipartition that the viewer is trying, or else the most instructive. */
  wayOf(ways: readonly Way[]): Way | undefined {
    return ways.find(({ places }) => writePlaces(places) === this.given.key("split")) ?? ways[0];
  }

  /** What keeps K, and with `hasShares` F too, from being a subproblem. */
  breach(hasShares = true): Prose | undefined {
    const { set, walk } = this.facts;
    const apart = set.find((label) => !walk.includes(label));
    const idle = set.find((label) => !this.top.places.includes(label));
    if (apart !== undefined)
      return `$K$ is not connected: no path in it leads from ${set[0] === undefined ? "" : set[0] + 1} to ${apart + 1}.`;
    if (set.length > this.pattern.length) return "$K$ has more rectangles than σ has entries.";
    if (hasShares && idle !== undefined) return `Rectangle ${idle + 1} of $K$ has an empty share.`;
    return undefined;
  }

  /** The family at a step, and in colour the rectangles that have a share, with their own points. */
  marks(step: number, places: Places, colour: Colouring): Marks {
    const label = "has a share";
    const { merged, pattern } = this;
    const labels = labelsOf(places);
    return [
      merged.ground(step, "faint"),
      labels.map((own) =>
        shareMark(pattern, merged.box(own), entriesIn(places, own), { role: colour(own), label }),
      ),
      // Where boxes overlap, only its colour tells whose a point is.
      {
        depth: "top",
        draw: (pen) => labels.map((own) => cloud(pen, merged.points(own), colour(own))),
      },
    ];
  }

  /** The views among some rectangles of a step, as lines alone. */
  edges(step: number, labels: readonly number[]): Marks {
    const look = { role: "ink", label: "view each other" } as const;
    return graphMarks(this.merged.graph(step, [...labels]), look).slice(0, -1);
  }

  inset(places: Places, colour: Colouring): PatternPicture {
    return {
      values: this.pattern,
      roleOf: (entry) => (places[entry] === undefined ? undefined : colour(places[entry])),
    };
  }

  /** The points of some solutions, each numbered as the entry that it plays. */
  solved(...solutions: (Places | undefined)[]): Marks {
    const points = Array.from(this.pattern, (_, entry) =>
      solutions.map((solution) => solution?.[entry]).find((point) => point !== undefined),
    );
    return embedding(points, this.pattern, "a solution", { keepsColour: true });
  }
}
