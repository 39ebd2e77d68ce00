import type { JSX } from "preact";

interface SelectProps {
  label: string;
  /** Leaves the label to screen readers. */
  quiet?: boolean;
  value: string;
  /** Pairs of a value and its name. */
  options: readonly (readonly [string, string])[];
  onChange: (value: string) => void;
}

export function Select({ label, quiet, value, options, onChange }: SelectProps): JSX.Element {
  return (
    <label class="control">
      {!quiet && label}
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {options.map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
