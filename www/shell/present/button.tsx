import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { presentation } from "../../ui/presentation";

export function PresentButton(): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const presenting = presentation.view.value === "present";
  useEffect(() => (presenting ? (): void => button.current?.focus() : undefined), [presenting]);
  return (
    <button
      type="button"
      class="button quiet"
      ref={button}
      title="Full screen and large type, for a projector"
      onClick={() => presentation.enter()}
    >
      Present
    </button>
  );
}
