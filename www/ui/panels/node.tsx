import type { JSX } from "preact";
import type { Member } from "#wasm";
import type { Pixel } from "../../picture/area";
import { textWidth } from "../../picture/typeface";
import { pointing } from "../controls/pointing";

const HEIGHT = 21;

/** The room a node needs, with some to spare, when labels run up to twice `length`. */
export function nodeRoom(length: number): number {
  return nodeWidth(2 * length) + 7;
}

function nodeWidth(label: number): number {
  return Math.max(HEIGHT, textWidth(String(label + 1), 11.5) + 8);
}

/** A rectangle as a node of a diagram, drawn like its tag in the plot. */
export function Node({ label, at, look }: { label: number; at: Pixel; look: string }): JSX.Element {
  const width = nodeWidth(label);
  return (
    <g class={`node ${look}`} transform={`translate(${at})`} {...pointing(label)}>
      <rect x={-width / 2} y={-HEIGHT / 2} width={width} height={HEIGHT} rx={HEIGHT / 2} />
      <text y={4}>{label + 1}</text>
    </g>
  );
}

interface NodesProps {
  members: Member[];
  places: [number, number][];
  newest?: number | undefined;
}

/** The members of a family, as the vertices of a graph. */
export function Nodes({ members, places, newest }: NodesProps): JSX.Element {
  return (
    <>
      {members.map(({ label, left, right }, at) => (
        <Node
          key={label}
          label={label}
          at={places[at] ?? [0, 0]}
          look={label === newest ? "newest" : left === right ? "point" : "member"}
        />
      ))}
    </>
  );
}
