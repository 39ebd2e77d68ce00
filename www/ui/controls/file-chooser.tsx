import type { JSX } from "preact";
import { useRef } from "preact/hooks";

/** A function that asks the user for a file, and the hidden input that must be on the page for it. */
export function useFileChooser(onChosen: (file: File) => void): [() => void, JSX.Element] {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    if (file) onChosen(file);
    currentTarget.value = "";
  };
  const element = <input type="file" hidden ref={input} onChange={onChange} />;
  return [() => input.current?.click(), element];
}
