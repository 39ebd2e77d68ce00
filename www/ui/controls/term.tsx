import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Term as Name } from "../../picture/words";
import { usePopup } from "./popup";

const MEANINGS: Record<Name, string> = {
  family:
    "A family is the set of rectangles at one step. It starts as the points and ends as one box.",
  merge: "A merge replaces two rectangles with the smallest box around both.",
  view: "Two rectangles view each other when they share a column, or when they share a row.",
  wide: "A family is d-wide when each rectangle views fewer than d others in its columns, and fewer than d in its rows. A decomposition is d-wide when all its families are.",
  width:
    "Merge the points in the best order. The width is one more than the most that any rectangle then views, in its columns or in its rows.",
  grid: "An r × r grid is a way to cut the plot into r columns and r rows with a point in every cell.",
  gridding:
    "A gridding cuts the plot into columns and rows. Algorithm 1 merges only within its cells.",
};

/** One of the paper's terms. Its meaning opens beside its sentence, on hover, focus or a press. */
export function Term({ of, children }: { of: Name; children: ComponentChildren }): JSX.Element {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const root = usePopup<HTMLSpanElement>(isOpen, () => setOpen(false));
  const open = (): void => setOpen(true);
  return (
    <span class="term" ref={root}>
      <button
        type="button"
        aria-describedby={id}
        onClick={open}
        onFocus={open}
        onBlur={() => setOpen(false)}
        onPointerEnter={({ pointerType }) => pointerType === "mouse" && open()}
        onPointerLeave={({ currentTarget }) => setOpen(isOpen && currentTarget.matches(":focus"))}
      >
        {children}
      </button>
      <span
        id={id}
        class="popup"
        role="tooltip"
        hidden={!isOpen}
        data-meaning={MEANINGS[of]}
        aria-label={MEANINGS[of]}
      />
    </span>
  );
}
