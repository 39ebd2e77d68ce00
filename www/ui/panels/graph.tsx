import type { JSX } from "preact";
import type { GraphView, Member } from "#wasm";
import { number, plural } from "../../picture/format";
import { pointed } from "../../state/pointed";
import { switchLayer } from "../../stories/layers";
import type { Size } from "../controls/hooks";
import { show, store } from "../page";
import { useDiagram } from "./diagram";
import { Nodes } from "./node";

type Place = [number, number];

/** Nodes keep the order of their rectangles' centres on both axes, so the graph echoes the plot. */
function layOut(nodes: Member[], width: number, height: number): Place[] {
  const spread = (centre: (member: Member) => number, room: number, widest: number): number[] => {
    const order = nodes.toSorted((a, b) => centre(a) - centre(b));
    const gap = Math.min(widest, room / Math.max(1, nodes.length - 1));
    return nodes.map((node) => (order.indexOf(node) - (nodes.length - 1) / 2) * gap);
  };
  const across = spread(
    (node) => node.left + node.right,
    width - width / Math.max(nodes.length, 8),
    110,
  );
  const up = spread((node) => node.bottom + node.top, height - 32, 48);
  return nodes.map((_, at) => [width / 2 + (across[at] ?? 0), height / 2 - (up[at] ?? 0)]);
}

/** The two kinds of edge bow opposite ways, so a pair can have both. */
function curve([x1, y1]: Place, [x2, y2]: Place, axis: number, height: number): string {
  const bow = (axis === 0 ? 0.09 : -0.09) * Math.sign(x2 - x1);
  // A curve stays between its ends and its control point, so this keeps it in view.
  const controlY = Math.max(0, Math.min(height, (y1 + y2) / 2 - (x2 - x1) * bow));
  return `M${x1} ${y1}Q${(x1 + x2) / 2 + (y2 - y1) * bow} ${controlY} ${x2} ${y2}`;
}

function Drawing({ graph, width, height }: Size & { graph: GraphView }): JSX.Element {
  const { nodes, edges, newest } = graph;
  const places = layOut(nodes, width, height);
  const indexOf = (wanted: number | undefined): number =>
    nodes.findIndex(({ label }) => label === wanted);
  const lit = indexOf(pointed.value.label);
  const focus = lit >= 0 ? lit : indexOf(newest);
  const crowded = edges.length > 16 || lit >= 0;
  const summary = `${plural(nodes.length, "rectangle")} joined by ${plural(edges.length, "view")}`;
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={summary}>
      {edges.map(([from, to, axis]) => (
        <path
          key={`${from} ${to} ${axis}`}
          class={`edge ${axis === 0 ? "x-view" : "y-view"} ${crowded && from !== focus && to !== focus ? "faint" : ""}`}
          d={curve(places[from] ?? [0, 0], places[to] ?? [0, 0], axis, height)}
        />
      ))}
      <Nodes members={nodes} places={places} newest={newest} />
    </svg>
  );
}

export function GraphPanel(): JSX.Element {
  const { room, width, height, data } = useDiagram((run, step, most, watch) =>
    run.ask("graph", [step, most], watch),
  );
  const graph = data.value;
  const layer = show.shown.value?.still.layers?.find(({ name }) => name === "graph");
  return (
    <div class="diagram">
      <div class="diagram-room" ref={room}>
        {graph && <Drawing graph={graph} width={width} height={height} />}
      </div>
      <p class="panel-note">
        <span class="edge-key x-view">share columns</span>{" "}
        <span class="edge-key y-view">share rows</span>{" "}
        {graph?.edges.length === 0 && <span>No edges: none of these views another.</span>}
        {graph && graph.nodes.length < graph.size && (
          <span>
            {graph.nodes.length} of {number(graph.size)} rectangles, nearest the merge
          </span>
        )}
        {layer && (
          <label class="lay-over">
            <input
              type="checkbox"
              checked={layer.isOn}
              onChange={() => switchLayer(store, layer)}
            />
            Lay it over the plot
          </label>
        )}
      </p>
    </div>
  );
}
