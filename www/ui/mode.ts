import type { ComponentType } from "preact";
import type { Hand } from "./plot/hand";
import type { KeyActions } from "./telling/keys";

/** What a mode puts on the page. Its picture is its story's, in stories/. */
export interface Mode {
  /** Its name in the link. */
  id: string;
  label: string;
  /** The column beside the plot. */
  Side: ComponentType;
  /** Its use for the plot's pointer and keys. It may read signals. */
  hand?(): Hand | undefined;
  /** Whether the column has the window to itself, as a list has. It may read signals. */
  hidesPlot?(): boolean;
  /** Called when its tab is pressed. */
  onEnter?(): void;
  /** The keys that step, if not those of the player. */
  keys?: KeyActions;
}
