import "./ladder.css";
import type { JSX } from "preact";
import { Icon } from "../../parts/controls/icon";
import { MiniPlot } from "../../parts/controls/mini-plot";
import { puzzles } from "./puzzles";
import PUZZLES from "./puzzles.json";

export function Ladder(): JSX.Element {
  return (
    <section class="ladder card" aria-label="Puzzles">
      <p>
        <b>
          {puzzles.current.value
            ? `Puzzle ${PUZZLES.indexOf(puzzles.current.value) + 1}`
            : "Puzzles"}
          .
        </b>{" "}
        {puzzles.current.value?.idea ?? "Each asks for a decomposition as narrow as there is."}
      </p>
      <ol class="tiles">
        {PUZZLES.map((rung) => (
          <li key={rung.name}>
            <button
              type="button"
              class="tile"
              aria-current={rung === puzzles.current.value || undefined}
              onClick={() => puzzles.open(rung)}
            >
              <MiniPlot values={Array.from(rung.pi, (digit) => Number(digit) - 1)} />
              {rung.name} <small>width {rung.optimum}</small>
              {puzzles.solved.value.has(rung) && (
                <span class="solved" role="img" aria-label="solved">
                  <Icon name="check" />
                </span>
              )}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
