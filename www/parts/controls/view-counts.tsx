import type { JSX } from "preact";
import { number, plural } from "./format";

/** What a rectangle views, to follow the verb in a sentence. */
export function ViewCounts({ views: [columns, rows] }: { views: [number, number] }): JSX.Element {
  if (columns + rows === 0) return <>nothing</>;
  return (
    <>
      <b class="x-view">{plural(columns, "rectangle")} in its columns</b> and{" "}
      <b class="y-view">{number(rows)} in its rows</b>
    </>
  );
}
