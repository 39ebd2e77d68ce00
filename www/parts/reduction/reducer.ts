import { batch, computed, signal } from "@preact/signals";
import type { Reduction } from "#wasm";
import { resource } from "../../state/resource";
import { store } from "../../state/store";
import { compute } from "../../worker/pool";
import {
  exampleEdges,
  FIRST_GRAPH,
  type Graph,
  type Pair,
  readEdges,
  readParts,
  samePair,
  writeEdges,
} from "./graph";

const SECONDS = 20;
const FIRST_TURN = 60;
export const SIDE_ON = 90;

export interface Setup extends Graph {
  dimensions: 2 | 3;
  /** Degrees from the front of the box to its side. */
  turn: number;
  /** Keeps the clique and its embedding out of the picture. */
  hidesSolution?: boolean;
  /** Rings the points of one class in the plane, as is always done in space. */
  showsClass?: boolean;
  /** Lights the two cells of this edge while no other is pointed at. */
  litPair?: Pair;
}

type LinkKey = "parts" | "edges" | "dimensions" | "turn";

/** A reduction, with what it was made from. */
export interface Reduced extends Reduction {
  edges: Pair[];
  inSpace: boolean;
}

async function reduce(graph: Graph, inSpace: boolean, signal: AbortSignal): Promise<Reduced> {
  const edges = readEdges(graph.edges);
  const sizes = Uint32Array.from(readParts(graph.parts));
  const ends = Uint32Array.from(edges.flat());
  const reduction = await compute("reduceClique", [sizes, ends, inSpace, SECONDS], { signal });
  return { ...reduction, edges, inSpace };
}

/** The graph on show, how it is looked at, and what the core makes of it. */
class Reducer {
  private readonly keys = {
    parts: store.setting("parts", FIRST_GRAPH.parts),
    edges: store.setting("edges", ""),
    dimensions: store.setting("dimensions", "2"),
    turn: store.setting("turn", String(FIRST_TURN)),
  };

  /** A setup shown in place of the link's, which waits untouched until this is cleared. */
  readonly standIn = signal<Setup | undefined>(undefined);

  readonly setup = computed(
    (): Setup =>
      this.standIn.value ?? {
        parts: this.keys.parts.value,
        edges: this.keys.edges.value || exampleEdges(this.keys.parts.value),
        dimensions: this.keys.dimensions.value === "3" ? 3 : 2,
        turn: Math.max(0, Math.min(Number(this.keys.turn.value) || 0, SIDE_ON)),
        showsClass: true,
      },
  );

  /** The edge, there or not, that is pointed at in the graph or in the plot. */
  readonly pointedPair = signal<Pair | undefined>(undefined);

  private readonly parts = computed(() => this.setup.value.parts);
  private readonly edges = computed(() => this.setup.value.edges);
  private readonly inSpace = computed(() => this.setup.value.dimensions === 3);

  readonly reduced = resource(({ signal }) =>
    reduce({ parts: this.parts.value, edges: this.edges.value }, this.inSpace.value, signal),
  );

  /** The reduction in the picture: the last one, unless the graph is refused. */
  readonly shown = computed((): Reduced | undefined => {
    const last = this.reduced.error.value ? undefined : this.reduced.last.value;
    return last && this.setup.value.hidesSolution ? { ...last, solution: undefined } : last;
  });

  change(patch: Partial<Pick<Setup, LinkKey>>): void {
    const borrowed = this.standIn.peek();
    if (borrowed) {
      this.standIn.value = { ...borrowed, ...patch };
      return;
    }
    batch(() => {
      for (const [key, value] of Object.entries(patch))
        this.keys[key as LinkKey].value = String(value);
    });
  }

  /** A clicker's way through: the plane, the box at an angle, and the box from its side. */
  nextView(direction: 1 | -1): void {
    const { dimensions, turn } = this.setup.peek();
    const stop = (dimensions === 2 ? 0 : turn < SIDE_ON ? 1 : 2) + direction;
    this.change({ dimensions: stop < 1 ? 2 : 3, turn: stop < 2 ? FIRST_TURN : SIDE_ON });
  }

  toggleEdge(pair: Pair): void {
    const edges = readEdges(this.setup.peek().edges);
    const others = edges.filter((edge) => !samePair(edge, pair));
    this.change({ edges: writeEdges(others.length < edges.length ? others : [...edges, pair]) });
  }
}

export const reducer = new Reducer();
