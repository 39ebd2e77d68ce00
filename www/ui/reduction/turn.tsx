import type { JSX } from "preact";
import { SIDE_ON } from "../../stories/reduction/space";

/** Turns the box of three dimensions, in degrees from its front to its side. */
export function Turn({
  value,
  onChange,
}: {
  value: number;
  onChange: (turn: string) => void;
}): JSX.Element {
  return (
    <label class="control turn">
      Turn
      <input
        type="range"
        min={0}
        max={SIDE_ON}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}
