import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { escapeMarkup } from "../../drawing/back-ends/svg";
import { copy } from "../../parts/controls/deliver";
import { sentence } from "../../parts/controls/format";
import { runStory } from "../../parts/timeline/run-story";
import { why } from "../../parts/why/why";
import { messageOf } from "../../state/notices";
import { plot } from "../../state/plot";
import { useResource } from "../../state/resource";
import { store } from "../../state/store";
import { Dialog } from "./dialog";
import { OFFLINE_PAGE } from "./offline-page";
import { linkToPassOn } from "./pinned";

/** Whether the page is at an address that means nothing to other people. */
const isLocal =
  location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

function embedCode(page: string, link: string): string {
  const source = `${page}#${link}`;
  const title = (plot.story.peek() ?? runStory.peek())?.title ?? "permwidth";
  return `<iframe src="${escapeMarkup(source)}" title="${escapeMarkup(title)}" width="480" height="530" style="max-width: 100%; border: 0" loading="lazy"></iframe>`;
}

export function EmbedDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const page = useSignal(isLocal ? OFFLINE_PAGE : location.href.replace(/#.*/, ""));
  const outcome = useSignal("");
  const written = useResource(async () => {
    const keys = ["engine", "pattern", ...(why.isShown.value ? ["why", "at", "pair"] : [])];
    const kept = Object.entries(store.state.value.extra).filter(([key]) => keys.includes(key));
    const extra = { ...Object.fromEntries(kept), view: "picture" };
    return { link: await linkToPassOn({ ...store.state.value, extra }) };
  });
  const link = written.fresh.value?.link;
  const code = link && embedCode(page.value.trim(), link);
  const problem =
    written.fresh.value && !link
      ? "This input is too long for a link, so it cannot be embedded. Export a figure instead."
      : written.error.value;
  const copyCode = async (text: string): Promise<void> => {
    outcome.value = await copy(Promise.resolve(text)).then(
      () => "Embed code copied.",
      (error) => sentence(messageOf(error)),
    );
  };
  return (
    <Dialog title="Embed the picture" onClose={onClose}>
      <div class="embed">
        <p>Your readers get the plot at this step, with buttons to step and play.</p>
        <label>
          Address of permwidth
          <input
            type="text"
            spellcheck={false}
            value={page.value}
            onInput={({ currentTarget }) => {
              page.value = currentTarget.value;
              outcome.value = "";
            }}
          />
        </label>
        {isLocal && (
          <p class="why">
            Others cannot reach this copy. Put the offline page, {OFFLINE_PAGE}, beside your own
            page, or give the address of a hosted one.
          </p>
        )}
        {problem ? (
          <p class="caution" role="alert">
            {sentence(problem)}
          </p>
        ) : (
          <label>
            Embed code
            <textarea
              readOnly
              rows={6}
              value={code ?? ""}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
          </label>
        )}
        <div class="dialog-actions">
          <p aria-live="polite">{outcome.value}</p>
          <button
            type="button"
            class="button primary"
            disabled={!code}
            onClick={() => code && copyCode(code)}
          >
            Copy the code
          </button>
        </div>
      </div>
    </Dialog>
  );
}
