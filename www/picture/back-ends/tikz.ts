// The TikZ back end. It needs no TikZ library, and its coordinates are the scene's own.

import type { Area } from "../area";
import { visibleShapes } from "../crop";
import type { Palette, Role } from "../palette";
import type { Group, Paint, Paragraph, Scene, Shape, Text } from "../scene";
import { baseline, baselineOf, isBold, LEADING } from "../typeface";
import type { Phrase } from "../words";
import { decimal } from "./decimal";
import { escapeTex } from "./tex-text";
import { cloudCommands, rasterCommands } from "./tikz-marks";

/** TeX points to a pixel. */
const UNIT = 0.5;
/** Labels are set at this size and scaled, since Computer Modern comes in few sizes. */
const FONT_POINTS = 10;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/** `xView` is `pwXView`. */
export function colourName(role: string): string {
  return `pw${role.replace(/^./, (initial) => initial.toUpperCase())}`;
}

/** Definitions of those colours that `tex` uses. */
export function defineColours(palette: Palette, tex: string): string[] {
  const used = new Set(tex.match(/\bpw\w+/g));
  return Object.entries(palette)
    .filter(([role]) => used.has(colourName(role)))
    .map(
      ([role, hex]) => `\\definecolor{${colourName(role)}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    );
}

const length = (pixels: number): string => `${decimal(pixels * UNIT)}pt`;
const point = (x: number, y: number): string => `(${decimal(x)},${decimal(y)})`;

function rectangle({ x, y, width, height }: Area): string {
  return `${point(x, y)} rectangle ${point(x + width, y + height)}`;
}

function options(...all: (string | false | undefined)[]): string {
  return `[${all.filter(Boolean).join(", ")}]`;
}

function path(paint: Paint, outline: string, extra?: string | false): string[] {
  const ink = (action: string, role: Role | undefined, opacity = 1): string[] =>
    role && opacity > 0
      ? [
          `${action}=${colourName(role)}`,
          opacity < 1 ? `${action} opacity=${decimal(opacity)}` : "",
        ]
      : [];
  const fill = ink("fill", paint.fill, paint.fillOpacity);
  const stroke = ink("draw", paint.stroke, paint.strokeOpacity);
  if (stroke.length > 0) {
    const { weight = 1, dash } = paint;
    stroke.push(`line width=${length(weight)}`);
    if (dash) stroke.push(`dash pattern=on ${length(dash[0])} off ${length(dash[1])}`);
  }
  return [`\\path${options(...fill, ...stroke, extra)} ${outline};`];
}

function label(text: Text): string {
  const drop = baseline(text);
  const style = options(
    `text=${colourName(text.fill)}`,
    `anchor=${ANCHORS[text.anchor]}`,
    `scale=${decimal((text.size * UNIT) / FONT_POINTS)}`,
    text.vertical && "rotate=90",
  );
  const at = text.vertical ? point(text.x + drop, text.y) : point(text.x, text.y + drop);
  return `\\node${style} at ${at} {${text.bold ? "\\bfseries " : ""}${escapeTex(text.text)}};`;
}

function styled(phrase: Phrase): string {
  const styles = [
    phrase.isRaised && "\\textsuperscript",
    phrase.isItalic && "\\textsl",
    isBold(phrase) && "\\textbf",
    phrase.role && `\\textcolor{${colourName(phrase.role)}}`,
  ];
  return styles.reduce<string>(
    (inner, style) => (style ? `${style}{${inner}}` : inner),
    escapeTex(phrase.text),
  );
}

/** TeX breaks the lines anew, so the words can be edited. Its face is narrower, so they still fit. */
function paragraph(shape: Paragraph): string {
  const scale = (shape.size * UNIT) / FONT_POINTS;
  const style = options(
    `text=${colourName(shape.fill)}`,
    "anchor=base west",
    `scale=${decimal(scale)}`,
    `text width=${length(shape.width / scale)}`,
    "align=flush left",
  );
  const lines = shape.lines.map((line, index) => {
    const before = index === 0 ? "" : line[0]?.startsLine ? "\\\\{}" : " ";
    return before + line.map(styled).join("");
  });
  return `\\node${style} at ${point(shape.x, baselineOf(shape, 0))} {${lines.join("")}};`;
}

function scope({ shapes, clip, offset }: Group): string[] {
  return [
    `\\begin{scope}${offset ? `[shift={${point(...offset)}}]` : "[]"}`,
    ...(clip ? [`\\clip ${rectangle(clip)};`] : []),
    ...shapes.flatMap(commands),
    "\\end{scope}",
  ];
}

function commands(shape: Shape): string[] {
  switch (shape.kind) {
    case "rect": {
      // TikZ draws loops where a corner's radius is more than half a side.
      const radius = Math.min(shape.radius ?? 0, shape.width / 2, shape.height / 2);
      return path(shape, rectangle(shape), radius >= 1 && `rounded corners=${length(radius)}`);
    }
    case "line":
      return path(shape, `${point(shape.x1, shape.y1)} -- ${point(shape.x2, shape.y2)}`);
    case "circle":
      return path(shape, `${point(shape.x, shape.y)} circle[radius=${length(shape.radius)}]`);
    case "text":
      return [label(shape)];
    case "paragraph":
      return [paragraph(shape)];
    case "cloud":
      return cloudCommands(shape, colourName(shape.fill), length(2 * shape.radius));
    case "raster":
      return rasterCommands(shape, colourName(shape.fill));
    case "group":
      return scope(shape);
  }
}

/** What goes inside `tikzPicture`, in the order of drawing. */
export function sceneCommands(scene: Scene): string[] {
  const whole = rectangle({ x: 0, y: 0, width: scene.width, height: scene.height });
  return [
    `\\fill[${colourName("paper")}, use as bounding box] ${whole};`,
    ...visibleShapes(scene).flatMap(commands),
  ];
}

export function tikzPicture(body: string[]): string {
  const style = options(
    `x=${UNIT}pt`,
    `y=-${UNIT}pt`,
    "inner sep=0pt",
    "outer sep=0pt",
    `font=\\sffamily\\fontsize{${FONT_POINTS}}{${decimal(FONT_POINTS * LEADING)}}\\selectfont`,
  );
  return [`\\begin{tikzpicture}${style}`, ...body, "\\end{tikzpicture}%"].join("\n");
}

/** One picture, to `\input`. Its colours are defined inside it, so it leaves nothing behind. */
export function writeTikz(scene: Scene, palette: Palette): string {
  const body = sceneCommands(scene);
  return `${tikzPicture([...defineColours(palette, body.join("\n")), ...body])}\n`;
}
