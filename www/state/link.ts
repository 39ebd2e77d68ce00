// Between a view and the core's formats for links and saved runs.
import type { Snapshot } from "#wasm";
import { compute } from "../worker/pool";
import {
  FIGURE_MERGES,
  type Keys,
  OPENING,
  readNumbers,
  source,
  type View,
  writeNumbers,
} from "./view";

/** No text this long packs into a link, so the core is not asked. */
const HOPELESS_LENGTH = 1_000_000;

/** A link that has some keys, but names no π, run or step, opens Figure 1's merges at this step. */
const FIGURE_STEP = 4;

/** A larger selection would crowd π itself out of the link. */
const MOST_SELECTED = 1000;

const hasBeats = ({ strategy, merges }: Pick<Snapshot, "strategy" | "merges">): boolean =>
  !merges && (strategy === "gridding" || strategy === "paper");

export function toSnapshot({ strategy, step, beat, selected, extra, ...rest }: View): Snapshot {
  const isBeatNeeded = beat !== undefined && (beat >= 0 || hasBeats({ ...rest, strategy }));
  const own = {
    beat: isBeatNeeded && (step > 0 || beat !== 0) ? String(beat + 1) : "",
    selected: selected && selected.length <= MOST_SELECTED ? writeNumbers(selected) : "",
  };
  return {
    ...rest,
    sigma: /\S/.test(rest.sigma.text) ? rest.sigma : undefined,
    strategy: strategy === "auto" ? undefined : strategy,
    step: step === 0 ? undefined : step,
    extra: Object.entries({ ...extra, ...own }).filter(([, value]) => value !== ""),
  };
}

/** `mode=hardness` is the older name of Section 6's two results. */
function keysOfHardness({ dimensions, turn }: Keys): Keys {
  if (dimensions !== "3") return { mode: "paper", result: "6.1", still: "4" };
  return { mode: "paper", result: "6.2", still: Number(turn) >= 90 ? "2" : "1" };
}

export function fromSnapshot(snapshot: Snapshot): View {
  const { pi, sigma, strategy, d, r, merges } = snapshot;
  const { beat = "", selected = "", over, ...extra } = Object.fromEntries(snapshot.extra);
  if (
    Object.values({ ...snapshot, extra: snapshot.extra[0] }).every((value) => value === undefined)
  )
    return OPENING;

  // Figure 1's merges must not be tried on a run that the link names.
  const isFigure = !pi && !strategy && !merges;
  const hasKeys = sigma !== undefined || snapshot.extra.length > 0;
  const step = snapshot.step ?? (isFigure && hasKeys ? FIGURE_STEP : 0);
  const firstBeat = hasBeats(snapshot) ? 0 : -1;
  const positions = Uint32Array.from(new Set(readNumbers(selected))).sort();
  // `over=graph` is the older name of that layer.
  if (over === "graph") extra.layers = [extra.layers, over].filter(Boolean).join(",");
  if (extra.mode === "hardness") Object.assign(extra, keysOfHardness(extra), { on: "example" });
  // A link that brings a π to a result means it to be used.
  if (extra.mode === "paper") extra.on ??= pi && pi.text !== OPENING.pi.text ? "mine" : "example";
  return {
    pi: pi ?? OPENING.pi,
    sigma: sigma ?? (pi ? source("") : OPENING.sigma),
    strategy: strategy ?? "auto",
    d,
    r,
    merges: isFigure ? FIGURE_MERGES : merges,
    step,
    beat: /^\d{1,9}$/.test(beat) ? Number(beat) - 1 : step === 0 ? firstBeat : undefined,
    selected: positions.length > 0 ? positions : undefined,
    extra,
  };
}

/** The part of the address after `#`, or undefined if the snapshot is too long for a link. */
export async function writeLink(of: Snapshot): Promise<string | undefined> {
  const length = (of.pi?.text.length ?? 0) + (of.sigma?.text.length ?? 0);
  return length > HOPELESS_LENGTH ? undefined : compute("writeLink", [of]);
}
