import "./inputs.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { pi, sigma } from "../../state/inputs";
import { Icon } from "../controls/icon";
import { ExamplesMenu } from "./examples-menu";
import { openFile } from "./files";
import { TextBox } from "./text-box";

/** Opens files dropped anywhere on the page, and says whether one is being dragged over it. */
function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover");
      const file = event.type === "drop" ? event.dataTransfer.files[0] : undefined;
      const onPattern = event.target instanceof Element && event.target.closest(".text-box.sigma");
      if (file) void openFile(file, onPattern ? sigma : pi);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return dragging;
}

export function Inputs(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const dragging = useFileDrop();
  const onChosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    if (file) void openFile(file, pi);
    currentTarget.value = "";
  };
  return (
    <section class="inputs" aria-label="Input" data-dragging={dragging || undefined}>
      <TextBox
        id="pi"
        label="Permutation π"
        input={pi}
        blank="Type or paste a permutation, or drop a file."
      />
      <TextBox
        id="sigma"
        label="Pattern σ"
        input={sigma}
        blank="Optional. One or several, such as 2413, 3142 or 2-41-3."
      />
      <div class="input-actions">
        <ExamplesMenu />
        <button
          type="button"
          class="button"
          aria-label="Open a file"
          onClick={() => chooser.current?.click()}
        >
          <Icon name="file" />
          Open
        </button>
        <input type="file" hidden ref={chooser} onChange={onChosen} />
      </div>
    </section>
  );
}
