import type { JSX } from "preact";
import { customProperty, type Role } from "../../drawing/palette";
import { plot } from "../../state/plot";

interface Pointing {
  onPointerEnter(): void;
  onPointerLeave(event: PointerEvent): void;
  "data-pointed": true | undefined;
}

/** Props that make an element stand for a rectangle: pointing at either lights both. */
export function pointing(label: number): Pointing {
  return {
    onPointerEnter(): void {
      plot.pointed.value = label;
    },
    onPointerLeave(event: PointerEvent): void {
      if (event.pointerType !== "touch") plot.pointed.value = undefined;
    },
    "data-pointed": plot.pointed.value === label || undefined,
  };
}

/** A rectangle's name in running text, drawn like its tag in the plot: solid, if it has a `hue`. */
export function Name({ label, hue }: { label: number; hue?: Role | undefined }): JSX.Element {
  const style = hue && { "--hue": `var(${customProperty(hue)})` };
  return (
    <span class="name" data-hue={hue} style={style} {...pointing(label)}>
      {label + 1}
    </span>
  );
}
