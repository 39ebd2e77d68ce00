// The results in the paper's order. Pointing at one lights what it uses, and what uses it.
import "./contents.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { capitalised } from "../../picture/format";
import { nameOf, type Result } from "../../stories/paper/result";
import { SECTIONS } from "../../stories/paper/results";
import { keysOfResult } from "../../stories/paper/story";
import { Prose } from "../../ui/controls/sentence";
import { address, store } from "../../ui/page";

export function open(result: Result | undefined): void {
  address.branch();
  store.set(keysOfResult(result?.id));
}

function relationOf(result: Result, pointed: Result | undefined): "used" | "user" | undefined {
  if (pointed?.uses.includes(result.id)) return "used";
  return pointed && result.uses.includes(pointed.id) ? "user" : undefined;
}

export function Contents(): JSX.Element {
  const [pointed, setPointed] = useState<Result | undefined>(undefined);
  const unknown = store.key("result");
  return (
    <section class="contents" aria-label="Results">
      <header>
        <h2 class="headline">The paper, result by result</h2>
        <p>
          Guillemot and Marx, <cite>Finding small patterns in permutations in linear time</cite>.
          The main line is 3.1, 4.2, 4.1, 5.3, 5.1 and 1.1.
        </p>
        {unknown && <p role="alert">The paper has no result “{unknown.slice(0, 20)}”.</p>}
      </header>
      <div class="sections">
        {SECTIONS.map(({ name, results }) => (
          <section key={name} aria-label={name}>
            <h3 class="eyebrow">{name}</h3>
            {results.map((result) => (
              <button
                key={result.id}
                type="button"
                data-relation={relationOf(result, pointed)}
                onClick={() => open(result)}
                onPointerEnter={() => setPointed(result)}
                onPointerLeave={() => setPointed(undefined)}
                onFocus={() => setPointed(result)}
                onBlur={() => setPointed(undefined)}
              >
                <span>
                  <Prose of={capitalised(result.title)} />
                </span>{" "}
                <small class="hint">
                  {result.kind && <b>{nameOf(result)}</b>}
                  {result.uses.length > 0 &&
                    ` ${result.kind ? "· " : ""}uses ${result.uses.join(", ")}`}
                </small>
              </button>
            ))}
          </section>
        ))}
      </div>
    </section>
  );
}
