// The question, its answers, and the story of the merges or of a why.

import type { JSX } from "preact";
import { Question } from "../../ui/answers/answers";
import { explain } from "../../ui/answers/show-why";
import { Column, WayBack } from "../../ui/column";
import type { Mode } from "../../ui/mode";
import { player, store } from "../../ui/page";
import { openPanel, PanelTabs } from "../../ui/panels/panels";
import { Strip } from "../../ui/telling/strip";
import { Telling } from "../../ui/telling/telling";
import { Transport } from "../../ui/telling/transport";
import { ProofStanding, RunStanding, WhyStanding } from "./standing";

function closeWhy(): void {
  const opener = `.show-why[data-subject="${store.key("why") === "answer" ? "answer" : "width"}"]`;
  explain("");
  document.querySelector<HTMLElement>(opener)?.focus();
}

function Explore(): JSX.Element {
  const panel = openPanel();
  const isWhy = store.key("why") !== "";
  return (
    <Column
      lead={<Question />}
      controls={<Transport player={player} />}
      foot={isWhy ? <WayBack to="Back to the merges" onClick={closeWhy} /> : <PanelTabs />}
    >
      <Telling>
        {store.key("why") === "proof" ? (
          <ProofStanding />
        ) : isWhy ? (
          <WhyStanding />
        ) : (
          <RunStanding />
        )}
      </Telling>
      {panel ? (
        <section class="panel" aria-label={panel.label}>
          <panel.Body />
        </section>
      ) : (
        <Strip />
      )}
    </Column>
  );
}

export const EXPLORE: Mode = { id: "explore", label: "Explore", Side: Explore };
