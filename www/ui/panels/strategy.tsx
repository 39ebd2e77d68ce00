import type { JSX } from "preact";
import { AT_START, FIGURE_MERGES, NEW_STEP, sameNumbers } from "../../state/view";
import { Select } from "../controls/select";
import { decomposition, store } from "../page";

const STRATEGIES = [
  ["auto", "Automatic"],
  ["greedy", "Greedy"],
  ["exact", "Exact search"],
  ["gridding", "Algorithm 1"],
  ["paper", "Paper's d"],
  ["monotone", "Monotone runs"],
] as const;

const MAX_PARAMETER = 5_000_000;

function Parameter(props: { name: "d" | "r"; meaning: string; unset: string }): JSX.Element {
  const { name, meaning, unset } = props;
  const set = ({ valueAsNumber }: HTMLInputElement): void => {
    const whole = Math.min(Math.floor(valueAsNumber), MAX_PARAMETER);
    store.update({ [name]: whole >= 1 ? whole : undefined });
  };
  return (
    <label class="control" title={meaning}>
      <i>{name}</i>
      <input
        type="number"
        min={1}
        max={MAX_PARAMETER}
        placeholder={unset}
        value={store.field(name) ?? ""}
        onInput={(event) => set(event.currentTarget)}
      />
    </label>
  );
}

export function StrategyControls(): JSX.Element {
  const merges = store.field("merges");
  const given =
    merges && (sameNumbers(merges, FIGURE_MERGES) ? "Figure 1, reconstructed" : "Given merges");
  const chosen = given ? "given" : store.field("strategy");
  return (
    <div class="actions">
      <Select
        label="Built by"
        value={chosen}
        options={given ? [["given", given], ...STRATEGIES] : STRATEGIES}
        onChange={(name) =>
          store.update({ strategy: name, merges: undefined, ...AT_START }, NEW_STEP)
        }
      />
      {chosen === "gridding" && (
        <Parameter
          name="d"
          meaning="The most rectangles a column or row may hold"
          unset={String(decomposition.run.value?.firstD ?? "")}
        />
      )}
      {(chosen === "gridding" || chosen === "paper") && (
        <Parameter
          name="r"
          meaning="The side of the grid to look for at a stall"
          unset={chosen === "paper" ? "2" : "–"}
        />
      )}
    </div>
  );
}
