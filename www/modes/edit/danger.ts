// While π avoids σ: the places where a new point would create it.
import { useMemo } from "preact/hooks";
import { boundsOfSites, tinted } from "../../drawing/evidence/regions";
import type { Key } from "../../drawing/key";
import { patternName } from "../../parts/controls/format";
import { usePlotLayer } from "../../parts/plot/hooks";
import { pi } from "../../state/inputs";
import type { PlotLayer } from "../../state/plot-layer";
import { useResource } from "../../state/resource";
import { verdicts } from "../../state/verdicts";
import { compute } from "../../worker/pool";

const SECONDS = 5;

function note(label: string): PlotLayer {
  return { keys: [{ swatch: "none", role: "muted", label } satisfies Key] };
}

export function useDangerShading(): void {
  const shading = useResource((watch) => {
    const standing = verdicts.standing.value;
    const text = pi.text.value;
    // An edit breaks the ties, after which σ may be there already.
    if (!standing || !text || text.keepsTies || standing.avoided < standing.patterns.length)
      return undefined;
    const [only, ...others] = standing.patterns;
    const name = only && others.length === 0 ? patternName(only) : "a pattern of σ";
    const found = compute("creatingSites", [[...standing.patterns], text.values, SECONDS], watch);
    return found.then((sites): PlotLayer => {
      if (sites.length === 0) return note(`No single new point would create ${name}`);
      const all = sites.map((some) => boundsOfSites(some, text.values.length));
      const { key, under } = tinted(all, "error", `a new point here would create ${name}`);
      return {
        keys: [key],
        under: ({ run }, projection) =>
          under && run.text === text.values ? under(run.text, projection) : [],
      };
    });
  });
  const layer = shading.fresh.value;
  const error = shading.error.value;
  usePlotLayer(
    useMemo(
      () => (error ? note(`Where σ would arise is not shaded: ${error}`) : layer),
      [layer, error],
    ),
  );
}
