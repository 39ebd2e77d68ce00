// The canvas back end.
import type { Palette } from "../palette";
import type { Cloud, Paint, Paragraph, Raster, Scene, Shape, Text } from "../scene";
import { baseline, baselineOf, FONT, isBold, RAISED } from "../typeface";

type Context = CanvasRenderingContext2D;

function paintPath(context: Context, paint: Paint, palette: Palette): void {
  if (paint.fill) {
    context.globalAlpha = paint.fillOpacity ?? 1;
    context.fillStyle = palette[paint.fill];
    context.fill();
  }
  if (paint.stroke) {
    context.globalAlpha = paint.strokeOpacity ?? 1;
    context.strokeStyle = palette[paint.stroke];
    context.lineWidth = paint.weight ?? 1;
    context.setLineDash(paint.dash ?? []);
    context.stroke();
  }
  context.globalAlpha = 1;
}

function drawText(context: Context, text: Text, palette: Palette): void {
  context.save();
  context.translate(text.x, text.y);
  if (text.vertical) context.rotate(-Math.PI / 2);
  context.font = `${text.bold ? 600 : 400} ${text.size}px ${FONT}`;
  context.textAlign = text.anchor === "middle" ? "center" : text.anchor;
  context.fillStyle = palette[text.fill];
  context.fillText(text.text, 0, baseline(text));
  context.restore();
}

function drawParagraph(context: Context, paragraph: Paragraph, palette: Palette): void {
  context.textAlign = "start";
  paragraph.lines.forEach((line, index) => {
    let { x } = paragraph;
    for (const phrase of line) {
      const size = paragraph.size * (phrase.isRaised ? RAISED.size : 1);
      const rise = phrase.isRaised ? paragraph.size * RAISED.rise : 0;
      const style = `${phrase.isItalic ? "italic" : ""} ${isBold(phrase) ? 600 : 400}`;
      context.font = `${style} ${size}px ${FONT}`;
      context.fillStyle = palette[phrase.role ?? paragraph.fill];
      context.fillText(phrase.text, x, baselineOf(paragraph, index) - rise);
      x += context.measureText(phrase.text).width;
    }
  });
}

function drawCloud(context: Context, { centres, radius, fill }: Cloud, palette: Palette): void {
  context.fillStyle = palette[fill];
  const half = radius * 0.886;
  for (let index = 0; index < centres.length; index += 2) {
    const [x, y] = [centres[index] ?? 0, centres[index + 1] ?? 0];
    if (radius < 1.3) {
      // A square of the same area looks no different at this size, and is far cheaper.
      context.fillRect(x - half, y - half, 2 * half, 2 * half);
    } else {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

let scratch: HTMLCanvasElement | undefined;

/** A raster as an image. The canvas is reused by the next call. */
export function rasterImage({ cells, opacity, fill }: Raster, palette: Palette): HTMLCanvasElement {
  scratch ??= document.createElement("canvas");
  scratch.width = scratch.height = cells;
  const image = new ImageData(cells, cells);
  const colour = Number.parseInt(palette[fill].slice(1), 16);
  const { data } = image;
  for (let cell = 0; cell < opacity.length; cell++) {
    data[4 * cell] = colour >> 16;
    data[4 * cell + 1] = (colour >> 8) & 255;
    data[4 * cell + 2] = colour & 255;
    data[4 * cell + 3] = opacity[cell] ?? 0;
  }
  scratch.getContext("2d")?.putImageData(image, 0, 0);
  return scratch;
}

function drawShape(context: Context, shape: Shape, palette: Palette): void {
  context.beginPath();
  switch (shape.kind) {
    case "rect":
      context.roundRect(
        shape.x,
        shape.y,
        shape.width,
        shape.height,
        (shape.radius ?? 0) < 1 ? 0 : shape.radius,
      );
      paintPath(context, shape, palette);
      break;
    case "line":
      context.moveTo(shape.x1, shape.y1);
      context.lineTo(shape.x2, shape.y2);
      paintPath(context, shape, palette);
      break;
    case "circle":
      context.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
      paintPath(context, shape, palette);
      break;
    case "text":
      drawText(context, shape, palette);
      break;
    case "paragraph":
      drawParagraph(context, shape, palette);
      break;
    case "cloud":
      drawCloud(context, shape, palette);
      break;
    case "raster":
      context.drawImage(rasterImage(shape, palette), shape.x, shape.y, shape.width, shape.height);
      break;
    case "group":
      context.save();
      if (shape.offset) context.translate(...shape.offset);
      if (shape.clip) {
        context.rect(shape.clip.x, shape.clip.y, shape.clip.width, shape.clip.height);
        context.clip();
      }
      for (const inner of shape.shapes) drawShape(context, inner, palette);
      context.restore();
      break;
  }
}

/** Older iPhones draw nothing on a canvas of more than 16.8 million pixels. */
const MOST_PIXELS = 16_000_000;

/** As many device pixels to each of the scene's as are wanted, if a canvas can have that many. */
export function densityWithin({ width, height }: Scene, wanted: number): number {
  return Math.min(wanted, Math.sqrt(MOST_PIXELS / (width * height)));
}

/** Sizes the canvas to the scene, at up to `wanted` device pixels to each of the scene's, and draws. */
export function drawScene(
  canvas: HTMLCanvasElement,
  scene: Scene,
  palette: Palette,
  wanted: number,
): void {
  const density = densityWithin(scene, wanted);
  const [width, height] = [Math.round(scene.width * density), Math.round(scene.height * density)];
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const context = canvas.getContext("2d");
  if (!context) return;
  context.resetTransform();
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, width, height);
  context.scale(density, density);
  for (const shape of scene.shapes) drawShape(context, shape, palette);
}
