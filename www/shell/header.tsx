import type { JSX } from "preact";
import { MiniPlot } from "../parts/controls/mini-plot";
import { modeId } from "../state/store";
import { HEADER_ACTIONS, MODES, mode } from "./modes";

export function Header(): JSX.Element {
  return (
    <header class="header">
      <h1>
        <MiniPlot values={[1, 3, 0, 2]} />
        permwidth
      </h1>
      <nav class="tabs" aria-label="Modes">
        {MODES.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            aria-current={mode.value.id === id ? "page" : undefined}
            onClick={() => {
              modeId.value = id;
            }}
          >
            {label}
          </button>
        ))}
      </nav>
      <p class="tagline why">Small patterns in permutations, after Guillemot and Marx</p>
      <div class="header-actions">
        {HEADER_ACTIONS.map((Action, index) => (
          <Action key={index} />
        ))}
      </div>
    </header>
  );
}
