// The page's modes, and the buttons at the end of its header.
import { computed } from "@preact/signals";
import type { ComponentType } from "preact";
import { ByHand } from "../modes/by-hand/by-hand";
import { Edit } from "../modes/edit/edit";
import { Explore } from "../modes/explore/explore";
import { PresentedExplore } from "../modes/explore/presented";
import { Hardness } from "../modes/hardness/hardness";
import { LessonStage, Lessons } from "../modes/lessons/lessons";
import { ReductionStage } from "../parts/reduction/stage";
import { modeId } from "../state/store";
import { ExportMenu } from "./export/menu";
import { Share } from "./export/share";
import { PresentButton } from "./present/button";

export interface Mode {
  /** Its name in the link. */
  id: string;
  label: string;
  /** The column beside the plot. It draws on the plot, and takes its pointer, by `usePlotLayer`. */
  Side: ComponentType;
  /** Takes that column's place in a presentation. */
  Presented?: ComponentType;
  /** Takes the plot's place. */
  Stage?: ComponentType;
  /** Leaves out the row of text boxes. */
  hidesInputs?: boolean;
}

const explore: Mode = {
  id: "explore",
  label: "Explore",
  Side: Explore,
  Presented: PresentedExplore,
};

export const MODES: readonly Mode[] = [
  explore,
  { id: "merge", label: "Merge it yourself", Side: ByHand },
  { id: "edit", label: "Edit", Side: Edit },
  { id: "lessons", label: "Lessons", Side: Lessons, Stage: LessonStage, hidesInputs: true },
  { id: "hardness", label: "Hardness", Side: Hardness, Stage: ReductionStage, hidesInputs: true },
];

export const HEADER_ACTIONS: readonly ComponentType[] = [PresentButton, ExportMenu, Share];

export const mode = computed(() => MODES.find(({ id }) => id === modeId.value) ?? explore);
