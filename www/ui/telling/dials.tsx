// The numbers that a still lets the viewer set.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Dial } from "../../story/story";
import { Select } from "../controls/select";

function DialView({ of: { label, value, min, max, names, set } }: { of: Dial }): JSX.Element {
  // The still follows a moment later, and must not pull the slider back meanwhile.
  const [shown, setShown] = useState(value);
  useLayoutEffect(() => setShown(value), [value]);
  const turn = (to: string): void => {
    setShown(Number(to));
    set(Number(to));
  };
  if (names)
    return (
      <Select
        label={label}
        value={String(shown)}
        options={names.map((name, index) => [String(min + index), name])}
        onChange={turn}
      />
    );
  return (
    <label class="control dial">
      {label}
      <input
        type="range"
        aria-label={label}
        min={min}
        max={max}
        value={shown}
        onInput={({ currentTarget }) => turn(currentTarget.value)}
      />
      <span aria-hidden="true">{shown}</span>
    </label>
  );
}

export function Dials({ of = [] }: { of: readonly Dial[] | undefined }): JSX.Element | null {
  const turnable = of.filter(({ min, max }) => min < max);
  if (turnable.length === 0) return null;
  return (
    <div class="dials">
      {turnable.map((dial) => (
        <DialView key={dial.label} of={dial} />
      ))}
    </div>
  );
}
