// What the step's sentence says of a merge.
import { Fragment, type JSX } from "preact";
import type { Frame, MergeFacts, Widest } from "#wasm";
import { MOST_NAMED, type Subjects } from "../../drawing/marks/subjects";
import { number } from "../controls/format";
import { Name } from "../controls/name";
import { Term } from "../controls/term";
import { ViewCounts } from "../controls/view-counts";

/** The labels of the two that are merged, the older first. */
export function partsOf({ parts: [a, b] }: MergeFacts): [number, number] {
  return [Math.min(a.label, b.label), Math.max(a.label, b.label)];
}

export function Merged({ merge, length }: { merge: MergeFacts; length: number }): JSX.Element {
  const [a, b] = partsOf(merge);
  const [first, second] =
    b < length ? ["Points", ""] : a < length ? ["Point", "rectangle "] : ["Rectangles", ""];
  return (
    <>
      {first} <Name label={a} /> and {second}
      <Name label={b} /> merge into <Name label={merge.made.label} hue="ink" />
    </>
  );
}

export function Wide({ width }: { width: number }): JSX.Element {
  return <Term of="wide">{number(width)}-wide</Term>;
}

function ViewsMore({ widest, count }: { widest: Widest; count: number }): JSX.Element {
  const { member, axis, seen } = widest;
  const names = seen.map(({ label }, at) => (
    <Fragment key={label}>
      {at === 0 ? " (" : ", "}
      <Name label={label} />
      {at === count - 1 && ")"}
    </Fragment>
  ));
  return (
    <>
      <Name label={member.label} hue="widest" /> views{" "}
      <b class="widest">
        {number(count)} in its {axis === 0 ? "columns" : "rows"}
      </b>
      {count <= MOST_NAMED && names}
    </>
  );
}

/** Follows `Merged`: why the family is as wide as it is, as far as that is drawn. */
export function Views({ subjects, frame }: { subjects: Subjects; frame: Frame }): JSX.Element {
  const { viewing, widest } = subjects;
  const { width, isNewestWidest } = frame;
  return (
    <>
      {viewing && (
        <>
          , which <Term of="view">views</Term> <ViewCounts views={viewing.views} />
        </>
      )}
      {widest ? (
        <>
          . {viewing ? "But" : "Rectangle"} <ViewsMore widest={widest} count={width - 1} />, so this
          step is{" "}
        </>
      ) : viewing && isNewestWidest ? (
        `. ${width === 1 ? "Nor does any other" : "None views more"}, so this step is `
      ) : (
        ". This step is "
      )}
      <Wide width={width} />.
    </>
  );
}
