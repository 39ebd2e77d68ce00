// Frames side by side, as in the paper's Figure 1.
import type { Scene, Shape } from "./scene";

export const STRIP_FRAME_SIDE = 160;
const GAP = 10;
const CAPTION_HEIGHT = 44;

export interface StripFrame {
  scene: Scene;
  caption: string;
  /** A second, fainter line. */
  detail: string;
}

/** Rows of about equal length, and wider than they are tall. */
function columnsFor(count: number): number {
  const most = count <= 5 ? 5 : count <= 16 ? 4 : count <= 36 ? 6 : 8;
  return Math.ceil(count / Math.ceil(count / most));
}

export function stripScene(frames: StripFrame[]): Scene {
  const side = STRIP_FRAME_SIDE;
  const columns = columnsFor(frames.length);
  const [across, down] = [side + GAP, side + CAPTION_HEIGHT + GAP];
  const area = { x: 0, y: 0, width: side, height: side };
  const text = { kind: "text", x: side / 2, anchor: "middle" } as const;
  const shapes = frames.map(
    ({ scene, caption, detail }, index): Shape => ({
      kind: "group",
      offset: [GAP / 2 + (index % columns) * across, GAP / 2 + Math.floor(index / columns) * down],
      shapes: [
        { kind: "rect", ...area, radius: 6, stroke: "muted", strokeOpacity: 0.4 },
        { kind: "group", clip: area, shapes: scene.shapes },
        { ...text, y: side + 15, text: caption, size: 15, fill: "ink", bold: true },
        { ...text, y: side + 33, text: detail, size: 14, fill: "muted" },
      ],
    }),
  );
  return { width: columns * across, height: Math.ceil(frames.length / columns) * down, shapes };
}
