// A step's sentence. It names only what `subjectsOf` says is drawn.
import type { JSX } from "preact";
import type { Figure } from "../../drawing/figure";
import { subjectsOf } from "../../drawing/marks/subjects";
import { number } from "../controls/format";
import { Name } from "../controls/name";
import { Term } from "../controls/term";
import { GriddingWords } from "./gridding-words";
import { Merged, partsOf, Views, Wide } from "./merge-words";

type Told = Pick<Figure, "run" | "frame" | "layers">;

function Start(told: Told): JSX.Element {
  const { next, parts } = subjectsOf(told);
  const [a, b] = next && parts.length > 0 ? partsOf(next) : [];
  return (
    <>
      To find patterns fast, <Term of="merge">merge</Term> the {number(told.run.text.length)} points
      into boxes that each <Term of="view">view</Term> few others.
      {a !== undefined && b !== undefined && (
        <>
          {" "}
          The dashed box is first: the points at positions <Name label={a} /> and <Name label={b} />
          .
        </>
      )}
    </>
  );
}

export function Facts(told: Told): JSX.Element {
  const { run, frame } = told;
  const { length } = run.text;
  if (length === 1) return <>A single point is already one rectangle: there is nothing to merge.</>;
  if (frame.gridding && frame.size > 1)
    return <GriddingWords run={run} frame={frame} gridding={frame.gridding} />;
  if (!frame.last) return <Start {...told} />;
  return (
    <>
      <Merged merge={frame.last} length={length} />
      {frame.size > 1 ? (
        <Views subjects={subjectsOf(told)} frame={frame} />
      ) : (
        <>
          , which holds every point. No step on the way was wider than {number(run.width)}, so this
          decomposition is <Wide width={run.width} />.
        </>
      )}
    </>
  );
}
