// Between the state and the core's formats for links and saved runs.
import type { Snapshot } from "#wasm";
import { compute } from "../worker/pool";
import { OPENING, PLAIN_RUN, type State, source } from "./state";

/** No text this long packs into a link, so the core is not asked. */
const HOPELESS_LENGTH = 1_000_000;

/** Where a link that has keys, but names neither a run nor a step, opens Figure 1. */
const FIGURE_STEP = 4;

export function toSnapshot({ strategy, step, beat, extra, ...rest }: State): Snapshot {
  const hasBeats = !rest.merges && (strategy === "gridding" || strategy === "paper");
  return {
    ...rest,
    sigma: /\S/.test(rest.sigma.text) ? rest.sigma : undefined,
    strategy: strategy === "auto" ? undefined : strategy,
    step: step === 0 ? undefined : step,
    extra: Object.entries(
      hasBeats && beat !== undefined ? { ...extra, beat: `${beat + 1}` } : extra,
    ),
  };
}

export function fromSnapshot(snapshot: Snapshot): State {
  // Figure 1 brings its own merges, which must not be tried on a run that the link names.
  const ownRun = snapshot.pi || snapshot.strategy || snapshot.merges;
  const base = ownRun ? { ...OPENING, ...PLAIN_RUN } : OPENING;
  const isEmpty = !snapshot.sigma && snapshot.extra.length === 0;
  const { beat = "", ...extra } = Object.fromEntries(snapshot.extra);
  return {
    pi: snapshot.pi ?? base.pi,
    sigma: snapshot.sigma ?? (snapshot.pi ? source("") : base.sigma),
    strategy: snapshot.strategy ?? base.strategy,
    d: snapshot.d,
    r: snapshot.r,
    merges: snapshot.merges ?? base.merges,
    step: snapshot.step ?? (ownRun || isEmpty ? 0 : FIGURE_STEP),
    beat: /^[1-9]\d*$/.test(beat) ? Number(beat) - 1 : undefined,
    extra,
  };
}

/** The part of the address after `#`, or undefined if the state is too long for a link. */
export async function linkOf(of: State): Promise<string | undefined> {
  if (of.pi.text.length + of.sigma.text.length > HOPELESS_LENGTH) return undefined;
  return compute("writeLink", [toSnapshot(of)]);
}
