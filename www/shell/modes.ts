import { computed } from "@preact/signals";
import { BY_HAND } from "../modes/by-hand/mode";
import { EDIT } from "../modes/edit/mode";
import { EXERCISE } from "../modes/exercise/mode";
import { EXPLORE } from "../modes/explore/mode";
import { LESSONS_MODE } from "../modes/lessons/mode";
import { PAPER } from "../modes/paper/mode";
import type { Mode } from "../ui/mode";
import { address, store } from "../ui/page";

export const MODES: readonly Mode[] = [EXPLORE, BY_HAND, EDIT, LESSONS_MODE, EXERCISE, PAPER];

export const mode = computed(() => MODES.find(({ id }) => id === store.mode) ?? EXPLORE);

/** Several modes use the same keys, so what was open in one is closed. Back returns to it. */
export function enter({ id, onEnter }: Mode): void {
  if (id === store.mode) return;
  address.branch();
  store.set({ mode: id === EXPLORE.id ? "" : id, pick: "", why: "", at: "", pair: "", split: "" });
  onEnter?.();
}
