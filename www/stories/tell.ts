// Which story a view asks for.
import { tellByHand } from "./by-hand/story";
import { tellEdit } from "./edit/story";
import { tellExercise } from "./exercise/story";
import { tellLesson } from "./lessons/story";
import { tellResult } from "./paper/story";
import { tellRun } from "./run/story";
import { tellStructure } from "./structure/story";
import { tellSubproblems } from "./subproblems/story";
import type { Teller } from "./teller";
import { tellWhy } from "./why/story";

const OF_MODE: Record<string, Teller> = {
  merge: tellByHand,
  edit: tellEdit,
  lessons: tellLesson,
  exercise: tellExercise,
  paper: tellResult,
};

const OF_PANEL: Record<string, Teller> = { matching: tellSubproblems, structure: tellStructure };

/** In Explore, the run is told unless the view asks for something else that can be. */
const tellExplored: Teller = (findings, watch) =>
  tellWhy(findings, watch) ??
  new Map(Object.entries(OF_PANEL)).get(findings.store.key("panel"))?.(findings, watch) ??
  tellRun(findings, watch);

export const tell: Teller = (findings, watch) =>
  (OF_MODE[findings.store.mode] ?? tellExplored)(findings, watch);
