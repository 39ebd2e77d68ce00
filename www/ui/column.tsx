// The column beside the plot. Its controls keep their place, whatever is said above them.
import "./column.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useSize } from "./controls/hooks";

interface ColumnProps {
  /** The question and its answer. */
  lead?: ComponentChildren;
  /** The words, and whatever fills the room beneath them. It scrolls if it must. */
  children: ComponentChildren;
  controls?: ComponentChildren;
  foot?: ComponentChildren;
}

export function Column({ lead, children, controls, foot }: ColumnProps): JSX.Element {
  const [leadRef, { height }] = useSize<HTMLDivElement>();
  // On a phone the plot stands below the lead, and gives way to a long one.
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    style.setProperty("--lead", `${height}px`);
    return () => void style.removeProperty("--lead");
  }, [height]);
  return (
    <div class="column">
      {lead && (
        <div class="column-lead" ref={leadRef}>
          {lead}
        </div>
      )}
      <div class="column-body">{children}</div>
      {controls && <div class="column-controls">{controls}</div>}
      {foot && <div class="column-foot">{foot}</div>}
    </div>
  );
}

/** A column's foot that leads back to where the viewer came from. Children are other ways out. */
export function WayBack(props: {
  to: string;
  onClick(): void;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <nav class="tabs" aria-label="Leave">
      <button type="button" aria-label={props.to} onClick={props.onClick}>
        ‹ {props.to}
      </button>
      {props.children}
    </nav>
  );
}
