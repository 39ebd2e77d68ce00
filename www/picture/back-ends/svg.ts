// The SVG back end.

import type { Area } from "../area";
import { visibleShapes } from "../crop";
import type { Palette } from "../palette";
import type { Cloud, Group, Paint, Paragraph, Scene, Shape, Text } from "../scene";
import { baseline, baselineOf, FONT, isBold, RAISED } from "../typeface";
import { rasterImage } from "./canvas";
import { decimal } from "./decimal";

type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an element or a quoted attribute. Characters that XML forbids become spaces. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ""
      : ` ${key}="${typeof value === "number" ? decimal(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function lines(elements: string[]): string {
  return `\n${elements.join("\n")}\n`;
}

function placed({ x, y, width, height }: Area): Attributes {
  return { x, y, width, height };
}

function painted(paint: Paint, palette: Palette): Attributes {
  return {
    fill: paint.fill ? palette[paint.fill] : "none",
    "fill-opacity": paint.fillOpacity,
    stroke: paint.stroke && palette[paint.stroke],
    "stroke-opacity": paint.strokeOpacity,
    "stroke-width": paint.weight,
    "stroke-dasharray": paint.dash?.map(decimal).join(" "),
  };
}

function writeText(text: Text, palette: Palette): string {
  const attributes = {
    x: text.x,
    y: text.y + baseline(text),
    fill: palette[text.fill],
    "font-size": text.size,
    "font-weight": text.bold ? 600 : undefined,
    "text-anchor": text.anchor,
    transform: text.vertical ? `rotate(-90 ${decimal(text.x)} ${decimal(text.y)})` : undefined,
  };
  return element("text", attributes, escapeMarkup(text.text));
}

function writeParagraph(paragraph: Paragraph, palette: Palette): string {
  const { x, size, fill } = paragraph;
  const rows = paragraph.lines.map((line, index) => {
    const spans = line.map((phrase) => {
      const style = {
        fill: phrase.role && palette[phrase.role],
        "font-weight": isBold(phrase) ? 600 : undefined,
        "font-style": phrase.isItalic ? "italic" : undefined,
        "font-size": phrase.isRaised ? size * RAISED.size : undefined,
        "baseline-shift": phrase.isRaised ? "super" : undefined,
      };
      return element("tspan", style, escapeMarkup(phrase.text));
    });
    return element("tspan", { x, y: baselineOf(paragraph, index) }, spans.join(""));
  });
  return element("text", { fill: palette[fill], "font-size": size }, rows.join(" "));
}

function writeCloud({ centres, radius, fill }: Cloud, palette: Palette): string {
  const dots = Array.from({ length: centres.length / 2 }, (_, dot) =>
    element("circle", { cx: centres[2 * dot], cy: centres[2 * dot + 1], r: radius }),
  );
  return element("g", { fill: palette[fill] }, lines(dots));
}

/** Named after its area, so that figures pasted into one web page cannot take each other's. */
function clipId({ x, y, width, height }: Area): string {
  return `clip-${[x, y, width, height].map(decimal).join("-")}`;
}

/** The outlines that these shapes are clipped to. Groups with equal ones give equal elements. */
function clipPaths(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) => {
    if (shape.kind !== "group") return [];
    const { clip } = shape;
    const own = clip && element("clipPath", { id: clipId(clip) }, element("rect", placed(clip)));
    return [...(own ? [own] : []), ...clipPaths(shape.shapes)];
  });
}

function writeGroup({ shapes, clip, offset }: Group, palette: Palette): string {
  const attributes = {
    transform: offset && `translate(${offset.map(decimal).join(" ")})`,
    "clip-path": clip && `url(#${clipId(clip)})`,
  };
  return element("g", attributes, lines(shapes.map((shape) => writeShape(shape, palette))));
}

function writeShape(shape: Shape, palette: Palette): string {
  switch (shape.kind) {
    case "rect": {
      const rx = Math.min(shape.radius ?? 0, shape.width / 2, shape.height / 2);
      return element("rect", { ...placed(shape), rx: rx || undefined, ...painted(shape, palette) });
    }
    case "line": {
      const { x1, y1, x2, y2 } = shape;
      return element("line", { x1, y1, x2, y2, ...painted(shape, palette) });
    }
    case "circle": {
      const { x: cx, y: cy, radius: r } = shape;
      return element("circle", { cx, cy, r, ...painted(shape, palette) });
    }
    case "text":
      return writeText(shape, palette);
    case "paragraph":
      return writeParagraph(shape, palette);
    case "cloud":
      return writeCloud(shape, palette);
    case "raster":
      // Older drawing programs know only the xlink form.
      return element("image", {
        ...placed(shape),
        "xlink:href": rasterImage(shape, palette).toDataURL(),
      });
    case "group":
      return writeGroup(shape, palette);
  }
}

/** A file that needs no other. `title` is its text alternative, and `fontFaces` is CSS. */
export function writeSvg(scene: Scene, palette: Palette, title: string, fontFaces = ""): string {
  const { width, height } = scene;
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width,
    height,
    viewBox: `0 0 ${decimal(width)} ${decimal(height)}`,
    role: "img",
    "font-family": FONT,
  };
  const content = [
    element("title", {}, escapeMarkup(title)),
    ...(fontFaces ? [element("style", {}, escapeMarkup(fontFaces))] : []),
    ...new Set(clipPaths(scene.shapes)),
    element("rect", { width, height, fill: palette.paper }),
    ...visibleShapes(scene).map((shape) => writeShape(shape, palette)),
  ];
  return `${element("svg", root, lines(content))}\n`;
}
