import type { JSX } from "preact";
import { Select } from "../../parts/controls/select";
import { decomposition } from "../../state/decomposition";
import { sameNumbers } from "../../state/inputs";
import { BEGINNING, FIGURE_1 } from "../../state/state";
import { store } from "../../state/store";

const STRATEGIES = [
  ["auto", "Automatic"],
  ["greedy", "Greedy"],
  ["exact", "Exact search"],
  ["gridding", "Algorithm 1"],
  ["paper", "Paper's d"],
  ["monotone", "Monotone runs"],
] as const;

const strategy = store.field("strategy");
const merges = store.field("merges");
const parameters = { d: store.field("d"), r: store.field("r") };
const MAX_PARAMETER = 5_000_000;

function Parameter({
  name,
  meaning,
  unset,
}: {
  name: "d" | "r";
  meaning: string;
  unset: string;
}): JSX.Element {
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
        value={parameters[name].value ?? ""}
        onInput={(event) => set(event.currentTarget)}
      />
    </label>
  );
}

export function StrategyControls(): JSX.Element {
  const given =
    merges.value &&
    (sameNumbers(merges.value, FIGURE_1.merges) ? "Figure 1, reconstructed" : "Given merges");
  const chosen = given ? "given" : strategy.value;
  return (
    <>
      <Select
        label="Built by"
        value={chosen}
        options={given ? [["given", given], ...STRATEGIES] : STRATEGIES}
        onChange={(name) => store.update({ strategy: name, merges: undefined, ...BEGINNING })}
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
    </>
  );
}
