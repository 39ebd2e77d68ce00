// What the still on show says.
import { joined } from "../../picture/words";
import "./telling.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { sentence } from "../../picture/format";
import type { Offer } from "../../story/story";
import { Action } from "../controls/action";
import { Sentence } from "../controls/sentence";
import { player, show } from "../page";
import { Exhibits, Inset } from "./exhibits";

function OfferButton({ label, take }: Offer): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const onClick = async (): Promise<void> => {
    setBusy(true);
    await take();
    setBusy(false);
  };
  return (
    <Action idle={isBusy} onClick={onClick}>
      {isBusy ? "Working…" : label}
    </Action>
  );
}

/** Children go beneath the words. */
export function Telling({ children }: { children?: ComponentChildren }): JSX.Element {
  const error = show.error.value;
  const still = error ? undefined : show.shown.value?.still;
  const said = still?.note ?? [];
  const invitation = still?.invitation && { text: still.invitation, startsLine: said.length > 0 };
  const note = joined([said, invitation], " ");
  const offers = still?.offers?.flatMap((offer) => offer || []) ?? [];
  return (
    <section class="telling" aria-label="This step">
      {still?.inset && <Inset of={still.inset} />}
      {error && (
        <p class="said" role="alert">
          This cannot be shown. {sentence(error)}
        </p>
      )}
      <div aria-live={player.playing.value ? "off" : "polite"} aria-atomic="true">
        <p class="eyebrow">{still?.heading}</p>
        <p class="said">{still && <Sentence of={still.words} />}</p>
        {note.length > 0 && (
          <p class="noted">
            <Sentence of={note} />
          </p>
        )}
      </div>
      {children}
      {offers.length > 0 && (
        <div class="actions">
          {offers.map((offer, index) => (
            <OfferButton key={index} {...offer} />
          ))}
        </div>
      )}
      <Exhibits of={still?.exhibits} />
    </section>
  );
}
