// A step's sentence, set beneath its picture.
import { type Scene, type Shape, textWidth } from "./scene";

const TYPE_SIZE = 15;
const LINE_HEIGHT = 21;
/** As wide as the room for the plot's ticks, so that the two line up. */
const MARGIN = 26;
/** `textWidth` is that of digits. Prose, with its spaces and thin letters, is narrower. */
const PROSE_WIDTH = 0.84;

/** Breaks at spaces, but not at those that forbid it. */
function linesOf(sentence: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && PROSE_WIDTH * textWidth(longer, size) <= width;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** `scene`, made taller by a faint heading and the lines of a sentence. */
export function withCaption(scene: Scene, heading: string, sentence: string, scale: number): Scene {
  const size = TYPE_SIZE * scale;
  const lineHeight = LINE_HEIGHT * scale;
  const x = MARGIN * scale;
  const lines = [heading, ...linesOf(sentence, size, scene.width - 1.5 * x)];
  const shapes = lines.map((text, index): Shape => {
    const y = scene.height + (index + 0.75) * lineHeight;
    const line = { kind: "text", x, y, text, anchor: "start" } as const;
    return index === 0
      ? { ...line, size: 0.85 * size, fill: "muted", bold: true }
      : { ...line, size, fill: "ink" };
  });
  const height = scene.height + (lines.length + 0.75) * lineHeight;
  return { ...scene, height, shapes: [...scene.shapes, ...shapes] };
}
