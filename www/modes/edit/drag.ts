// Dragging a point. However far it goes, a drag is one step to undo and one to go Back.

import { batch } from "@preact/signals";
import { clamp } from "../../picture/area";
import { LIVE_LENGTH } from "../../stories/edit/story";
import { address } from "../../ui/page";
import { type Draft, editor, type Place } from "./editor";

export interface Drag {
  moveTo(place: Place): void;
  /** Without a place, the point goes back to where it was. */
  drop(place: Place | undefined): void;
}

export function beginDrag(position: number): Drag {
  let target: Place | undefined;
  let moved = false;

  async function follow(now: Draft): Promise<void> {
    if (!target) return;
    const last = now.values.length - 1;
    const [position, value] = [
      clamp(Math.round(target[0]), 0, last),
      clamp(Math.round(target[1]), 0, last),
    ];
    if (position === now.current && value === now.values[position]) return;
    const how = { kind: "move", from: now.current, position, value } as const;
    await editor.change(now, how, { amends: moved });
    moved = true;
  }

  editor.enqueue(() => {
    address.held.value = true;
    editor.current.value = position;
  });
  return {
    moveTo(place: Place): void {
      editor.held.value = target = place;
      editor.enqueue((now) => (now.values.length <= LIVE_LENGTH ? follow(now) : undefined));
    },
    drop(place: Place | undefined): void {
      editor.held.value = undefined;
      target = place;
      editor.enqueue(async (now) => {
        try {
          await follow(now);
        } finally {
          batch(() => {
            if (moved && !place) editor.history.undo();
            address.held.value = false;
          });
        }
      });
    },
  };
}
