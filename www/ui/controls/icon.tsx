import type { JSX } from "preact";

/** Strokes on a 16 × 16 square. */
const PATHS = {
  previous: "M10 3.5 5.5 8l4.5 4.5",
  next: "M6 3.5 10.5 8 6 12.5",
  down: "M4.5 6.5 8 10l3.5-3.5",
  up: "M4.5 9.5 8 6l3.5 3.5",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  whole: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  target: "M8 1.5v3M8 11.5v3M1.5 8h3M11.5 8h3M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9",
  check: "M3 8.5 6.5 12 13 4.5",
  close: "M4 4l8 8M12 4l-8 8",
  contrast: "M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11v11M9.5 3v10M11 3.7v8.6M12.3 5v6",
  pencil: "M2.5 13.5l.8-3.3 7.7-7.7 2.5 2.5-7.7 7.7z",
  file: "M8 10V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10",
};

type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  /** Dims the button. It keeps the focus, as a disabled one would not. */
  idle?: boolean;
  pressed?: boolean;
  /** Without a border. */
  quiet?: boolean;
}

export function IconButton(props: IconButtonProps): JSX.Element {
  const { icon, label, onClick, idle, pressed, quiet } = props;
  return (
    <button
      type="button"
      class={quiet ? "button square quiet" : "button square"}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      data-idle={idle || undefined}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
