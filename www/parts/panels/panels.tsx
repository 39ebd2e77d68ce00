import "./panels.css";
import type { ComponentType, JSX } from "preact";
import { store } from "../../state/store";
import { AlgorithmPanel } from "./algorithm";
import { GraphPanel } from "./graph";
import { MatchingPanel } from "./matching";
import { StructurePanel } from "./structure";
import { TreePanel } from "./tree";

interface Panel {
  id: string;
  label: string;
  Body: ComponentType;
}

const graph: Panel = { id: "graph", label: "Visibility graph", Body: GraphPanel };

const PANELS: readonly Panel[] = [
  graph,
  { id: "tree", label: "Merge tree", Body: TreePanel },
  { id: "algorithm", label: "Algorithm", Body: AlgorithmPanel },
  { id: "matching", label: "Matching", Body: MatchingPanel },
  { id: "structure", label: "Structure", Body: StructurePanel },
];

const panelId = store.setting("panel", graph.id);

export function Panels(): JSX.Element {
  const open = PANELS.find(({ id }) => id === panelId.value) ?? graph;
  return (
    <section class="panels card" aria-label="Details">
      <div class="tabs">
        {PANELS.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === open.id}
            onClick={() => {
              panelId.value = id;
            }}
          >
            {label}
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and keys must reach that */}
      <section class="panel" aria-label={open.label} tabIndex={0}>
        <open.Body />
      </section>
    </section>
  );
}
