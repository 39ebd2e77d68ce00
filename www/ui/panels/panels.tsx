// The details that the viewer can ask for. The link's key `panel` says which is open.
import "./panels.css";
import type { JSX } from "preact";
import { NEW_STEP } from "../../state/view";
import { store } from "../page";
import { AlgorithmPanel } from "./algorithm";
import { GraphPanel } from "./graph";
import { MatchingPanel } from "./matching";
import { StructurePanel } from "./structure";
import { TreePanel } from "./tree";

const PANELS = [
  { id: "graph", label: "Visibility graph", Body: GraphPanel },
  { id: "tree", label: "Merge tree", Body: TreePanel },
  { id: "algorithm", label: "Algorithm", Body: AlgorithmPanel },
  { id: "matching", label: "Matching", Body: MatchingPanel },
  { id: "structure", label: "Structure", Body: StructurePanel },
];

/** An explanation has the column to itself. */
export function openPanel(): (typeof PANELS)[number] | undefined {
  return store.key("why") ? undefined : PANELS.find(({ id }) => id === store.key("panel"));
}

/** Pressing the open panel's tab closes it. */
export function PanelTabs(): JSX.Element {
  const open = openPanel();
  return (
    <nav class="tabs" aria-label="Details">
      {PANELS.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === open?.id}
          onClick={() =>
            store.set({ ...NEW_STEP, why: "", at: "", pair: "", panel: id === open?.id ? "" : id })
          }
        >
          {label}
        </button>
      ))}
    </nav>
  );
}
