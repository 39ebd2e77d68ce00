import type { JSX } from "preact";
import { addressOf, copy } from "../../state/deliver";
import { notices } from "../../state/notices";
import { Action } from "../../ui/controls/action";
import { decomposition, store } from "../../ui/page";
import { isSearched, linkToPassOn } from "./pinned";
import { saveRun } from "./saved-run";

class TooLongForLink extends Error {}

async function address(): Promise<string> {
  const link = await linkToPassOn(store.view.peek());
  if (link === undefined) throw new TooLongForLink();
  return addressOf(link);
}

async function share(): Promise<void> {
  try {
    if (
      store.mode === "explore" &&
      isSearched(store.view.peek()) &&
      decomposition.recording.pending.peek()
    )
      notices.note("The link is copied as soon as the merges are found…");
    await copy(address());
    notices.note("Link copied. It opens this very picture.");
  } catch (error) {
    if (!(error instanceof TooLongForLink)) return notices.report("The link was not copied", error);
    notices.note("This input is too long for a link. A file holds all of it.", {
      label: "Save the run",
      take: saveRun,
    });
  }
}

export function Share(): JSX.Element {
  return (
    <Action quiet title="Copy a link to this picture" onClick={share}>
      Share
    </Action>
  );
}
