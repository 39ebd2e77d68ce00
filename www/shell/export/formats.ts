// A drawing as a file.
import { writeBeamer } from "../../drawing/back-ends/beamer";
import { drawScene } from "../../drawing/back-ends/canvas";
import { writeSvg } from "../../drawing/back-ends/svg";
import { texComment } from "../../drawing/back-ends/tex-text";
import { writeTikz } from "../../drawing/back-ends/tikz";
import type { Palette } from "../../drawing/palette";
import { number, plural } from "../../parts/controls/format";
import { celsOf } from "./animation";
import type { Drawing, Order } from "./drawings";
import { GIF_DENSITY, type Writing, writeGif } from "./gif";
import { texSentence } from "./sentence";

/** A PNG's longer side is at least this: 300 dots an inch across a printed page. */
const PNG_PIXELS = 2400;
const LEAST_DENSITY = 2;

export type Exported = Drawing & { order: Order };

export interface Format {
  label: string;
  extension: string;
  type: string;
  write(exported: Exported, palette: Palette, writing: Writing): string | Promise<Blob>;
  /** What the file is and how to use it. */
  about(exported: Exported): string;
}

export function titleOf({ order: { subject, own, story, step }, parts }: Exported): string {
  if (own) return own.title;
  const which =
    subject === "frame"
      ? `step ${number(step)} of ${number(story.track.steps)}`
      : plural(parts.length, "frame");
  return `${story.title}: ${which}`;
}

function pngDensity({ scene }: Drawing): number {
  return Math.max(LEAST_DENSITY, PNG_PIXELS / Math.max(scene.width, scene.height));
}

function pixelsOf({ scene }: Drawing, density: number): string {
  const pixels = (side: number): string => number(Math.round(side * density));
  return `${pixels(scene.width)} × ${pixels(scene.height)} pixels`;
}

function writePng(drawing: Drawing, palette: Palette): Promise<Blob> {
  const canvas = document.createElement("canvas");
  drawScene(canvas, drawing.scene, palette, pngDensity(drawing));
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the image is too large"))));
  });
}

function hasRasters({ parts }: Drawing): boolean {
  return parts.some(
    ({ figure: { frame } }) =>
      frame.picture.pointRasters.length > 0 || frame.picture.rectangleRaster,
  );
}

export const FORMATS = {
  svg: {
    label: "SVG",
    extension: "svg",
    type: "image/svg+xml",
    write: (exported, palette) => writeSvg(exported.scene, palette, titleOf(exported)),
    about: (exported) =>
      hasRasters(exported)
        ? "Vector shapes and text. What is too dense to draw one by one is an image inside it."
        : "Vector shapes and text, for the web or a drawing program.",
  },
  png: {
    label: "PNG",
    extension: "png",
    type: "image/png",
    write: writePng,
    about: (exported) => `${pixelsOf(exported, pngDensity(exported))}.`,
  },
  gif: {
    label: "GIF",
    extension: "gif",
    type: "image/gif",
    write: (exported, palette, writing) =>
      writeGif(celsOf(exported, exported.order.isExplained), palette, writing),
    about(exported): string {
      const cels = celsOf(exported, exported.order.isExplained);
      const seconds = cels.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;
      return `A loop of ${plural(Math.round(seconds), "second")}, ${pixelsOf(exported, GIF_DENSITY)}. The preview shows one of its frames.`;
    },
  },
  tikz: {
    label: "TikZ",
    extension: "tex",
    type: "application/x-tex",
    write(exported, palette): string {
      const heading = texComment(
        titleOf(exported).replaceAll("π", "pi").replaceAll("σ", "sigma"),
        "Drawn by permwidth. Needs \\usepackage{tikz}.",
        "To size it: \\resizebox{\\linewidth}{!}{\\input{FILE}}",
      );
      return `${heading}\n${writeTikz(exported.scene, palette)}`;
    },
    about: () => "One tikzpicture to \\input. It needs only \\usepackage{tikz}.",
  },
  beamer: {
    label: "Beamer",
    extension: "tex",
    type: "application/x-tex",
    write({ order: { story }, parts }, palette): string {
      const slides = parts.map(({ words, step, scene }) => ({
        scene,
        caption: texSentence(words, step, story.track.steps),
      }));
      const heading = texComment("Drawn by permwidth. Compile it with pdflatex.");
      return `${heading}\n${writeBeamer(slides, palette, story.title)}`;
    },
    about: ({ parts }) =>
      `A Beamer document for pdflatex: one frame with ${plural(parts.length, "overlay")}, each beside its step's sentence.`,
  },
} satisfies Record<string, Format>;

/** What was given up for TeX's sake, if anything. */
export function texLimit(drawing: Drawing): string | undefined {
  const { overBudget, coarsenedTo: cells, parts } = drawing;
  const remedy = parts.length > 1 ? "Fewer frames keep more." : "SVG and PNG keep it all.";
  if (overBudget)
    return "This may be more than pdflatex has memory for. Export fewer frames, or a PNG.";
  if (cells === undefined) return undefined;
  return `TeX has no memory for this much detail, so the densest parts are shaded on ${cells} × ${cells} cells. ${remedy}`;
}
