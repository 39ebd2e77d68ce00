// Dragging a point. However far it goes, a drag is one step to undo and one to go Back.
import { batch } from "@preact/signals";
import { address } from "../../state/address";
import { clamp } from "./actions";
import { type Draft, editor, type Place } from "./editor";

/** Up to this length, π changes while the point is still held. */
export const LIVE_LENGTH = 2000;
/** While the point is held the picture needs no decomposition, and comes sooner without. */
const NO_MERGES = new Uint32Array();

export interface Drag {
  moveTo(place: Place): void;
  /** Without a place, the point goes back to where it was. */
  drop(place: Place | undefined): void;
}

export function beginDrag(position: number): Drag {
  let target: Place | undefined;
  let moved = false;

  async function follow(now: Draft, merges: Uint32Array | undefined): Promise<void> {
    if (!target) return;
    const last = now.values.length - 1;
    const [position, value] = [
      clamp(Math.round(target[0]), last),
      clamp(Math.round(target[1]), last),
    ];
    if (position === now.current && value === now.values[position]) return;
    const how = { kind: "move", from: now.current, position, value } as const;
    await editor.change(now, how, { amends: moved, also: { merges } });
    moved = true;
  }

  editor.enqueue((now) => {
    address.held.value = true;
    editor.keep({ ...now, current: position });
  });
  return {
    moveTo(place: Place): void {
      editor.held.value = target = place;
      editor.enqueue((now) =>
        now.values.length <= LIVE_LENGTH ? follow(now, NO_MERGES) : undefined,
      );
    },
    drop(place: Place | undefined): void {
      editor.held.value = undefined;
      target = place;
      editor.enqueue(async (now) => {
        try {
          await follow(now, undefined);
        } finally {
          batch(() => {
            if (moved) editor.history.amend({ merges: undefined });
            if (moved && !place) editor.history.undo();
            address.held.value = false;
          });
        }
      });
    },
  };
}
