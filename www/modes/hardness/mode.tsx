// Section 6's two reductions, on a graph to play with.
import "../../ui/answers/answers.css";
import type { JSX } from "preact";
import { list, number } from "../../picture/format";
import { FIRST_GRAPH, GRAPHS, possibleEdges, writeEdges } from "../../stories/reduction/graph";
import { type Reduced, reducedIn } from "../../stories/reduction/reduced";
import { graphIn, readTurn } from "../../stories/reduction/story";
import { Column } from "../../ui/column";
import { Action } from "../../ui/controls/action";
import { Select } from "../../ui/controls/select";
import type { Mode } from "../../ui/mode";
import { player, show, store } from "../../ui/page";
import { GraphEditor } from "../../ui/reduction/editor";
import { Turn } from "../../ui/reduction/turn";
import { Telling } from "../../ui/telling/telling";
import { Transport } from "../../ui/telling/transport";

function Answer({ of: { pattern, text, solution, inSpace } }: { of: Reduced }): JSX.Element {
  const verdict = solution ? "contains" : "avoids";
  return (
    <div class="verdict" role="status" data-verdict={verdict} data-look={verdict}>
      <p class="eyebrow">Section 6: matching a pattern can find a clique in a graph</p>
      <h2 class="headline">
        {solution ? `Clique ${list(solution.clique, ", ", 9)}` : "No clique, no embedding"}
      </h2>
      <p class="aside">
        The {number(text.length)} points {solution ? "contain" : "avoid"} a grid of{" "}
        {number(pattern.length)},{" "}
        {inSpace ? "made to rise along the third axis" : "with each entry kept to its class"}.
      </p>
    </div>
  );
}

function GraphControls({ of }: { of: Reduced }): JSX.Element {
  const { parts } = graphIn(store);
  const choices = [...new Set([...GRAPHS.map((graph) => graph.parts), parts])];
  return (
    <div class="actions graph-controls">
      <Select
        label="Parts"
        value={parts}
        options={choices.map((sizes) => [sizes, sizes.replaceAll(",", "+")])}
        onChange={(sizes) => store.set({ parts: sizes, edges: "" })}
      />
      <Action onClick={() => store.set({ edges: writeEdges([]) })}>No edges</Action>
      <Action onClick={() => store.set({ edges: writeEdges(possibleEdges(of.partOf)) })}>
        All edges
      </Action>
      <span class="aside unpresented">Press a line to switch it.</span>
    </div>
  );
}

function Hardness(): JSX.Element {
  const of = show.error.value ? undefined : reducedIn(show.shown.value?.still);
  return (
    <Column
      lead={of && <Answer of={of} />}
      controls={<Transport player={player} />}
      foot={of && <GraphControls of={of} />}
    >
      <div class="brief">
        <Telling />
      </div>
      {show.error.value && (
        <div class="actions">
          <Action onClick={() => store.set({ ...FIRST_GRAPH })}>Start from the example</Action>
        </div>
      )}
      {of?.inSpace && (
        <Turn value={readTurn(store.key("turn"))} onChange={(turn) => store.set({ turn })} />
      )}
      {of && <GraphEditor of={of} onChange={(edges) => store.set({ edges })} />}
    </Column>
  );
}

export const HARDNESS: Mode = { id: "hardness", label: "Hardness", Side: Hardness };
