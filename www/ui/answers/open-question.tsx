// A pattern without a verdict: what is being done, or what stood in the way and what would help.
import type { JSX } from "preact";
import { sentence } from "../../picture/format";
import type { Decision } from "../../state/verdicts";
import { LinkButton } from "../controls/action";
import { store, verdicts } from "../page";

export function Stop(): JSX.Element {
  return <LinkButton onClick={verdicts.work.stop}>Stop</LinkButton>;
}

export function MoreTime(): JSX.Element {
  const longer = Math.min(3600, verdicts.seconds.value * 6);
  return (
    <LinkButton onClick={() => verdicts.allowSeconds(longer)}>
      Give it more time ({longer < 120 ? `${longer} seconds` : `${longer / 60} minutes`})
    </LinkButton>
  );
}

/** Whether more time could bring a verdict. */
export function wantsTime(found: Decision | undefined): boolean {
  return !found || found.method === "out-of-time";
}

function Remedy({ found }: { found: Decision | undefined }): JSX.Element | null {
  if (wantsTime(found)) return verdicts.work.pending.value ? null : <MoreTime />;
  if (verdicts.engine.value !== "auto")
    return (
      <LinkButton onClick={() => store.set({ engine: "" })}>Use the automatic engine</LinkButton>
    );
  // The only other cause is a shaded pattern in a text with ties. The note on ties offers a remedy.
  return null;
}

/** `name` is that of the pattern, if it is one of a set. */
export function Working({ name }: { name: string | undefined }): JSX.Element {
  const { pending, stage } = verdicts.work;
  return (
    <p class="aside">
      {name && <b>{name} is still open. </b>}
      {sentence(pending.value ? (stage.value ?? "searching") : "reading the input")}{" "}
      {pending.value && !name && <Stop />}
    </p>
  );
}

export function Undecided(props: {
  found: Decision | undefined;
  name: string | undefined;
}): JSX.Element {
  const { found, name } = props;
  return (
    <p class="aside">
      {name && <b>{name} is undecided. </b>}
      {sentence(found?.reason ?? verdicts.work.error.value ?? "the search was stopped")}{" "}
      {/* The row of a set offers more time for all its patterns. */}
      {!(name && wantsTime(found)) && <Remedy found={found} />}
    </p>
  );
}
