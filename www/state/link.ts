// Between the state and the core's formats for links and saved runs.
import type { Snapshot } from "#wasm";
import { compute } from "../worker/pool";
import { OPENING, PLAIN_RUN, type State, source } from "./state";

/** No text this long packs into a link, so the core is not asked. */
const HOPELESS_LENGTH = 1_000_000;

export function toSnapshot({ strategy, step, extra, ...rest }: State): Snapshot {
  return {
    ...rest,
    sigma: /\S/.test(rest.sigma.text) ? rest.sigma : undefined,
    strategy: strategy === "auto" ? undefined : strategy,
    step: step === 0 ? undefined : step,
    extra: Object.entries(extra),
  };
}

export function fromSnapshot(snapshot: Snapshot): State {
  const ownRun = snapshot.pi || snapshot.strategy || snapshot.merges;
  const base = ownRun ? { ...OPENING, ...PLAIN_RUN } : OPENING;
  return {
    pi: snapshot.pi ?? base.pi,
    sigma: snapshot.sigma ?? (snapshot.pi ? source("") : base.sigma),
    strategy: snapshot.strategy ?? base.strategy,
    d: snapshot.d,
    r: snapshot.r,
    merges: snapshot.merges ?? base.merges,
    step: snapshot.step ?? base.step,
    extra: Object.fromEntries(snapshot.extra),
  };
}

/** The part of the address after `#`, or undefined if the state is too long for a link. */
export async function linkOf(of: State): Promise<string | undefined> {
  if (of.pi.text.length + of.sigma.text.length > HOPELESS_LENGTH) return undefined;
  return compute("writeLink", [toSnapshot(of)]);
}
