import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { Action } from "../../parts/controls/action";
import { oneLine, plural } from "../../parts/controls/format";
import { MiniPlot } from "../../parts/controls/mini-plot";
import { pi, sameNumbers, sigma } from "../../state/inputs";
import { useResource } from "../../state/resource";
import { compute } from "../../worker/pool";
import { apply, clearSelection, makeSelectionThePattern } from "./actions";
import { editor } from "./editor";

export function SelectionCard(): JSX.Element {
  const values = useComputed(() => editor.draft.value?.values);
  const selected = useComputed(() => editor.draft.value?.selected);
  const formed = useResource((watch) =>
    values.value && selected.value?.length
      ? compute("changePoints", [values.value, { kind: "keepMarked" }, selected.value], watch)
      : undefined,
  );
  const count = selected.value?.length ?? 0;
  const pattern = count > 0 ? formed.last.value?.values : undefined;
  const [only, ...others] = sigma.patterns.value ?? [];
  const isPlain = only?.kind === "classical" && others.length === 0;
  const isSigma = isPlain && sameNumbers(pattern, only.values);
  const isPart = count > 0 && count !== values.value?.length;
  return (
    <section class="selection-card card" aria-label="Selection" data-empty={!pattern || undefined}>
      <MiniPlot values={pattern ?? []} />
      <p aria-live="polite" aria-atomic="true">
        {pattern ? (
          <>
            {plural(pattern.length, "selected point")} {pattern.length === 1 ? "forms" : "form"}{" "}
            <b>{oneLine(pattern, "this pattern")}</b>
            {pi.keepsTies.value ? " once ties are broken" : isSigma && ", which is σ"}.
          </>
        ) : (
          "Select some points to see the pattern they form."
        )}
      </p>
      <div class="actions">
        <Action primary idle={count === 0 || isSigma} onClick={makeSelectionThePattern}>
          Make it the pattern
        </Action>
        <Action idle={!isPart} onClick={() => apply({ kind: "keepMarked" })}>
          Keep only these
        </Action>
        <Action idle={!isPart} onClick={() => apply({ kind: "removeMarked" })}>
          Delete these
        </Action>
        <Action idle={count === 0} onClick={clearSelection}>
          Deselect all
        </Action>
      </div>
    </section>
  );
}
