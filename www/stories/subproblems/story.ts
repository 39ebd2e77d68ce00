// Section 5's dynamic program over the run in the picture, whichever engine gave the verdict.

import type { Frame } from "#wasm";
import { number, oneLine, patternName } from "../../picture/format";
import type { Pointed } from "../../picture/mark";
import { plotOf } from "../../picture/marks/axes";
import { family, tags } from "../../picture/marks/boxes";
import { allPoints } from "../../picture/marks/points";
import { joined, say } from "../../picture/words";
import { isClassical } from "../../state/answer";
import type { Findings } from "../../state/findings";
import { readNumbers, writeNumbers } from "../../state/view";
import type { Showing, Still } from "../../story/story";
import { trackOf } from "../../story/track";
import type { Watch } from "../../worker/channel";
import { Layers, switchLayer } from "../layers";
import { nameOfText, stemOf } from "../names";
import { alongMerges, frameOf } from "../run/step";
import type { Teller } from "../teller";
import { showGrowth } from "./growth";
import { holdingsOf, refusalOf } from "./holdings";
import { showOccurrence } from "./occurrence";
import { showSplits } from "./splits";

const LONGEST_FOLLOWED = 24;

/** The occurrence to follow, or else the rectangle to lay open and the split to try. */
interface Asked {
  positions: Uint32Array | undefined;
  label: number;
  split: string;
}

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
  return { marks: [family(frame), allPoints(frame)], words: say`${refusalOf(reason)}` };
}

export const tellSubproblems: Teller = (findings) => {
  const { store, answer, decomposition } = findings;
  const [run, decided] = [decomposition.run.value, answer.decision.value];
  if (obstacleTo(findings) || !run || run.text !== decided?.text.values) return undefined;
  const { text, merges, ask } = run;
  const pattern = decided.pattern.values;
  const lookInside = ({ label }: Pointed): void =>
    store.set({ inside: label === undefined ? "" : writeNumbers([label]), split: "" });

  let table: ReturnType<typeof holdingsOf> | undefined;

  /** From the root down: how a merge splits an occurrence, or why each split of σ fails. */
  async function showSplit(
    frame: Frame,
    { positions, label, split }: Asked,
    watch: Watch,
  ): Promise<Showing> {
    if (!positions)
      return ask("inspect", [pattern, label], watch).then(
        (found) => showSplits(pattern, found, frame, split, (key) => store.set({ split: key })),
        (reason) => showRefusal(reason, frame),
      );
    const found = await ask("subproblems", [positions, frame.step], watch);
    return showOccurrence({ ...found, text, pattern, positions }, frame);
  }

  return {
    title: `The dynamic program for ${patternName(decided.pattern)} in ${nameOfText(text)}`,
    name: `${stemOf(text)}-matching`,
    length: text.length,
    // Algorithm 1's beats change nothing here.
    track: { ...trackOf(run), beats: undefined },
    ...alongMerges(store),
    async still({ step }, shot, watch): Promise<Still> {
      const layers = new Layers(store);
      const positions = answer.occurrence.value;
      // What the viewer chose belongs to the step that it was chosen at.
      const isOwnStep = step === Math.min(store.field("step"), run.steps);
      const [inside = Infinity] = isOwnStep ? readNumbers(store.key("inside")) : [];
      const split = isOwnStep ? store.key("split") : "";
      const wantsSplits = layers.isOn("splits", "How each merge splits σ");
      const hasNames = wantsSplits && layers.isOn("labels", "Every rectangle's name");
      table ??= holdingsOf(run, pattern);
      const { holdings, refusal } = await table;
      const isGrowth = holdings && !wantsSplits;
      const isInspection = !isGrowth && !positions;
      // Before any merge, the last one is laid open: it holds the verdict.
      const shown = isInspection ? step || merges : step;
      const label = Math.min(inside, text.length + Math.min(shown, merges) - 1);

      const frame = await frameOf(run, { step: shown, beat: undefined }, shot, watch);
      const { marks, note, ...said } = isGrowth
        ? showGrowth(
            { text, pattern, holdings },
            frame,
            shown > 0 || inside < Infinity ? label : undefined,
          )
        : await showSplit(frame, { positions, label, split }, watch);
      const others = frame.picture.rectangles.filter((box) => box.label !== label);
      const place = step === 0 ? "Before the merges" : `Merge ${number(step)} of ${number(merges)}`;
      const [layer] = layers.offered;
      const other = isGrowth ? "See how it splits" : "Watch the parts grow";
      return {
        ...said,
        note: joined([note, refusal && `The growing parts are not shown. ${refusal}`], " "),
        picture: plotOf(text, frame.viewport, marks, hasNames && tags(others, true)),
        heading: isInspection
          ? `${step === 0 ? "The last merge" : place} · inside ${label + 1}`
          : place,
        label: step === 0 ? "start" : number(step),
        layers: layers.offered,
        offers: [holdings && layer && { label: other, take: () => switchLayer(store, layer) }],
        press: isGrowth || isInspection ? lookInside : undefined,
      };
    },
  };
};
