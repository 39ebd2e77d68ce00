// What the core works out for a lesson's picture. The viewer's own input plays no part.
import { type Decision, decisionOf } from "../../state/verdicts";
import { source, type View } from "../../state/view";
import { type Track, trackOf } from "../../story/track";
import { compute, type RecordedRun, recordBriefly } from "../../worker/pool";
import { type RunPicture, valuesOf } from "./lesson";

const SECONDS = 10;

export interface Prepared {
  run: RecordedRun;
  track: Track;
  found: Decision | undefined;
  /** The occurrence to mark. */
  positions: Uint32Array | undefined;
}

/** The picture as an input that the viewer can take away. */
export function inputOf(picture: RunPicture): Omit<View, "extra" | "selected"> {
  const { pi, sigma = "", strategy = "greedy", d, r, step = 0, beat } = picture;
  const merges = picture.merges && Uint32Array.from(picture.merges.flat(), (label) => label - 1);
  return { pi: source(pi), sigma: source(sigma), strategy, d, r, merges, step, beat };
}

async function decide({ pi, sigma }: RunPicture): Promise<Decision | undefined> {
  if (!sigma) return undefined;
  const [read, asked] = [
    await compute("readPermutation", [source(pi)]),
    await compute("readPatterns", [source(sigma)]),
  ];
  const pattern = asked.kind === "patterns" ? asked.patterns[0] : undefined;
  if (read.kind !== "text" || !pattern) throw new Error("a lesson's input cannot be read");
  return decisionOf(
    { pattern, text: read.text },
    await compute("decide", [[pattern], read.text, "auto", SECONDS]),
  );
}

async function prepare(picture: RunPicture): Promise<Prepared> {
  const { strategy, d, r, merges } = inputOf(picture);
  const run = await recordBriefly(Uint32Array.from(valuesOf(picture.pi)), {
    strategy,
    d,
    r,
    merges,
  });
  const found = await decide(picture);
  const shared = { run, found, track: { ...trackOf(run), beats: undefined } };
  if (!found?.positions) return { ...shared, positions: undefined };
  const positions = run.grid
    ? await run.ask("pickFromGrid", [found.pattern.values])
    : await compute("spread", [found.pattern, found.text, found.positions]);
  return { ...shared, positions: positions ?? found.positions };
}

const known = new WeakMap<RunPicture, Prepared>();

export async function prepared(picture: RunPicture): Promise<Prepared> {
  const made = known.get(picture) ?? (await prepare(picture));
  known.set(picture, made);
  return made;
}
