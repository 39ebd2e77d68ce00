import "./pattern-chip.css";
import type { JSX } from "preact";
import { list } from "../../picture/format";
import { source } from "../../state/view";
import { MiniPlot } from "../controls/mini-plot";
import { inputs } from "../page";

interface PatternChipProps {
  values: ArrayLike<number>;
  /** Written under its name. */
  note?: string;
  title?: string;
  /** From 0 to 1: how much of the chip is tinted, from its foot. */
  share?: number;
}

/** A small plot of a classical pattern. Pressing it makes that σ. */
export function PatternChip({ values, note, title, share = 0 }: PatternChipProps): JSX.Element {
  const name = list(values, values.length <= 9 ? "" : " ", Infinity);
  return (
    <button
      type="button"
      class="pattern-chip"
      title={title ?? `Ask about ${name}`}
      style={{ "--share": share }}
      onClick={() => inputs.sigma.edit(source(name))}
    >
      <MiniPlot values={values} />
      <span>
        <b>{name}</b> {note && <small>{note}</small>}
      </span>
    </button>
  );
}
