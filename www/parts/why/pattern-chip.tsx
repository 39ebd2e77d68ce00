import "./pattern-chip.css";
import type { JSX } from "preact";
import { sigma } from "../../state/inputs";
import { source } from "../../state/state";
import { list } from "../controls/format";
import { MiniPlot } from "../controls/mini-plot";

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
      onClick={() => sigma.edit(source(name))}
    >
      <MiniPlot values={values} />
      <span>
        <b>{name}</b> {note && <small>{note}</small>}
      </span>
    </button>
  );
}
