// Examples, choices and phrases that several proofs have in common.
import { counted } from "../../picture/format";
import type { Picture, Pointed } from "../../picture/mark";
import { subjectBox, views } from "../../picture/marks/boxes";
import { rings } from "../../picture/marks/points";
import { wholeView } from "../../picture/projection";
import { FIGURE_MERGES, writeNumbers } from "../../state/view";
import type { Dial } from "../../story/story";
import { onAxis, type Prose } from "../prose";
import type { Example, Given } from "./given";
import type { Merged } from "./merged";

/** A picture of more points than this is too fine to be pressed and read. */
export const MOST_POINTS = 64;

export const random = (length: number): Example => ({
  recipe: (seed) => ({ kind: "random", length, seed }),
});

/** A text that was chosen for what it shows, and then random ones of its length. */
export const startingWith = (pi: string): Example => ({ ...random(pi.split(" ").length), pi });

export const FIGURE_ONE: Example = { ...startingWith("3 2 7 8 4 6 1 5"), merges: FIGURE_MERGES };

export function mergeDial(given: Given, max: number, otherwise: number, min = 1): Dial {
  return given.dial("Merges made", "merge", { min, max, otherwise });
}

/** The member of a step's family that the viewer has pressed, or else the newest. */
export function pressedMember(
  given: Given,
  merged: Merged,
  step: number,
): { member: number; press(at: Pointed): void } {
  const labels = merged.labels(step);
  return {
    member: given.listed("pick", labels)[0] ?? labels.at(-1) ?? 0,
    press: ({ label }) => given.set({ pick: label === undefined ? "" : writeNumbers([label]) }),
  };
}

/** The points that the viewer has pressed, or else `otherwise`. */
export function chosenPoints(
  given: Given,
  { text }: Merged,
  otherwise: readonly number[],
  most = Infinity,
): { chosen: number[]; press(at: Pointed): void } {
  const chosen = given.key("chosen") ? given.listed("chosen", [...text.keys()]) : [...otherwise];
  // The keys point at members, and a member below n is a point.
  const pointOf = ({ point, label = Infinity }: Pointed): number | undefined =>
    point ?? (label < text.length ? label : undefined);
  return { chosen, press: (at) => given.toggle("chosen", chosen, pointOf(at), most) };
}

/** Two points in their box, and those between them. With fewer than two, just what there is. */
export async function pairInBox(
  merged: Merged,
  pair: readonly number[],
): Promise<{ picture: Picture; between: number[] | undefined }> {
  const [first, second] = pair;
  if (first === undefined || second === undefined)
    return { picture: merged.at(0, rings(pair, "ink", "the pair")), between: undefined };
  const viewport = wholeView(merged.text.length);
  const { merge, seen } = await merged.run.ask("tryMerge", [0, first, second, viewport]);
  const box = subjectBox(merge.made, { role: "ink", label: "the pair's box" });
  return { picture: merged.at(0, box, views(merge.made, seen)), between: merge.views };
}

/** "2 points lie between them by position, and 1 by value" */
export function betweenInWords([across = 0, up = 0]: readonly number[]): Prose {
  return `${onAxis(0, `${counted(across, "point")} between them by position`)}, and
    ${onAxis(1, `${counted(up, "point")} by value`)}`;
}
