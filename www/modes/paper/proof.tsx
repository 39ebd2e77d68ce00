// One result: its statement, the step of its proof, and the ways to change its instance.
import type { GraphStill } from "../../stories/reduction/reduced";
import "./proof.css";
import type { JSX } from "preact";
import { readNumbers } from "../../state/view";
import { NEW_INSTANCE } from "../../stories/paper/given";
import { headlineOf, nameOf, type Result } from "../../stories/paper/result";
import { SECTIONS, usedBy, usersOf } from "../../stories/paper/results";
import { FIRST_GRAPH } from "../../stories/reduction/graph";
import { Column } from "../../ui/column";
import { Action } from "../../ui/controls/action";
import { Menu, MenuItem } from "../../ui/controls/menu";
import { Prose } from "../../ui/controls/sentence";
import { Inputs } from "../../ui/inputs/inputs";
import { player, show, store } from "../../ui/page";
import { Dials } from "../../ui/telling/dials";
import { Telling } from "../../ui/telling/telling";
import { Transport } from "../../ui/telling/transport";
import { open } from "./contents";
import { Graph } from "./graph";

const usesOwn = ({ mostPoints }: Result): boolean => mostPoints !== undefined && store.showsInput;

function Statement({ of }: { of: Result }): JSX.Element {
  const section = SECTIONS.find(({ results }) => results.includes(of));
  return (
    <div class="statement">
      <p class="aside unpresented">
        <button type="button" aria-label="All results" onClick={() => open(undefined)}>
          ‹ All results
        </button>{" "}
        · {section?.name}
      </p>
      <h2 class="headline">
        <Prose of={headlineOf(of)} />
      </h2>
      <p>
        <Prose of={of.statement} />
      </p>
    </div>
  );
}

function Related({ label, results }: { label: string; results: Result[] }): JSX.Element | null {
  if (results.length === 0) return null;
  return (
    <Menu label={label}>
      {results.map((result) => (
        <MenuItem
          key={result.id}
          label={nameOf(result)}
          hint={result.title}
          onClick={() => open(result)}
        />
      ))}
    </Menu>
  );
}

function Foot({ of }: { of: Result }): JSX.Element {
  const isOwn = usesOwn(of);
  const switchText = (): void =>
    store.set({ ...NEW_INSTANCE, limit: "", on: isOwn ? "example" : "mine" });
  const another = (): void => {
    const seed = (readNumbers(store.key("seed"))[0] ?? -1) + 2;
    store.set({ ...NEW_INSTANCE, seed: String(seed) });
  };
  return (
    <nav class="proof-foot unpresented" aria-label="About this result">
      {!of.hasOneExample && !isOwn && (
        <Action quiet onClick={another}>
          Another example
        </Action>
      )}
      {of.mostPoints !== undefined && (
        <Action quiet onClick={switchText}>
          {isOwn ? "Use the example" : "Use my π"}
        </Action>
      )}
      <Related label="Uses" results={usedBy(of)} />
      <Related label="Used in" results={usersOf(of)} />
      {of.misprints && (
        <Menu label="Misprints">
          {of.misprints.map((misprint) => (
            <p key={misprint} class="misprint">
              <Prose of={misprint} />
            </p>
          ))}
        </Menu>
      )}
    </nav>
  );
}

export function Proof({ of }: { of: Result }): JSX.Element {
  const error = show.error.value;
  const still = error ? undefined : show.shown.value?.still;
  const reduced = still && show.stillWith<GraphStill>("reduced")?.reduced;
  const startAgain = (): void =>
    store.set({ ...NEW_INSTANCE, ...FIRST_GRAPH, seed: "", on: "example" });
  const lead = (
    <>
      {usesOwn(of) && <Inputs />}
      <Statement of={of} />
    </>
  );
  return (
    <Column lead={lead} controls={<Transport player={player} />} foot={<Foot of={of} />}>
      <div class={reduced ? "brief" : "proof"}>
        <Telling />
      </div>
      {error && (
        <div class="actions">
          <Action onClick={startAgain}>Start from the example</Action>
        </div>
      )}
      {reduced && <Graph of={reduced} />}
      <Dials of={still?.dials} />
    </Column>
  );
}
