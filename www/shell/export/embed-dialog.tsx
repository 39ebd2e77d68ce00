import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { escapeMarkup } from "../../picture/back-ends/svg";
import { sentence } from "../../picture/format";
import { copy } from "../../state/deliver";
import { messageOf } from "../../state/notices";
import { useResource } from "../../state/resource";
import { withKeys } from "../../state/view";
import { Action } from "../../ui/controls/action";
import { show, store } from "../../ui/page";
import { Dialog } from "./dialog";
import { linkToPassOn } from "./pinned";

export const OFFLINE_PAGE = "permwidth.html";

/** Whether the page is at an address that means nothing to other people. */
const isLocal =
  location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

function embedCode(page: string, link: string): string {
  const source = `${page}#${link}`;
  const title = show.story.peek()?.title ?? "permwidth";
  return `<iframe src="${escapeMarkup(source)}" title="${escapeMarkup(title)}" width="480" height="620" style="max-width: 100%; border: 0" loading="lazy"></iframe>`;
}

export function EmbedDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const page = useSignal(isLocal ? OFFLINE_PAGE : location.href.replace(/#.*/, ""));
  const outcome = useSignal("");
  const written = useResource(async () => ({
    link: await linkToPassOn(withKeys(store.view.value, { view: "picture" })),
  }));
  const link = written.fresh.value?.link;
  const code = link && embedCode(page.value.trim(), link);
  const problem =
    written.fresh.value && !link
      ? "This input is too long for a link, so it cannot be embedded. Export a figure instead."
      : written.error.value;
  const copyCode = async (text: string): Promise<void> => {
    outcome.value = await copy(text).then(
      () => "Embed code copied.",
      (error) => sentence(messageOf(error)),
    );
  };
  return (
    <Dialog title="Embed the picture" onClose={onClose}>
      <div class="embed">
        <p>Your readers get this picture and its words, with buttons to step and play.</p>
        <label>
          Address of permwidth
          <input
            type="text"
            class="field"
            spellcheck={false}
            value={page.value}
            onInput={({ currentTarget }) => {
              page.value = currentTarget.value;
              outcome.value = "";
            }}
          />
        </label>
        {isLocal && (
          <p class="aside">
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
              class="field"
              readOnly
              rows={6}
              value={code ?? ""}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
          </label>
        )}
        <div class="dialog-actions">
          <p aria-live="polite">{outcome.value}</p>
          <Action primary idle={!code} onClick={() => code && copyCode(code)}>
            Copy the code
          </Action>
        </div>
      </div>
    </Dialog>
  );
}
