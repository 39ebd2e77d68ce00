// Section 5's dynamic program over the run in the picture, whichever engine gave the verdict.
import type { Frame } from "#wasm";
import { number, oneLine, patternName, sentence } from "../../picture/format";
import { type Pointed, present } from "../../picture/mark";
import { AXES } from "../../picture/marks/axes";
import { family, tags } from "../../picture/marks/boxes";
import { allPoints } from "../../picture/marks/points";
import { say } from "../../picture/words";
import { isClassical } from "../../state/answer";
import type { Findings } from "../../state/findings";
import { messageOf } from "../../state/notices";
import { NEW_STEP, readNumbers, writeNumbers } from "../../state/view";
import type { Still } from "../../story/story";
import { trackOf } from "../../story/track";
import { WorkerCrash } from "../../worker/channel";
import { Layers } from "../layers";
import { nameOfText, stemOf } from "../names";
import { frameOf } from "../run/step";
import type { Teller } from "../teller";
import { showOccurrence } from "./occurrence";
import type { Showing } from "./shares";
import { showSplits } from "./splits";

const LONGEST_FOLLOWED = 24;

/** Why the program cannot be shown, if it cannot. */
export function obstacleTo({ answer, decomposition }: Findings): string | undefined {
  const [asked, decided] = [answer.question.value, answer.decision.value];
  if (asked && !isClassical(asked)) {
    const cause =
      asked.pattern.kind === "classical"
        ? "With ties kept, π is not a permutation."
        : `It would look for ${oneLine(asked.pattern.values)} without the shading, which is another question.`;
    return `The dynamic program of Section 5 takes classical patterns in permutations only. ${cause} The engines Automatic, Backtracking and Elimination answer this one.`;
  }
  if (decomposition.run.value?.grid)
    return "The dynamic program needs a whole decomposition, and this run stops at a grid. Leave out r, or choose another strategy, to see it.";
  if (!decided || decided.verdict === "undecided")
    return "Once there is a verdict on a pattern, this shows how the dynamic program reaches it.";
  if ((decided.positions?.length ?? 0) > LONGEST_FOLLOWED)
    return `Subproblems are drawn for patterns of up to ${LONGEST_FOLLOWED} entries.`;
  return undefined;
}

/** The core refuses to lay open a long σ, or a rectangle that would take long. */
function showRefusal(reason: unknown, frame: Frame): Showing {
  if (reason instanceof WorkerCrash || reason instanceof DOMException) throw reason;
  return { marks: [family(frame), allPoints(frame)], words: say`${sentence(messageOf(reason))}` };
}

export const tellSubproblems: Teller = (findings) => {
  const { store, answer, decomposition } = findings;
  const [run, decided] = [decomposition.run.value, answer.decision.value];
  if (obstacleTo(findings) || !run || run.text !== decided?.text.values) return undefined;
  const { text, merges } = run;
  const pattern = decided.pattern.values;
  const lookInside = ({ label }: Pointed): void =>
    store.set({ inside: label === undefined ? "" : writeNumbers([label]), split: "" });

  return {
    title: `The dynamic program for ${patternName(decided.pattern)} in ${nameOfText(text)}`,
    name: `${stemOf(text)}-matching`,
    length: text.length,
    // Algorithm 1's beats change nothing here.
    track: { ...trackOf(run), beats: undefined },
    moment: () => ({ step: store.field("step"), beat: undefined }),
    goTo: ({ step }) => store.update({ step, beat: undefined }, NEW_STEP),
    async still({ step }, shot, watch): Promise<Still> {
      const layers = new Layers(store);
      const positions = answer.occurrence.value;
      // What the viewer chose belongs to the step that it was chosen at.
      const isOwnStep = step === Math.min(store.field("step"), run.steps);
      const [inside = Infinity] = isOwnStep ? readNumbers(store.key("inside")) : [];
      const split = isOwnStep ? store.key("split") : "";
      // Before any merge, the last one is laid open: it holds the verdict.
      const shown = positions ? step : step || merges;
      const newest = text.length + Math.min(shown, merges) - 1;
      const label = Math.min(inside, newest);

      const frame = await frameOf(run, { step: shown, beat: undefined }, shot, watch);
      const { marks, ...said } = positions
        ? showOccurrence(
            {
              ...(await run.ask("subproblems", [positions, step], watch)),
              text,
              pattern,
              positions,
            },
            frame,
          )
        : await run.ask("inspect", [pattern, label], watch).then(
            (found) => showSplits(pattern, found, frame, split, (key) => store.set({ split: key })),
            (reason) => showRefusal(reason, frame),
          );
      const others = frame.picture.rectangles.filter((box) => box.label !== label);
      const names = layers.isOn("labels", "Every rectangle's name") && tags(others, true);
      const place = step === 0 ? "Before the merges" : `Merge ${number(step)} of ${number(merges)}`;
      return {
        ...said,
        picture: { text, viewport: frame.viewport, marks: present([AXES, marks, names]) },
        heading: positions
          ? place
          : `${step === 0 ? "The last merge" : place} · inside ${label + 1}`,
        label: step === 0 ? "start" : number(step),
        layers: layers.offered,
        press: positions ? undefined : lookInside,
      };
    },
  };
};
