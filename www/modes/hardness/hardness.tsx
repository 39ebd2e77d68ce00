import "../../parts/answers/answers.css";
import "./hardness.css";
import type { JSX } from "preact";
import { list, number, sentence } from "../../parts/controls/format";
import { MiniPlot } from "../../parts/controls/mini-plot";
import { usePageKeys } from "../../parts/controls/page-keys";
import { Select } from "../../parts/controls/select";
import { GraphEditor } from "../../parts/reduction/editor";
import { FIRST_GRAPH, GRAPHS, possibleEdges, writeEdges } from "../../parts/reduction/graph";
import { type Reduced, reducer } from "../../parts/reduction/reducer";

const VIEWS = [
  [2, "In the plane"],
  [3, "In three dimensions"],
] as const;

function Answer({ of }: { of: Reduced }): JSX.Element {
  const { pattern, text, solution, inSpace } = of;
  const verdict = solution ? "contains" : "avoids";
  return (
    <div class="verdict card" role="status" data-verdict={verdict} data-look={verdict}>
      <MiniPlot values={pattern} />
      <div class="verdict-text">
        <h2>{solution ? `Clique ${list(solution.clique, ", ", 9)}` : "No clique, no embedding"}</h2>
        <p>
          The {number(text.length)} points {solution ? "contain" : "avoid"} this grid of{" "}
          {number(pattern.length)},{" "}
          {inSpace ? "made to rise along the third axis" : "with each entry kept to its class"}.
        </p>
      </div>
    </div>
  );
}

function Refusal({ cause }: { cause: string }): JSX.Element {
  return (
    <div class="verdict card">
      <p class="verdict-text" role="alert">
        This graph cannot be shown. {sentence(cause)}
      </p>
      <button type="button" class="button" onClick={() => reducer.change(FIRST_GRAPH)}>
        Start from the example
      </button>
    </div>
  );
}

function GraphCard({ of }: { of: Reduced }): JSX.Element {
  const { parts } = reducer.setup.value;
  const choices = [...new Set([...GRAPHS.map((graph) => graph.parts), parts])];
  const possible = possibleEdges(of.partOf);
  return (
    <section class="graph-card card" aria-label="The graph">
      <div class="graph-controls">
        <Select
          label="Parts"
          value={parts}
          options={choices.map((sizes) => [sizes, sizes.replaceAll(",", "+")])}
          onChange={(sizes) => reducer.change(GRAPHS.find((graph) => graph.parts === sizes) ?? {})}
        />
        <button
          type="button"
          class="button"
          onClick={() => reducer.change({ edges: writeEdges([]) })}
        >
          No edges
        </button>
        <button
          type="button"
          class="button"
          onClick={() => reducer.change({ edges: writeEdges(possible) })}
        >
          All edges
        </button>
      </div>
      <GraphEditor />
      <p class="why">
        A dotted line is no edge. To switch one, press it, its two ends or its cell.
      </p>
    </section>
  );
}

function InThePlane(): JSX.Element {
  return (
    <>
      <p>
        Is there a clique with a vertex from each part? Each vertex gets three columns and three
        rows. Every cell has a point, except that where the middle lanes of two vertices cross, the
        point is there <b>only if their edge is</b>.
      </p>
      <p>
        The pattern is a full grid, and each of its entries must come from its own{" "}
        <b class="x-view">class</b> of points. The first column and the bottom row make it choose
        one vertex in each part. So it <b class="embedding">fits</b> exactly where a clique is
        (Theorem 6.1).
      </p>
    </>
  );
}

function InSpace(): JSX.Element {
  return (
    <>
      <p>
        A third axis does the work of the classes. It stacks them in order and makes{" "}
        <b class="x-view">each class fall</b> from left to right, while{" "}
        <b class="embedding">the pattern rises</b>. Turn the box to its side to see both.
      </p>
      <p>
        So an embedding can use no class twice, and must use them all in turn. The search behind
        this view knows of no classes: plain matching in three dimensions finds cliques, and is
        W[1]-hard (Theorem 6.2).
      </p>
    </>
  );
}

/** Section 6's two reductions, on a graph to play with. */
export function Hardness(): JSX.Element {
  usePageKeys((direction) => reducer.nextView(direction));
  const of = reducer.shown.value;
  const cause = reducer.reduced.error.value;
  const { dimensions } = reducer.setup.value;
  return (
    <>
      {cause ? <Refusal cause={cause} /> : of && <Answer of={of} />}
      {of && <GraphCard of={of} />}
      <section class="reduction-notes card" aria-label="The reduction">
        <div class="tabs">
          {VIEWS.map(([id, label]) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === dimensions}
              onClick={() => reducer.change({ dimensions: id })}
            >
              {label}
            </button>
          ))}
        </div>
        {dimensions === 3 ? <InSpace /> : <InThePlane />}
      </section>
    </>
  );
}
