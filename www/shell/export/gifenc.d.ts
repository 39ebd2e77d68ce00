// The part of gifenc that is used. The package brings no types.
declare module "gifenc" {
  /** Red, green and blue, each from 0 to 255. */
  type Colours = number[][];

  interface FrameOptions {
    palette: Colours;
    /** In milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    /** 1 leaves the frame in place beneath the next. */
    dispose: number;
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
  export function quantize(rgba: Uint8Array, most: number): Colours;
  export function applyPalette(rgba: Uint8Array, palette: Colours): Uint8Array;
}
