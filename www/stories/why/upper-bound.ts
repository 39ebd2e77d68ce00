// Why the width is no larger: a few families of the narrowest decomposition known.
import type { Frame } from "#wasm";
import { number, range } from "../../picture/format";
import { band, family, subjectBox, viewed, views } from "../../picture/marks/boxes";
import { wholeView } from "../../picture/projection";
import { named, say, strong, term } from "../../picture/words";
import { keySteps, trackOf } from "../../story/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { viewsOf, wide } from "../run/words";
import type { Beat } from "./beat";

/** The frames are spread along the timeline. Its two ends, which are always 1-wide, are left out. */
const SPREAD_FRAMES = 4;
const RASTER_CELLS = 400;

interface Sample {
  width: number;
  merges: number;
  frames: Frame[];
}

/** A few frames, the last of the widest among them. */
export async function sampleOf(run: RecordedRun, watch: Watch): Promise<Sample> {
  const spread = keySteps(trackOf(run), SPREAD_FRAMES).slice(1, -1);
  const widest = run.width > 1 || spread.length === 0 ? [run.widths.lastIndexOf(run.width)] : [];
  const frames: Frame[] = [];
  for (const step of Uint32Array.from(new Set([...spread, ...widest])).sort())
    frames.push(await run.ask("frame", [step, wholeView(run.text.length), RASTER_CELLS], watch));
  return { width: run.width, merges: run.merges, frames };
}

/** A family with the rectangle that views the most, which is mostly the newest, and what it views. */
function familyOf(frame: Frame): Pick<Beat, "words" | "marks"> {
  const { widest, last, width } = frame;
  const member = widest?.member ?? last?.made;
  if (!member) return { words: [], marks: [] };
  const seen = widest
    ? [0, 1].map((axis) => (axis === widest.axis ? widest.seen : []))
    : frame.seen;
  const counts = widest
    ? [0, 1].map((axis) => (axis === widest.axis ? width - 1 : 0))
    : (last?.views ?? []);
  return {
    words: say`${named(member.label, "ink")} ${term("view", "views")} ${width === 1 ? "nothing, nor does any other" : ["the most: ", viewsOf(counts, seen)]}`,
    marks: [
      family(frame),
      subjectBox(member, { role: "ink", label: "views the most", isNamed: true }),
      widest ? [band(member, widest.axis), viewed(seen)] : views(member, seen),
    ],
  };
}

export function upperBoundBeats({ width, merges, frames }: Sample, lower: number): Beat[] {
  const isExact = lower === width;
  const opening = say`Now the upper bound: ${isExact ? "a" : "the narrowest known"} way to merge all of π, in a few frames. `;
  const ending = say`No ${term("family")} along the way is more than ${wide(width)}. So
    ${strong(`the width is ${isExact ? "exactly" : "at most"} ${number(width)}`)}.${
      !isExact && ` The bounds do not meet: it could be anything from ${range(lower, width)}.`
    }`;
  return frames.map((frame, index): Beat => {
    const { words, marks } = familyOf(frame);
    const place = `After merge ${number(frame.step)} of ${number(merges)}`;
    return {
      label: `merge ${number(frame.step)}`,
      words:
        words.length > 0
          ? say`${place}, ${words}. This family is ${wide(frame.width)}.`
          : say`There is nothing to merge.`,
      note: say`${index === 0 && opening}${index === frames.length - 1 && ending}`,
      marks,
      isOfAll: true,
    };
  });
}
