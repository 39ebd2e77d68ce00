// The graph, whose edges are switches.
// biome-ignore-all lint/a11y/useSemanticElements: a drawing has no buttons or inputs of its own
import "./reduction.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pixel } from "../../picture/area";
import { pointAt, pointed } from "../../state/pointed";
import { type Pair, possibleEdges, samePair, switched } from "../../stories/reduction/graph";
import type { Reduced } from "../../stories/reduction/reduced";
import { layOut, nearestEdge, partRole } from "../../stories/reduction/vertices";

const WIDTH = 400;
const HEIGHT = 250;
const RADIUS = 15;
const REACH = 10;

interface EditorProps {
  of: Reduced;
  /** Takes the edges as a link writes them. Without it the graph is only shown. */
  onChange?: ((edges: string) => void) | undefined;
}

/** The keys that press a button. */
function onPress(act: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    act();
  };
}

function Edge(props: EditorProps & { pair: Pair; places: Pixel[] }): JSX.Element {
  const { of, onChange, pair, places } = props;
  const line = `M${places[pair[0]]} L${places[pair[1]]}`;
  return (
    <g
      class="graph-edge"
      role="checkbox"
      tabindex={0}
      aria-label={`Edge ${pair[0] + 1} to ${pair[1] + 1}`}
      aria-checked={of.edges.some((edge) => samePair(edge, pair))}
      aria-readonly={!onChange}
      data-lit={pair.every((end) => of.solution?.clique.includes(end)) || undefined}
      data-pointed={samePair(pair, pointed.value.pair) || undefined}
      onFocus={() => pointAt({ pair })}
      onBlur={() => pointAt({})}
      onKeyDown={onPress(() => onChange?.(switched(of.edges, pair)))}
    >
      <path class="reach" d={line} />
      <path d={line} />
    </g>
  );
}

function Drawing({ of, onChange }: EditorProps): JSX.Element {
  const [held, setHeld] = useState<number | undefined>(undefined);
  const { partOf, solution } = of;
  const places = layOut(partOf, WIDTH, HEIGHT, RADIUS + 9);
  const pick = (vertex: number): void => {
    const joins = held !== undefined && partOf[held] !== partOf[vertex];
    if (joins) onChange?.(switched(of.edges, [held, vertex]));
    setHeld(joins || held === vertex || !onChange ? undefined : vertex);
  };
  // Lines cross, so the pointer means the nearest one, and not the one drawn last.
  const onPointer = (event: MouseEvent & { currentTarget: SVGSVGElement }): void => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    const isOnVertex = (event.target as Element).closest(".graph-vertex");
    const pair = isOnVertex ? undefined : nearestEdge(partOf, places, [x, y], REACH);
    pointAt({ pair });
    if (pair && event.type === "click") onChange?.(switched(of.edges, pair));
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: each edge takes its own keys
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="group"
      aria-label="Graph"
      onClick={onPointer}
      onPointerMove={onPointer}
      onPointerLeave={() => pointAt({})}
    >
      {[...new Set(partOf)].map((part) => (
        <polyline
          key={part}
          class="graph-part"
          style={{ stroke: `var(--${partRole(part)})` }}
          points={places.filter((_, vertex) => partOf[vertex] === part).join(" ")}
        />
      ))}
      {possibleEdges(partOf).map((pair) => (
        <Edge key={pair.join()} of={of} onChange={onChange} pair={pair} places={places} />
      ))}
      {places.map((place, vertex) => (
        <g
          key={vertex}
          class="graph-vertex"
          role="button"
          tabindex={0}
          aria-label={`Vertex ${vertex + 1}, in part ${(partOf[vertex] ?? 0) + 1}`}
          aria-pressed={held === vertex}
          data-lit={solution?.clique.includes(vertex) || undefined}
          style={{ "--part": `var(--${partRole(partOf[vertex])})` }}
          transform={`translate(${place})`}
          onClick={() => pick(vertex)}
          onKeyDown={onPress(() => pick(vertex))}
        >
          <circle class="halo" r={RADIUS + 7} />
          <circle r={RADIUS} />
          <text y={5.5}>{vertex + 1}</text>
        </g>
      ))}
    </svg>
  );
}

export function GraphEditor(props: EditorProps): JSX.Element {
  return (
    <div class="graph-editor" data-fixed={!props.onChange || undefined}>
      <Drawing key={props.of.partOf.join()} {...props} />
    </div>
  );
}
