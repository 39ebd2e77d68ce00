// Why the width is no larger: a few families of the narrowest decomposition known.
import type { Frame, Member } from "#wasm";
import type { Mark } from "../../drawing/evidence/mark";
import { boxes, viewingBox } from "../../drawing/evidence/regions";
import { viewed } from "../../drawing/marks/rectangles";
import { wholeView } from "../../drawing/projection";
import { keySteps } from "../../state/story";
import { trackOf } from "../../state/track";
import type { Watch } from "../../worker/channel";
import type { Run } from "../../worker/pool";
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
export async function sampleOf(run: Run, watch: Watch): Promise<Sample> {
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

/** The newest rectangle, and what it views. */
function viewMarks(made: Member, seen: Frame["seen"]): Mark[] {
  const views = (["xView", "yView"] as const).flatMap((role, axis): Mark[] => {
    const only: Frame["seen"] = axis === 0 ? [seen[0], []] : [[], seen[1]];
    const label = `viewed in its ${axis === 0 ? "columns" : "rows"}`;
    const draw: Mark["draw"] = (_, projection) => viewed(only, projection);
    return only[axis]?.length ? [{ key: { swatch: "box", role, label }, isUnder: true, draw }] : [];
  });
  return [viewingBox(made, "the newest"), ...views];
}

export function upperBoundBeats({ width, merges, frames }: Sample, isExact: boolean): Beat[] {
  return frames.map((frame, index): Beat => {
    const { last, seen, step } = frame;
    const opening =
      isExact && width > 1
        ? "No more is needed: here is a way to merge all of π. "
        : "Here is the narrowest way found to merge all of π. ";
    const isByNewest = last && Math.max(...last.views) + 1 === frame.width;
    const words = (
      <>
        {index === 0 && opening}
        After {number(step)} of its {plural(merges, "merge")} the <Term of="family">family</Term> is{" "}
        <Term of="wide">{number(frame.width)}-wide</Term>.{" "}
        {last && (
          <>
            The newest rectangle views {isByNewest ? "" : "only "}
            <Hued hue="xView">{number(last.views[0])} in its columns</Hued> and{" "}
            <Hued hue="yView">{number(last.views[1])} in its rows</Hued>.{" "}
          </>
        )}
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
    const marks = last ? [familyMark(frame), ...viewMarks(last.made, seen)] : [];
    return { label: `merge ${number(step)}`, words, marks };
  });
}
