// Scenes as an animated GIF. Each frame holds only the pixels that changed, in its own colours.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { drawScene } from "../../picture/back-ends/canvas";
import type { Palette } from "../../picture/palette";
import type { Scene } from "../../picture/scene";

/** Pixels to each of the scene's. More would be sharper, but slow to write and large to send. */
export const GIF_DENSITY = 1.25;

/**
 * Two of a frame's 256 colours are reserved: one for unchanged pixels, and one for the background.
 * If that were only approximated, erased marks would leave faint traces.
 */
const UNCHANGED = 0;
const PAPER = 1;
const SET_ASIDE = 2;

export interface Cel {
  /** Called when the frame's turn comes, so that they are not all held at once. */
  draw(): Scene;
  milliseconds: number;
}

/** Lets the caller cancel the writing of a file, and hear how far it has got. */
export interface Writing {
  signal: AbortSignal;
  onProgress(share: number): void;
}

/** Lets the page draw and hear keys. Unlike a timer, a message is not slowed in a hidden tab. */
async function breathe(signal: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
  signal.throwIfAborted();
}

function indexed(
  pixels: Uint32Array,
  before: Uint32Array | undefined,
  paper: number,
): { indices: Uint8Array; palette: number[][] } {
  const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
  const inked: number[] = [];
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] === before?.[at]) continue;
    if (pixels[at] === paper) indices[at] = PAPER;
    else inked.push(at);
  }
  const inks = new Uint8Array(Uint32Array.from(inked, (at) => pixels[at] ?? 0).buffer);
  const colours = inked.length > 0 ? quantize(inks, 256 - SET_ASIDE) : [];
  const nearest = applyPalette(inks, colours);
  inked.forEach((at, index) => {
    indices[at] = (nearest[index] ?? 0) + SET_ASIDE;
  });
  const background = Array.from(new Uint8Array(Uint32Array.of(paper).buffer, 0, 3));
  return { indices, palette: [background, background, ...colours] };
}

/** The scenes must be of one size. The GIF plays in a loop. */
export async function writeGif(cels: Cel[], theme: Palette, writing: Writing): Promise<Blob> {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("the browser gave no canvas to draw on");
  const pixelsOf = (scene: Scene): Uint32Array => {
    drawScene(canvas, scene, theme, GIF_DENSITY);
    return new Uint32Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  };
  const [paper = 0] = pixelsOf({ width: 1, height: 1, shapes: [] });
  const gif = GIFEncoder();
  let before: Uint32Array | undefined;
  for (const [index, { draw, milliseconds: delay }] of cels.entries()) {
    writing.onProgress(index / cels.length);
    await breathe(writing.signal);
    const pixels = pixelsOf(draw());
    await breathe(writing.signal);
    const { indices, palette } = indexed(pixels, before, paper);
    await breathe(writing.signal);
    const over = { transparent: index > 0, transparentIndex: UNCHANGED, dispose: 1 };
    gif.writeFrame(indices, canvas.width, canvas.height, { palette, delay, ...over });
    before = pixels;
  }
  gif.finish();
  return new Blob([gif.bytes()]);
}
