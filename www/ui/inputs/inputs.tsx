import { useFileChooser } from "../controls/file-chooser";
import { useListener } from "../controls/hooks";
import "./inputs.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SketchButton, SketchPanel } from "../answers/sketch/panel";
import { IconButton } from "../controls/icon";
import { inputs } from "../page";
import { ExamplesMenu } from "./examples-menu";
import { openFile } from "./files";
import { Reading } from "./reading";
import { TextBox } from "./text-box";

const { pi, sigma } = inputs;

/** Opens files dropped anywhere on the page, and says whether one is being dragged over it. */
function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover");
    const file = event.type === "drop" ? event.dataTransfer.files[0] : undefined;
    const onPattern = event.target instanceof Element && event.target.closest(".text-box.sigma");
    if (file) void openFile(file, onPattern ? sigma : pi);
  };
  useListener("dragover", onDrag);
  useListener("dragleave", onDrag);
  useListener("drop", onDrag);
  return dragging;
}

export function Inputs(): JSX.Element {
  const [choose, chooser] = useFileChooser((file) => openFile(file, pi));
  const dragging = useFileDrop();
  return (
    <section class="inputs unpresented" aria-label="Input" data-dragging={dragging || undefined}>
      <TextBox input={pi} label="Permutation π" placeholder="Type, paste or drop a file">
        <IconButton quiet icon="file" label="Open a file" onClick={choose} />
      </TextBox>
      <TextBox input={sigma} label="Pattern σ" placeholder="if any">
        <SketchButton />
      </TextBox>
      <ExamplesMenu />
      <Reading input={pi} />
      <Reading input={sigma} />
      {chooser}
      <SketchPanel />
    </section>
  );
}
