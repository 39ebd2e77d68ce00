import "./picture.css";
import type { JSX } from "preact";
import { number, sentence } from "../../parts/controls/format";
import { NoticeBar } from "../../parts/controls/notice-bar";
import { Plot } from "../../parts/plot/plot";
import { StepSentence } from "../../parts/timeline/step-sentence";
import { Transport } from "../../parts/timeline/transport";
import { WhySentence } from "../../parts/why/explanation";
import { why } from "../../parts/why/why";
import { pi, sigma } from "../../state/inputs";
import { linkOf } from "../../state/link";
import { player as runPlayer } from "../../state/player";
import { useResource } from "../../state/resource";
import { store } from "../../state/store";

/** There is no text box here to show a reading error. */
function Refusal(): JSX.Element | null {
  const refused = pi.refusal.value ?? sigma.refusal.value;
  return refused ? (
    <p class="picture-refusal" role="alert">
      This picture's link cannot be read. {sentence(refused.error)}
    </p>
  ) : null;
}

/** The plot and its buttons alone, for an iframe. A run's sentence is left to screen readers. */
export function PictureOnly(): JSX.Element {
  const wholePage = useResource(() => {
    const { view: _, ...extra } = store.state.value.extra;
    return linkOf({ ...store.state.value, extra });
  });
  const player = why.isShown.value ? why.player : runPlayer;
  return (
    <main class="picture-only">
      <div class="unseen">
        <h1>permwidth</h1>
        {!why.isShown.value && <StepSentence />}
      </div>
      <Refusal />
      <Plot />
      {why.isShown.value && <WhySentence />}
      <div class="picture-controls">
        <Transport player={player} />
        <span>
          {number(player.step.value)} / {number(player.lastStep.value)}
        </span>
        <a class="link" href={`#${wholePage.last.value ?? ""}`} target="_blank" rel="noopener">
          Open in permwidth
        </a>
      </div>
      <NoticeBar />
    </main>
  );
}
