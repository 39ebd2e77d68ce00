// The run's merges as contractions of a graph, with its black and red edges.
import "../../ui/panels/diagram.css";
import type { JSX } from "preact";
import type { Trigraph } from "#wasm";
import { plural } from "../../picture/format";
import { type Size, useSize } from "../../ui/controls/hooks";
import { Nodes } from "../../ui/panels/node";

const MARGIN = 16;

/** On an ellipse, so that no edge runs through a node. */
function Drawing({ of, width, height }: Size & { of: Trigraph }): JSX.Element {
  const { nodes, black, red } = of;
  const order = nodes.toSorted((a, b) => a.left - b.left);
  const places = nodes.map((node): [number, number] => {
    const angle = (2 * Math.PI * (order.indexOf(node) + 0.5)) / nodes.length;
    const across = Math.min(width / 2, height * 1.2) - MARGIN;
    return [
      width / 2 - across * Math.cos(angle),
      height / 2 - (height / 2 - MARGIN) * Math.sin(angle),
    ];
  });
  const names = (edges: Trigraph["red"]): string =>
    edges.map((ends) => ends.map((at) => (nodes[at]?.label ?? 0) + 1).join(" to ")).join(", ");
  const summary = `${plural(nodes.length, "vertex", "vertices")}. Black edges: ${names(black) || "none"}. Red edges: ${names(red) || "none"}.`;
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={summary}>
      {Object.entries({ black, red }).flatMap(([colour, edges]) =>
        edges.map(([from, to]) => (
          <path
            key={`${from} ${to}`}
            class={`edge ${colour}`}
            d={`M${places[from]}L${places[to]}`}
          />
        )),
      )}
      <Nodes members={nodes} places={places} />
    </svg>
  );
}

export function TrigraphPanel({ of }: { of: Trigraph }): JSX.Element {
  const [room, { width, height }] = useSize<HTMLDivElement>();
  return (
    <div class="diagram trigraph">
      <div class="diagram-room" ref={room}>
        {width > 0 && <Drawing of={of} width={width} height={height} />}
      </div>
      <p class="panel-note">
        <span class="edge-key black">all pairs are inversions</span>{" "}
        <span class="edge-key red">only some are</span>
      </p>
    </div>
  );
}
