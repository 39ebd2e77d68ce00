import type { Findings } from "../state/findings";
import type { TaskWatch } from "../state/resource";
import type { Story } from "../story/story";

/**
 * Makes the story that a view asks for, or nothing if it cannot yet. It is asked again when a signal
 * that it read before its first `await` changes. That pauses the player, so a teller leaves whatever
 * changes from still to still for `Story.still` to read.
 */
export type Teller = (findings: Findings, watch: TaskWatch) => Story | Promise<Story> | undefined;
