// Section 6's two reductions, in three stills: the plane, the box at an angle, and its side.
import { computed } from "@preact/signals";
import { clamp } from "../../picture/area";
import { series } from "../../picture/format";
import { hued, say, strong, type Words } from "../../picture/words";
import type { Store } from "../../state/store";
import type { Still } from "../../story/story";
import { evenTrack } from "../../story/track";
import { Layers } from "../layers";
import type { Teller } from "../teller";
import { exampleEdges, FIRST_GRAPH, type Graph, switched } from "./graph";
import { planePicture } from "./plane";
import { type GraphStill, type Reduced, reduce } from "./reduced";
import { SIDE_ON, spacePicture } from "./space";

const FIRST_TURN = 60;

export function graphIn(store: Store): Graph {
  const parts = store.key("parts") || FIRST_GRAPH.parts;
  return { parts, edges: store.key("edges") || exampleEdges(parts) };
}

/** Degrees from the front of the box to its side, as a key writes them. */
export function readTurn(value: string, otherwise = FIRST_TURN): number {
  return value === "" ? otherwise : clamp(Number(value) || 0, 0, SIDE_ON);
}

/** What the search in the plane found. */
export function outcomeOf({ solution }: Reduced): Words {
  if (!solution)
    return say`There is no clique, so the pattern always meets ${hued("error", "a hole")}.`;
  return say`The pattern ${hued("embedding", "fits")} in the lanes of the clique ${series(solution.clique)}.`;
}

function wordsAt(step: number, of: Reduced): Pick<Still, "heading" | "label" | "words" | "note"> {
  const oneClass = hued("xView", "each class");
  if (step === 0)
    return {
      heading: "In the plane",
      label: "plane",
      words: say`Where the middle lanes of two vertices cross, there is ${strong("a point")} only if
        they are joined. ${outcomeOf(of)}`,
      note: say`Each vertex has three columns and three rows. The pattern is a full grid, and each
        entry must keep to its own class of points, which makes it choose a vertex in each part
        (Theorem 6.1).`,
    };
  if (step === 1)
    return {
      heading: "In three dimensions",
      label: "space",
      words: say`A third axis does the work of the classes. It stacks them in order, and makes
        ${oneClass} fall from left to right.`,
      note: say`The pattern is made to rise along that axis. Turn the box to its side to see it.`,
    };
  const rising = hued(of.solution ? "embedding" : "ink", "the pattern rises");
  return {
    heading: "From the side",
    label: "side",
    words: say`As ${oneClass} falls and ${rising}, an embedding can use no class twice, and must use
      them all in turn.`,
    note: say`This search knows of no classes. So plain matching in three dimensions finds cliques,
      and is W[1]-hard (Theorem 6.2).`,
  };
}

export const tellReduction: Teller = async ({ store }, watch) => {
  const graph = graphIn(store);
  const [plane, space] = await Promise.all([
    reduce(graph, false, watch),
    reduce(graph, true, watch),
  ]);
  const turn = computed(() => readTurn(store.key("turn")));
  const turnAt = (step: number): number => {
    if (step === 2) return SIDE_ON;
    return turn.value < SIDE_ON ? turn.value : FIRST_TURN;
  };
  return {
    title: "From a clique to an embedding",
    name: "permwidth-reduction",
    track: evenTrack(2),
    moment() {
      const inSpace = store.key("dimensions") === "3";
      return { step: !inSpace ? 0 : turn.value < SIDE_ON ? 1 : 2, beat: 0 };
    },
    goTo: ({ step }) =>
      store.set({ dimensions: step > 0 ? "3" : "", turn: step === 2 ? String(SIDE_ON) : "" }),
    async still({ step }): Promise<GraphStill> {
      const layers = new Layers(store);
      const reduced = step === 0 ? plane : space;
      return {
        ...wordsAt(step, reduced),
        picture:
          step === 0 ? planePicture(plane, layers) : spacePicture(space, layers, turnAt(step)),
        layers: layers.offered,
        press: ({ pair }) => pair && store.set({ edges: switched(plane.edges, pair) }),
        reduced,
      };
    },
  };
};
