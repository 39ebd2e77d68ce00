import type { ComponentChildren, JSX } from "preact";

interface ActionProps {
  onClick: () => void;
  /** Dims the button and makes it do nothing. It keeps the focus, as a disabled one would not. */
  idle?: boolean;
  primary?: boolean;
  /** Without a border. */
  quiet?: boolean;
  title?: string;
  children: ComponentChildren;
}

export function Action({
  onClick,
  idle,
  primary,
  quiet,
  title,
  children,
}: ActionProps): JSX.Element {
  return (
    <button
      type="button"
      class={primary && !idle ? "button primary" : quiet ? "button quiet" : "button"}
      title={title}
      aria-disabled={idle || undefined}
      data-idle={idle || undefined}
      onClick={() => idle || onClick()}
    >
      {children}
    </button>
  );
}

/** A button within a sentence. */
export function LinkButton(
  props: Pick<ActionProps, "onClick" | "children"> & { name?: string },
): JSX.Element {
  return (
    <button type="button" class="link" aria-label={props.name} onClick={() => props.onClick()}>
      {props.children}
    </button>
  );
}
