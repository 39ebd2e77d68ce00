import type { JSX } from "preact";
import { Choice } from "../../ui/controls/choice";
import { exporter } from "./exporter";
import { FORMATS } from "./formats";

const SUBJECTS = [
  ["frame", "This frame"],
  ["strip", "Strip"],
  ["slides", "Slides"],
  ["animation", "Animation"],
] as const;

export function Choices(): JSX.Element {
  const { subject, format, theme, type, caption, frames } = exporter.choices.value;
  const hasSteps = exporter.frameCount.value > 1;
  const isOnlyFormat = format === "beamer" || format === "gif";
  const nameOf = (count: number): string =>
    `${count === exporter.frameCount.value ? "All " : ""}${count}`;
  return (
    <>
      <Choice
        label="What"
        value={subject}
        options={SUBJECTS.filter(([id]) => hasSteps || id === "frame" || id === "slides")}
        onChange={(subject) => exporter.choose({ subject })}
      />
      <Choice
        label="Format"
        value={format}
        options={(isOnlyFormat ? [format] : (["svg", "png", "tikz"] as const)).map(
          (id) => [id, FORMATS[id].label] as const,
        )}
        onChange={(format) =>
          format !== "beamer" && format !== "gif" && exporter.choose({ format })
        }
      />
      <Choice
        label="Colours"
        value={theme}
        options={[
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
        onChange={(theme) => exporter.choose({ theme })}
      />
      {subject !== "frame" && hasSteps && (
        <Choice
          label="Frames"
          value={String(frames)}
          options={exporter.frameOptions.value.map(
            (count) => [String(count), nameOf(count)] as const,
          )}
          onChange={(count) => exporter.choose({ frames: Number(count) })}
        />
      )}
      <Choice
        label="Words"
        value={caption}
        options={[
          ["sentence", "Sentence and key"],
          ["none", "Key only"],
        ]}
        onChange={(caption) => exporter.choose({ caption })}
      />
      {subject !== "strip" && (
        <Choice
          label="Type and strokes"
          value={type}
          options={[
            ["plain", "As on screen"],
            ["large", "Large"],
          ]}
          onChange={(type) => exporter.choose({ type })}
        />
      )}
    </>
  );
}
