import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { drawScene } from "../../picture/back-ends/canvas";
import type { Scene } from "../../picture/scene";
import { appearance } from "../appearance";

/** A scene at its own size, sharp on any screen and in the page's theme. */
export function SceneCanvas({ scene }: { scene: Scene }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colours = appearance.palette.value;
  const pixels = appearance.density.value;
  useLayoutEffect(() => {
    if (canvas.current) drawScene(canvas.current, scene, colours, pixels);
  }, [scene, colours, pixels]);
  return <canvas ref={canvas} style={{ width: `${scene.width}px`, height: `${scene.height}px` }} />;
}
