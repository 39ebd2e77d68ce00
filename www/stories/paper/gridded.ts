// Algorithm 1's gridding at one moment, and the marks that its invariants speak of.
import type { Checked, Lines, Member } from "#wasm";
import type { Marks, Picture } from "../../picture/mark";
import { VIEWS } from "../../picture/marks/boxes";
import { type Count, cells, griddingLines } from "../../picture/marks/gridding";
import { type Bounds, spanning } from "../../picture/projection";
import type { Merged } from "./merged";

/** Neighbouring columns (axis 0) or rows: the first of them, and how many. */
export interface Stretch {
  axis: number;
  first: number;
  length: number;
  /** Its words in the key, if it is tinted. */
  label?: string;
}

export class Gridded {
  constructor(
    private readonly merged: Merged,
    private readonly step: number,
    readonly checked: Checked,
  ) {}

  lines(axis: number): Lines {
    return this.checked.lines[axis === 0 ? 0 : 1];
  }

  /** The column or the row that a rectangle lies in. */
  around({ left, bottom }: Member, axis: number): Stretch {
    const first = this.lines(axis).edges.findLastIndex(
      (edge) => edge <= (axis === 0 ? left : bottom),
    );
    return { axis, first, length: 1, label: axis === 0 ? "its column" : "its row" };
  }

  counts({ axis, first, length }: Stretch): number[] {
    return this.lines(axis).counts.slice(first, first + length);
  }

  /** "3 + 4" */
  sum(stretch: Stretch): string {
    return this.counts(stretch).join(" + ");
  }

  /** Where all of these meet. */
  bounds(...stretches: Stretch[]): Bounds {
    const last = this.merged.text.length - 1;
    let bounds = { left: 0, bottom: 0, right: last, top: last };
    for (const stretch of stretches) {
      const { low, high } = this.span(stretch);
      bounds = spanning(bounds, stretch.axis, low, high);
    }
    return bounds;
  }

  cellOf(member: Member): Bounds {
    return this.bounds(this.around(member, 0), this.around(member, 1));
  }

  /** The family under the gridding, with these stretches tinted and their counts on tags. */
  picture(marks: Marks = [], stretches: readonly Stretch[] = [], colour?: "faint"): Picture {
    const own = (axis: number): Stretch[] => stretches.filter((each) => each.axis === axis);
    const axes = this.checked.lines.map(({ edges, counts }) => ({
      starts: edges.slice(0, -1),
      end: edges.at(-1) ?? 0,
      counts,
    }));
    const named = [0, 1].map((axis) =>
      own(axis).map((stretch): Count => ({ ...this.span(stretch), text: this.sum(stretch) })),
    );
    // Stretches side by side differ in depth, so that each can be told from the next.
    const tints = VIEWS.map(({ role }, axis) =>
      own(axis).map((stretch, index) =>
        cells([this.bounds(stretch)], stretch.label ?? "", index % 2 ? 0.2 : 0.11, role),
      ),
    );
    const ground = [griddingLines(axes, named), tints, this.merged.ground(this.step, colour)];
    return { ...this.merged.picture(ground, marks), isInset: true };
  }

  private span({ axis, first, length }: Stretch): Pick<Count, "low" | "high"> {
    const { edges } = this.lines(axis);
    return { low: edges[first] ?? 0, high: (edges[first + length] ?? edges.at(-1) ?? 0) - 1 };
  }
}
