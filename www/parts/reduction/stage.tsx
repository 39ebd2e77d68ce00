import "./reduction.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Scene } from "../../drawing/scene";
import { presentation } from "../../state/presentation";
import { list, number } from "../controls/format";
import { useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";
import { useOwnPicture } from "../plot/hooks";
import { KeyEntry } from "../plot/keys";
import { type Pair, samePair } from "./graph";
import { reductionKeys } from "./keys";
import { pairAt, planeProjection, planeScene } from "./plane";
import { type Reduced, reducer, SIDE_ON } from "./reducer";
import { spaceScene } from "./space";

function describe({ text, pattern, edges, solution }: Reduced, inSpace: boolean): string {
  return [
    `Plot of the ${number(text.length)} points that the graph becomes,`,
    inSpace ? "in three dimensions." : "with three columns and three rows for each vertex.",
    `Each of its ${edges.length} edges has two points.`,
    solution
      ? `The ${pattern.length} points of an embedding lie in the lanes of vertices ${list(solution.clique, ", ", 9)}.`
      : "No embedding is marked.",
  ].join(" ");
}

function Legend({ of }: { of: Reduced }): JSX.Element {
  return (
    <ul class="plot-keys" aria-label="Key">
      {reductionKeys(of, reducer.setup.value).map((key) => (
        <KeyEntry key={key.label} of={key} />
      ))}
    </ul>
  );
}

function Turn(): JSX.Element {
  return (
    <div class="turn">
      <label class="control">
        front
        <input
          type="range"
          aria-label="Turn the box from its front to its side"
          aria-valuetext={`${reducer.setup.value.turn} degrees`}
          max={SIDE_ON}
          step={5}
          value={reducer.setup.value.turn}
          onInput={(event) => reducer.change({ turn: event.currentTarget.valueAsNumber })}
        />
        side
      </label>
    </div>
  );
}

function Picture({ of, side }: { of: Reduced; side: number }): JSX.Element {
  const { dimensions, turn, showsClass = false, litPair } = reducer.setup.value;
  const inSpace = dimensions === 3;
  const scale = presentation.scaleFor(side);
  const pointed = reducer.pointedPair.value;
  const under = ({ offsetX, offsetY }: MouseEvent): Pair | undefined =>
    inSpace ? undefined : pairAt(of, ...planeProjection(of, side, scale).invert(offsetX, offsetY));
  const onMove = (event: PointerEvent): void => {
    const pair = event.pointerType === "touch" ? undefined : under(event);
    if (!pair || !samePair(pair, pointed)) reducer.pointedPair.value = pair;
  };
  const onClick = (event: MouseEvent): void => {
    const pair = under(event);
    if (pair) reducer.toggleEdge(pair);
  };
  const draw = (larger: number): Scene =>
    inSpace
      ? spaceScene(of, { side, scale: scale * larger, turn })
      : planeScene(of, { side, scale: scale * larger, pointed: pointed ?? litPair, showsClass });
  useOwnPicture({ name: "reduction", title: describe(of, inSpace), draw });
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keys switch the same edges in the graph
    <div
      class="plot-surface"
      role="img"
      aria-label={describe(of, inSpace)}
      aria-busy={reducer.reduced.pending.value}
      style={{ cursor: pointed ? "pointer" : "default" }}
      onPointerMove={onMove}
      onPointerLeave={() => {
        reducer.pointedPair.value = undefined;
      }}
      onClick={onClick}
    >
      <SceneCanvas scene={draw(1)} />
    </div>
  );
}

/** Takes the plot's place. The graph is reduced for as long as this is shown. */
export function ReductionStage(): JSX.Element {
  const [room, { width, height }] = useSize<HTMLDivElement>();
  useEffect(() => reducer.reduced.start(), []);
  return (
    <section class="plot card" aria-label="Plot">
      <div class="plot-room" ref={room}>
        {reducer.shown.value && width > 0 && (
          <Picture of={reducer.shown.value} side={Math.max(120, Math.min(width, height))} />
        )}
      </div>
      {reducer.setup.value.dimensions === 3 && <Turn />}
      <div class="plot-tools">{reducer.shown.value && <Legend of={reducer.shown.value} />}</div>
    </section>
  );
}
