import { withKeys } from "../../state/view";
import "./picture.css";
import type { JSX } from "preact";
import { sentence } from "../../picture/format";
import { toSnapshot, writeLink } from "../../state/link";
import { useResource } from "../../state/resource";
import { NoticeBar } from "../../ui/controls/notice-bar";
import { decomposition, inputs, player, store } from "../../ui/page";
import { Plot } from "../../ui/plot/plot";
import { Telling } from "../../ui/telling/telling";
import { Transport } from "../../ui/telling/transport";

/** There is no text box here to show a reading error. */
function Refusal(): JSX.Element | null {
  const cause =
    (inputs.pi.refusal.value ?? inputs.sigma.refusal.value)?.error ??
    decomposition.recording.error.value;
  return cause ? <p role="alert">This picture's link cannot be read. {sentence(cause)}</p> : null;
}

/** The plot, its words and its buttons alone, for an iframe. */
export function PictureOnly(): JSX.Element {
  const wholePage = useResource(() =>
    writeLink(toSnapshot(withKeys(store.view.value, { view: "" }))),
  );
  return (
    <main class="picture-only">
      <h1 class="spoken">permwidth</h1>
      <Refusal />
      <Plot />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and keys must reach that */}
      <div class="picture-words" tabIndex={0}>
        <Telling />
      </div>
      <div class="picture-controls">
        <Transport player={player} />
        <a class="link" href={`#${wholePage.last.value ?? ""}`} target="_blank" rel="noopener">
          Open in permwidth
        </a>
      </div>
      <NoticeBar />
    </main>
  );
}
