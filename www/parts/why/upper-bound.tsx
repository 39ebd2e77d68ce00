// Why the width is no larger: a few families of the narrowest decomposition known.
import type { Frame } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { band, boxes, heavyBox, VIEWS, viewedBoxes } from "../../drawing/evidence/regions";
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

/** The rectangles of the family, but for those `marked` in another way. */
function familyMarks({ picture, viewport }: Frame, marked: ReadonlySet<number>): Mark[] {
  const others = picture.rectangles.filter(({ label }) => !marked.has(label));
  const listed = boxes(others, "rectangle", "other rectangles");
  const raster = picture.rectangleRaster;
  if (!raster) return others.length > 0 ? [listed] : [];
  const under: Mark["under"] = (_, projection) => [
    { kind: "raster", ...projection.place(viewport), ...raster, fill: "rectangle" },
  ];
  return [{ ...listed, under }];
}

/** A family with the rectangle that views the most, which is mostly the newest, and what it views. */
function familyOf(frame: Frame): Pick<Beat, "words" | "marks"> {
  const { widest, last, seen, width } = frame;
  const member = widest?.member ?? last?.made;
  if (!member) return { words: "", marks: [] };
  const name = String(member.label + 1);
  const axes = VIEWS.map((view, axis) => ({
    view,
    members: widest ? widest.seen : (seen[axis] ?? []),
    count: widest ? width - 1 : (last?.views[axis] ?? 0),
  })).filter((_, axis) => axis === (widest?.axis ?? axis));
  const words = (
    <>
      <Hued hue="ink">Rectangle {name}</Hued>
      {widest ? " views the most:" : ", the newest, views"}
      {axes.map(({ view, count }, index) => (
        <span key={view.role}>
          {index > 0 ? " and " : " "}
          <Hued hue={view.role}>
            {number(count)} in its {view.lines}
          </Hued>
        </span>
      ))}
      .
    </>
  );
  const marked = new Set([member.label]);
  const views = axes.flatMap(({ view, members }) => {
    const outlines = members.length > 0 ? [viewedBoxes(members, view, new Set(marked))] : [];
    for (const { label } of members) marked.add(label);
    return [band(member, view), ...outlines];
  });
  const heavy = heavyBox(member, `rectangle ${name}`, name);
  return { words, marks: [...familyMarks(frame, marked), ...views, heavy] };
}

export function upperBoundBeats({ width, merges, frames }: Sample, isExact: boolean): Beat[] {
  return frames.map((frame, index): Beat => {
    const { step } = frame;
    const opening =
      isExact && width > 1
        ? "No more is needed: here is a way to merge all of π. "
        : "Here is the narrowest way found to merge all of π. ";
    const viewer = familyOf(frame);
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
    return { label: `merge ${number(step)}`, words, marks: viewer.marks };
  });
}
