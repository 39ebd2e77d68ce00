// Section 6's graph, to be changed, and what the search makes of it.
import "../../ui/answers/answers.css";
import type { JSX } from "preact";
import { list, number } from "../../picture/format";
import { FIRST_GRAPH, GRAPHS, possibleEdges, writeEdges } from "../../stories/reduction/graph";
import type { Reduced } from "../../stories/reduction/reduced";
import { LinkButton } from "../../ui/controls/action";
import { Select } from "../../ui/controls/select";
import { store } from "../../ui/page";
import { GraphEditor } from "../../ui/reduction/editor";

function Answer({ of: { pattern, text, solution, inSpace } }: { of: Reduced }): JSX.Element {
  const verdict = solution ? "contains" : "avoids";
  return (
    <div class="verdict" role="status" data-verdict={verdict} data-look={verdict}>
      <p class="headline">{solution ? `Clique ${list(solution.clique, ", ", 9)}` : "No clique"}</p>
      <p class="aside">
        The {number(text.length)} points {solution ? "contain" : "avoid"} a grid of{" "}
        {number(pattern.length)},{" "}
        {inSpace ? "made to rise along the third axis" : "with each entry kept to its class"}.
      </p>
    </div>
  );
}

export function Graph({ of }: { of: Reduced }): JSX.Element {
  const parts = store.key("parts") || FIRST_GRAPH.parts;
  const choices = [...new Set([...GRAPHS.map((graph) => graph.parts), parts])];
  const setEdges = (edges: string): void => store.set({ edges });
  return (
    <div class="proof-graph">
      <GraphEditor of={of} onChange={setEdges} />
      <div>
        <Answer of={of} />
        <Select
          label="Parts"
          value={parts}
          options={choices.map((sizes) => [sizes, sizes.replaceAll(",", "+")])}
          onChange={(sizes) => store.set({ parts: sizes, edges: "" })}
        />
        <p class="aside unpresented">
          Press a line to switch it.{" "}
          <LinkButton onClick={() => setEdges(writeEdges([]))}>No edges</LinkButton> ·{" "}
          <LinkButton onClick={() => setEdges(writeEdges(possibleEdges(of.partOf)))}>
            All edges
          </LinkButton>
        </p>
      </div>
    </div>
  );
}
