// Why the width is no larger: a few families of the narrowest decomposition known.
import type { Frame } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { boxes, viewingBox } from "../../drawing/evidence/regions";
import { viewed } from "../../drawing/marks/rectangles";
import { wholeView } from "../../drawing/projection";
import { keySteps } from "../../state/story";
import { trackOf } from "../../state/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { number, plural } from "../controls/format";
import { Term } from "../controls/term";
import { type Beat, Hued } from "./beat";

/** The frames are spread along the timeline. Its two ends, which are always 1-wide, are left out. */
const SPREAD_FRAMES = 4;
const RASTER_CELLS = 400;

export interface Sample {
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

function familyMark({ picture, viewport }: Frame): Mark {
  const listed = boxes(picture.rectangles, "rectangle", "merged so far");
  const raster = picture.rectangleRaster;
  if (!raster) return listed;
  return {
    ...listed,
    draw: (_, projection) => [
      { kind: "raster", ...projection.place(viewport), ...raster, fill: "rectangle" },
    ],
  };
}

const VIEWS = [
  { role: "xView", where: "in its columns" },
  { role: "yView", where: "in its rows" },
] as const;

/** The rectangle that views the most, which is mostly the newest, and what it views. */
function heaviest({ widest, last, seen, width }: Frame): Pick<Beat, "words" | "marks"> {
  const member = widest?.member ?? last?.made;
  if (!member) return { words: "", marks: [] };
  const axes = VIEWS.map((view, axis) => {
    const members = widest ? widest.seen : (seen[axis] ?? []);
    const only: Frame["seen"] = axis === 0 ? [members, []] : [[], members];
    return { ...view, only, count: widest ? width - 1 : (last?.views[axis] ?? 0) };
  }).filter((_, axis) => axis === (widest?.axis ?? axis));
  const words = (
    <>
      {widest ? "The heavy rectangle views the most:" : "The newest rectangle views"}
      {axes.map(({ role, where, count }, index) => (
        <span key={role}>
          {index > 0 ? " and " : " "}
          <Hued hue={role}>
            {number(count)} {where}
          </Hued>
        </span>
      ))}
      .
    </>
  );
  const views = axes
    .filter(({ count }) => count > 0)
    .map(
      ({ role, where, only }): Mark => ({
        key: { swatch: "box", role, label: `viewed ${where}` },
        isUnder: true,
        draw: (_, projection) => viewed(only, projection),
      }),
    );
  return { words, marks: [viewingBox(member, widest ? "views the most" : "the newest"), ...views] };
}

export function upperBoundBeats({ width, merges, frames }: Sample, isExact: boolean): Beat[] {
  return frames.map((frame, index): Beat => {
    const { last, step } = frame;
    const opening =
      isExact && width > 1
        ? "No more is needed: here is a way to merge all of π. "
        : "Here is the narrowest way found to merge all of π. ";
    const viewer = heaviest(frame);
    const words = (
      <>
        {index === 0 && opening}
        After {number(step)} of its {plural(merges, "merge")} the <Term of="family">family</Term> is{" "}
        <Term of="wide">{number(frame.width)}-wide</Term>. {viewer.words}{" "}
        {index === frames.length - 1 && (
          <>
            No family along the way is more than {number(width)}-wide. So{" "}
            <b>
              the width is {isExact ? "exactly" : "at most"} {number(width)}
            </b>
            .
          </>
        )}
      </>
    );
    const marks = last ? [familyMark(frame), ...viewer.marks] : [];
    return { label: `merge ${number(step)}`, words, marks };
  });
}
