import "./panels.css";
import { computed } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { decomposition } from "../../state/decomposition";
import { player } from "../../state/player";
import { store } from "../../state/store";
import { AlgorithmPanel } from "./algorithm";
import { GraphPanel } from "./graph";
import { MatchingPanel } from "./matching";
import { OverviewPanel } from "./overview";
import { StructurePanel } from "./structure";
import { TreePanel } from "./tree";

interface Panel {
  id: string;
  label: string;
  Body: ComponentType;
}

const overview: Panel = { id: "overview", label: "Overview", Body: OverviewPanel };
const graph: Panel = { id: "graph", label: "Visibility graph", Body: GraphPanel };

const PANELS: readonly Panel[] = [
  overview,
  graph,
  { id: "tree", label: "Merge tree", Body: TreePanel },
  { id: "algorithm", label: "Algorithm", Body: AlgorithmPanel },
  { id: "matching", label: "Matching", Body: MatchingPanel },
  { id: "structure", label: "Structure", Body: StructurePanel },
];

const panelId = store.setting("panel", "");

/** The first and the last step at which some rectangle views another. */
const stepsWithEdges = computed(() => {
  const widths = decomposition.run.value?.widths ?? new Uint32Array();
  return [
    widths.findIndex((width) => width > 1),
    widths.findLastIndex((width) => width > 1),
  ] as const;
});

/** Until a panel is chosen, the graph is shown while it has something to show. */
const unchosen = computed(() => {
  const [first, last] = stepsWithEdges.value;
  const merges = Math.min(player.step.value, decomposition.run.value?.merges ?? 0);
  return first <= merges && merges <= last ? graph : overview;
});

export function Panels(): JSX.Element {
  const open = PANELS.find(({ id }) => id === panelId.value) ?? unchosen.value;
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
