// The key to the reduction's picture, in the plane and in space.
import type { Key } from "../../drawing/key";
import { possibleEdges } from "./graph";
import { partRole } from "./marks";
import type { Reduced, Setup } from "./reducer";

/** The lines along the classes fade in as the box turns, and can be made out from here on. */
const LINES_SEEN_FROM = 60;

export function reductionKeys({ solution, edges, partOf }: Reduced, setup: Setup): Key[] {
  const { dimensions, turn, showsClass, litPair } = setup;
  const inPlane: (Key | false | undefined)[] = [
    { swatch: "area", role: "muted", label: "middle lanes" },
    edges.length > 0 && { swatch: "dot", role: "ink", label: "edge" },
    edges.length < possibleEdges(partOf).length && {
      swatch: "dashedBox",
      role: "error",
      label: "no edge",
    },
    { swatch: "square", role: partRole(0), label: "vertex" },
    { swatch: "speck", role: partRole(0), label: "picks a lane" },
    { swatch: "speck", role: "muted", label: "always there" },
    litPair && {
      swatch: "area",
      role: "pointed",
      label: `cells of ${litPair[0] + 1}–${litPair[1] + 1}`,
    },
  ];
  const inSpace: (Key | false)[] = [
    { swatch: "speck", role: partRole(0), label: "a colour for each part" },
    { swatch: "speck", role: "muted", label: "first column" },
    turn >= LINES_SEEN_FROM && { swatch: "line", role: "rectangle", label: "each class" },
  ];
  const shared: (Key | false | undefined)[] = [
    solution && { swatch: "dot", role: "embedding", label: "embedding" },
    (showsClass || dimensions === 3) && { swatch: "ring", role: "xView", label: "one class" },
  ];
  return [...(dimensions === 3 ? inSpace : inPlane), ...shared].flatMap((key) => key || []);
}
