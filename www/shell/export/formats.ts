// A drawing as a file.
import { writeBeamer } from "../../picture/back-ends/beamer";
import { densityWithin, drawScene } from "../../picture/back-ends/canvas";
import { writeSvg } from "../../picture/back-ends/svg";
import { texComment } from "../../picture/back-ends/tex-text";
import { writeTikz } from "../../picture/back-ends/tikz";
import { visibleShapes } from "../../picture/crop";
import { number, plural } from "../../picture/format";
import type { Palette } from "../../picture/palette";
import { celsOf } from "./animation";
import type { Drawing } from "./drawings";
import { GIF_DENSITY, type Writing, writeGif } from "./gif";

/** A PNG's longer side is at least this: 300 dots an inch across a printed page. */
const PNG_PIXELS = 2400;
const LEAST_DENSITY = 2;

export interface Format {
  label: string;
  extension: string;
  write(exported: Drawing, palette: Palette, writing: Writing): string | Promise<Blob>;
  /** What the file is and how to use it. */
  about(exported: Drawing): string;
}

export function titleOf({ order: { subject, story }, stills }: Drawing): string {
  return `${story.title}: ${subject === "frame" ? stills[0]?.heading : plural(stills.length, "frame")}`;
}

function pngDensity({ scene }: Drawing): number {
  return densityWithin(
    scene,
    Math.max(LEAST_DENSITY, PNG_PIXELS / Math.max(scene.width, scene.height)),
  );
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

/** The page's typeface, which is in its style sheet as data. With it an SVG looks the same anywhere. */
function fontFaces(): string {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  return rules.flatMap((rule) => (rule instanceof CSSFontFaceRule ? rule.cssText : [])).join("");
}

function hasRasters({ scene }: Drawing): boolean {
  return visibleShapes(scene).some(({ kind }) => kind === "raster");
}

export const FORMATS = {
  svg: {
    label: "SVG",
    extension: "svg",
    write: (exported, palette) => writeSvg(exported.scene, palette, titleOf(exported), fontFaces()),
    about: (exported) =>
      hasRasters(exported)
        ? "Vector shapes and text. What is too dense to draw one by one is an image inside it."
        : "Vector shapes and text, for the web or a drawing program.",
  },
  png: {
    label: "PNG",
    extension: "png",
    write: writePng,
    about: (exported) => `${pixelsOf(exported, pngDensity(exported))}.`,
  },
  gif: {
    label: "GIF",
    extension: "gif",
    write: (exported, palette, writing) => writeGif(celsOf(exported), palette, writing),
    about(exported): string {
      const cels = celsOf(exported);
      const seconds = cels.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;
      return `A loop of ${plural(Math.round(seconds), "second")}, ${pixelsOf(exported, GIF_DENSITY)}. The preview shows one of its frames.`;
    },
  },
  tikz: {
    label: "TikZ",
    extension: "tex",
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
    write: ({ scenes }, palette) => writeBeamer([scenes], palette),
    about: ({ scenes }) =>
      `A Beamer document for pdflatex: one frame with ${plural(scenes.length, "overlay")}.`,
  },
} satisfies Record<string, Format>;

/** What was given up for TeX's sake, if anything. */
export function texLimit(drawing: Drawing): string | undefined {
  const { overBudget, coarsenedTo: cells, stills } = drawing;
  const remedy = stills.length > 1 ? "Fewer frames keep more." : "SVG and PNG keep it all.";
  if (overBudget)
    return "This may be more than pdflatex has memory for. Export fewer frames, or a PNG.";
  if (cells === undefined) return undefined;
  return `TeX has no memory for this much detail, so the densest parts are shaded on ${cells} × ${cells} cells. ${remedy}`;
}
