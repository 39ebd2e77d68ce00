import "./inputs.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { SketchButton, SketchPanel } from "../answers/sketch/panel";
import { Icon } from "../controls/icon";
import { inputs } from "../page";
import { ExamplesMenu } from "./examples-menu";
import { openFile } from "./files";
import { Reading } from "./reading";
import { TextBox } from "./text-box";

const { pi, sigma } = inputs;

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
    <section class="inputs unpresented" aria-label="Input" data-dragging={dragging || undefined}>
      <TextBox input={pi} label="Permutation π" placeholder="Type, paste or drop a file">
        <button
          type="button"
          class="button square quiet"
          aria-label="Open a file"
          title="Open a file"
          onClick={() => chooser.current?.click()}
        >
          <Icon name="file" />
        </button>
      </TextBox>
      <TextBox input={sigma} label="Pattern σ" placeholder="optional">
        <SketchButton />
      </TextBox>
      <ExamplesMenu />
      <Reading input={pi} />
      <Reading input={sigma} />
      <input type="file" hidden ref={chooser} onChange={onChosen} />
      <SketchPanel />
    </section>
  );
}
