// The graph, whose edges are switches.
// biome-ignore-all lint/a11y/useSemanticElements: a drawing has no buttons or inputs of its own
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Pair, possibleEdges, samePair } from "./graph";
import { partRole } from "./marks";
import { type Reduced, reducer } from "./reducer";

const WIDTH = 400;
const HEIGHT = 250;
const RADIUS = 15;
/** The share of the circle that the parts take. The rest is gaps between them. */
const FILLED = 0.8;

type Place = [x: number, y: number];

/** On an ellipse, part by part, with the first part at the left. */
function layOut(partOf: number[]): Place[] {
  const parts = (partOf.at(-1) ?? 0) + 1;
  const places = partOf.map((part, vertex): Place => {
    const [first, last] = [partOf.indexOf(part), partOf.lastIndexOf(part)];
    const within = (vertex - (first + last) / 2) / (last - first + 1);
    const angle = (2 * Math.PI * (part + FILLED * within)) / parts;
    return [-Math.cos(angle), -Math.sin(angle)];
  });
  const fit = (axis: 0 | 1, at: number, room: number): number => {
    const all = places.map((place) => place[axis]);
    const [low, high] = [Math.min(...all), Math.max(...all)];
    const margin = RADIUS + 9;
    return high - low < 0.01
      ? room / 2
      : margin + ((at - low) / (high - low)) * (room - 2 * margin);
  };
  return places.map(([x, y]) => [fit(0, x, WIDTH), fit(1, y, HEIGHT)]);
}

/** Props that make a shape act like a button. */
function pressing(act: () => void): { onClick(): void; onKeyDown(event: KeyboardEvent): void } {
  return {
    onClick: act,
    onKeyDown(event): void {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      act();
    },
  };
}

function Edge({ of, pair, places }: { of: Reduced; pair: Pair; places: Place[] }): JSX.Element {
  const line = `M${places[pair[0]]} L${places[pair[1]]}`;
  const point = (at: Pair | undefined) => (): void => {
    reducer.pointedPair.value = at;
  };
  return (
    <g
      class="graph-edge"
      role="checkbox"
      tabindex={0}
      aria-label={`Edge ${pair[0] + 1} to ${pair[1] + 1}`}
      aria-checked={of.edges.some((edge) => samePair(edge, pair))}
      data-lit={pair.every((end) => of.solution?.clique.includes(end)) || undefined}
      data-pointed={samePair(pair, reducer.pointedPair.value) || undefined}
      onPointerEnter={point(pair)}
      onPointerLeave={point(undefined)}
      onFocus={point(pair)}
      onBlur={point(undefined)}
      {...pressing(() => reducer.toggleEdge(pair))}
    >
      <path class="reach" d={line} />
      <path d={line} />
    </g>
  );
}

function Drawing({ of }: { of: Reduced }): JSX.Element {
  const [held, setHeld] = useState<number | undefined>(undefined);
  const { partOf, solution } = of;
  const places = layOut(partOf);
  const pick = (vertex: number): void => {
    const joins = held !== undefined && partOf[held] !== partOf[vertex];
    if (joins) reducer.toggleEdge([held, vertex]);
    setHeld(joins || held === vertex ? undefined : vertex);
  };
  const parts = [...new Set(partOf)];
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="group" aria-label="Graph">
      {parts.map((part) => (
        <polyline
          key={part}
          class="graph-part"
          style={{ stroke: `var(--${partRole(part)})` }}
          points={places.filter((_, vertex) => partOf[vertex] === part).join(" ")}
        />
      ))}
      {possibleEdges(partOf).map((pair) => (
        <Edge key={pair.join()} of={of} pair={pair} places={places} />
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
          {...pressing(() => pick(vertex))}
        >
          <circle class="halo" r={RADIUS + 7} />
          <circle r={RADIUS} />
          <text y={5.5}>{vertex + 1}</text>
        </g>
      ))}
    </svg>
  );
}

export function GraphEditor(): JSX.Element {
  const of = reducer.shown.value;
  return <div class="graph-editor">{of && <Drawing key={of.partOf.join()} of={of} />}</div>;
}
