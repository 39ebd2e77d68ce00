import type { JSX } from "preact";
import { type Key, SWATCH_SIDE, swatchShapes } from "../../drawing/key";
import { plot } from "../../state/plot";
import { SceneCanvas } from "../controls/scene-canvas";

/** What the marks of the plot's overlays mean. */
export function Keys({ keys }: { keys: readonly Key[] }): JSX.Element {
  const side = Math.round(SWATCH_SIDE * plot.scale.value);
  return (
    <ul class="plot-keys" aria-label="Key">
      {keys.map((key) => (
        <li key={key.label}>
          {key.swatch !== "none" && (
            <SceneCanvas scene={{ width: side, height: side, shapes: swatchShapes(key, side) }} />
          )}
          {key.label}
        </li>
      ))}
    </ul>
  );
}
