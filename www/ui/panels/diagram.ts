import "./diagram.css";
import type { ReadonlySignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useResource } from "../../state/resource";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { type Size, useAsSignal, useSize } from "../controls/hooks";
import { decomposition, store } from "../page";
import { nodeRoom } from "./node";

interface Diagram<T> extends Size {
  room: RefObject<HTMLDivElement | null>;
  data: ReadonlySignal<T | undefined>;
}

/** Follows the step with a query for as many nodes as fit side by side in `room`. */
export function useDiagram<T>(
  ask: (shown: RecordedRun, step: number, most: number, watch: Watch) => Promise<T>,
): Diagram<T> {
  const [room, pixels] = useSize<HTMLDivElement>();
  // Diagrams are laid out for a 16 px root, and grow with it.
  const scale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const size = { width: pixels.width / scale, height: pixels.height / scale };
  const width = useAsSignal(size.width);
  const { last } = useResource((watch) => {
    const shown = decomposition.run.value;
    if (!shown || width.value === 0) return undefined;
    const most = Math.max(3, Math.floor(width.value / nodeRoom(shown.text.length)));
    return ask(shown, Math.min(store.field("step"), shown.steps), most, watch);
  });
  return { ...size, room, data: last };
}
