import { pointAt, pointed } from "../../state/pointed";

interface Pointing {
  onPointerEnter(): void;
  onPointerLeave(event: PointerEvent): void;
  "data-pointed": true | undefined;
}

/** Props that make an element stand for a rectangle: pointing at either lights both. */
export function pointing(label: number): Pointing {
  return {
    onPointerEnter: () => pointAt({ label }),
    onPointerLeave(event: PointerEvent): void {
      if (event.pointerType !== "touch") pointAt({});
    },
    "data-pointed": pointed.value.label === label || undefined,
  };
}
