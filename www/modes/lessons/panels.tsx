// The live panels that a picture may bring along.
import type { ComponentType, JSX } from "preact";
import { MiniPlot } from "../../parts/controls/mini-plot";
import { AlgorithmPanel } from "../../parts/panels/algorithm";
import { GraphPanel } from "../../parts/panels/graph";
import { Inspection } from "../../parts/panels/inspection";
import { Subproblems } from "../../parts/panels/subproblems";
import { GraphEditor } from "../../parts/reduction/editor";
import { reducer } from "../../parts/reduction/reducer";
import { Scrubber } from "../../parts/timeline/scrubber";
import { Transport } from "../../parts/timeline/transport";
import { player } from "../../state/player";
import { ArgumentPanel } from "./argument";
import type { Picture } from "./lesson";
import { TrigraphPanel } from "./trigraph";

type Kind = NonNullable<Picture["panel"]>;

function Steps(): JSX.Element {
  return (
    <>
      <Transport player={player} />
      <p class="timeline-caption">Width of the family at each step</p>
      <Scrubber />
    </>
  );
}

function GridPattern(): JSX.Element {
  const pattern = reducer.shown.value?.pattern;
  return (
    <>
      <div>{pattern && <MiniPlot values={pattern} />}</div>
      <p class="why">The pattern{pattern && `, a grid of ${pattern.length} entries`}.</p>
    </>
  );
}

const PANELS: Record<Kind, { label: string; Body: ComponentType }> = {
  play: { label: "Timeline", Body: () => <Transport player={player} /> },
  steps: { label: "Timeline", Body: Steps },
  graph: { label: "Visibility graph", Body: GraphPanel },
  algorithm: { label: "Algorithm", Body: AlgorithmPanel },
  subproblems: { label: "Subproblems", Body: Subproblems },
  inspection: { label: "Splits", Body: Inspection },
  trigraph: { label: "Graph of inversions", Body: TrigraphPanel },
  pattern: { label: "The pattern", Body: ArgumentPanel },
  grid: { label: "The pattern", Body: GridPattern },
  editor: { label: "The graph", Body: GraphEditor },
};

export function LessonPanel({ kind }: { kind: Kind }): JSX.Element {
  const { label, Body } = PANELS[kind];
  return (
    <section class="lesson-panel matching" data-kind={kind} aria-label={label}>
      <Body />
    </section>
  );
}
