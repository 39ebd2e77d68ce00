// What the Structure panel shows in the plot.
import type { GridView, Member } from "#wasm";
import { NO_LAYERS } from "../../drawing/figure";
import { cutsOf } from "../../drawing/marks/grid";
import { rings } from "../../drawing/marks/points";
import { bands, outline } from "../../drawing/marks/rectangles";
import { boundsOfPoints } from "../../drawing/projection";
import type { Shape } from "../../drawing/scene";
import type { PlotLayer } from "../../state/plot-layer";

export interface Evidence {
  name: string;
  /** The permutation it belongs to. */
  text: Uint32Array | undefined;
  grid?: GridView;
  blocks?: Member[];
  points?: Uint32Array;
  /** Whether the points are a pair, to be shown with what their box would view. */
  boxed?: boolean;
}

/** The evidence on the bare points, without the run's rectangles. */
export function evidenceLayer({ grid, blocks = [], points, boxed }: Evidence): PlotLayer {
  const deepest = Math.max(1, ...blocks.map((block) => block.label));
  return {
    layers: NO_LAYERS,
    under({ run }, projection): Shape[] {
      const paint = {
        fill: "rectangle",
        fillOpacity: 0.06,
        stroke: "rectangle",
        weight: 1.2 * projection.scale,
      } as const;
      // Nested blocks share edges, so the deeper ones are drawn tighter.
      const shapes: Shape[] = blocks
        .filter((block) => block.label > 0)
        .map((block) =>
          outline(
            block,
            projection,
            paint,
            projection.unit * (0.5 - (0.25 * block.label) / deepest),
          ),
        );
      if (boxed && points) {
        const box = boundsOfPoints(run.text, points);
        shapes.push(...bands(box, projection), outline(box, projection, paint));
      }
      return grid ? cutsOf(grid, projection) : shapes;
    },
    over({ run }, projection): Shape[] {
      return rings(
        run.text,
        grid?.positions ?? points ?? [],
        projection,
        grid ? "grid" : "rectangle",
      );
    },
  };
}
