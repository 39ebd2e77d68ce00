import type { JSX } from "preact";
import type { TreeNode, TreeView } from "#wasm";
import { plural } from "../../picture/format";
import { pointed } from "../../state/pointed";
import type { Size } from "../controls/hooks";
import { useDiagram } from "./diagram";
import { Node } from "./node";

interface Placed {
  node: TreeNode;
  x: number;
  y: number;
  parent: Placed | undefined;
}

/** The nodes come in left-to-right order. Each stands one level above its taller child. */
function layOut({ nodes }: TreeView, width: number, height: number): Placed[] {
  const levels = new Map<number | undefined, number>();
  for (const { label, parent } of nodes.toSorted((a, b) => a.label - b.label)) {
    levels.set(parent, Math.max(levels.get(parent) ?? 0, (levels.get(label) ?? 0) + 1));
  }
  const rise = Math.min(44, (height - 34) / Math.max(1, (levels.get(undefined) ?? 1) - 1));
  const gap = Math.min(64, width / nodes.length);
  const placed = nodes.map(
    (node, at): Placed => ({
      node,
      x: width / 2 + (at - (nodes.length - 1) / 2) * gap,
      y: height - 20 - (levels.get(node.label) ?? 0) * rise,
      parent: undefined,
    }),
  );
  for (const child of placed)
    child.parent = placed.find(({ node }) => node.label === child.node.parent);
  return placed;
}

function isUnder(placed: Placed | undefined, label: number | undefined): boolean {
  for (let at = placed; at; at = at.parent) if (at.node.label === label) return true;
  return false;
}

function Drawing({ tree, width, height }: Size & { tree: TreeView }): JSX.Element {
  const placed = layOut(tree, width, height);
  const lookOf = ({ label, time }: TreeNode): string => (label === tree.newest ? "newest" : time);
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`Merge tree, ${plural(placed.length, "node")} shown`}
    >
      {placed.map(({ node, x, y, parent }) => (
        <g key={node.label}>
          {parent && (
            <path
              class={`branch ${parent.node.time}`}
              data-pointed={isUnder(parent, pointed.value.label) || undefined}
              d={`M${x} ${y}V${parent.y + 5}q0 -5 ${x < parent.x ? 5 : -5} -5H${parent.x}`}
            />
          )}
          {node.folded && <path class={`folded ${node.time}`} d={`M${x} ${y + 4}l9 15h-18z`} />}
        </g>
      ))}
      {placed.map(({ node, x, y }) => (
        <Node key={node.label} label={node.label} at={[x, y]} look={lookOf(node)} />
      ))}
    </svg>
  );
}

export function TreePanel(): JSX.Element {
  const { room, width, height, data } = useDiagram((run, step, most, watch) =>
    run.ask("tree", [step, most], watch),
  );
  const tree = data.value;
  return (
    <div class="diagram">
      <div class="diagram-room" ref={room}>
        {tree && <Drawing tree={tree} width={width} height={height} />}
      </div>
      <p class="panel-note">
        Outlined: this step's family. Dashed: merges to come.
        {tree && !tree.whole && " Only the part near this merge is shown."}
      </p>
    </div>
  );
}
