// Questions that are answered by pressing in the picture. The key `pick` holds what is pressed.
import type { Frame, Member } from "#wasm";
import { counted } from "../../picture/format";
import type { Marks, Pointed } from "../../picture/mark";
import { band, memberOf, subjectBox, VIEWS } from "../../picture/marks/boxes";
import type { Store } from "../../state/store";
import { writeNumbers } from "../../state/view";
import { compute, type RecordedRun } from "../../worker/pool";
import { type Prose, tag } from "../prose";
import { type RunPicture, type Task, valuesOf } from "./lesson";

export interface Attempt {
  task: Task;
  picked: readonly number[];
}

export interface Response {
  /** "open" while more is to be pressed. */
  outcome: "right" | "wrong" | "open";
  words: Prose;
}

interface Setting {
  run: RecordedRun;
  frame: Frame;
  picture: RunPicture;
  store: Store;
  /** The points that elimination strikes out first, if the picture is of that. */
  struck: Uint32Array | undefined;
}

type Judged = Response & { marks?: Marks };

const right = (words: Prose): Judged => ({ outcome: "right", words });
const wrong = (words: Prose, marks: Marks = []): Judged => ({ outcome: "wrong", words, marks });

/** The labels that some edges join to one of the nodes. */
function joinedTo(
  label: number,
  nodes: readonly Member[],
  edges: readonly (readonly number[])[],
): number[] {
  const ends = edges.map(([from = 0, to = 0]) => [nodes[from]?.label ?? 0, nodes[to]?.label ?? 0]);
  return ends
    .filter((two) => two.includes(label))
    .flatMap((two) => two.filter((end) => end !== label));
}

async function viewedBy({ run, frame }: Setting, label: number, axis: number): Promise<number[]> {
  const { nodes, edges } = await run.ask("graph", [frame.step, run.text.length]);
  return joinedTo(
    label,
    nodes,
    edges.filter((edge) => edge[2] === axis),
  );
}

function judgeSet(
  picked: readonly number[],
  wanted: readonly number[],
  whyNot: (label: number) => Judged,
): Judged {
  const stray = picked.find((label) => !wanted.includes(label));
  if (stray !== undefined) return whyNot(stray);
  return picked.length < wanted.length
    ? { outcome: "open", words: "Yes, and there is more." }
    : right("That is all of them.");
}

async function judgePair(
  task: Task,
  [a, b]: readonly [Member, Member],
  setting: Setting,
): Promise<Judged> {
  const { run, frame } = setting;
  const both = `${tag(a.label)} and ${tag(b.label)}`;
  if (task.press === "apart") {
    const seen = await Promise.all([0, 1].map((axis) => viewedBy(setting, a.label, axis)));
    const axis = seen.findIndex((labels) => labels.includes(b.label));
    return axis < 0
      ? right(`${both} share no column and no row.`)
      : wrong(`${both} share ${VIEWS[axis]?.lines}, so their points may lie either way round.`, [
          band(a, axis),
        ]);
  }
  if (task.press === "twins") {
    const { nodes, black } = await run.ask("trigraph", [frame.step]);
    const [ofA = [], ofB = []] = [a, b].map(({ label }) => joinedTo(label, nodes, black));
    const isOdd = (label: number): boolean => ofA.includes(label) !== ofB.includes(label);
    const odd = nodes.find(({ label }) => label !== a.label && label !== b.label && isOdd(label));
    return odd
      ? wrong(`${tag(odd.label)} is joined to just one of ${both}.`)
      : right(`${both} are twins.`);
  }
  const { merge } = await run.ask("tryMerge", [frame.step, a.label, b.label, frame.viewport]);
  const box = [subjectBox(merge.made, { role: "ink", label: "their box", isDashed: true })];
  if (task.press === "inOneCell") {
    const { left, right: far, bottom, top } = merge.made;
    const spans = [
      [left, far],
      [bottom, top],
    ];
    const isCut = frame.gridding?.axes.some(({ starts }, axis) => {
      const [low = 0, high = 0] = spans[axis] ?? [];
      return starts.some((start) => low < start && start <= high);
    });
    return isCut
      ? wrong(`A cut runs between ${both}.`, box)
      : { ...right(`${both} share a cell.`), marks: box };
  }
  const most = Math.max(...merge.views);
  const marks = [box, band(merge.made, merge.views.indexOf(most))];
  const [, closest = 1] = (await compute("structure", [run.text])).closestPair ?? [];
  const views = `The box of ${both} views ${counted(most, "point")}`;
  return most < closest
    ? { ...right(`${views}, and none does better.`), marks }
    : wrong(`${views} on one axis. Another pair does better.`, marks);
}

async function judgeMembers(
  task: Task,
  members: readonly Member[],
  setting: Setting,
): Promise<Judged | undefined> {
  const { run, frame, picture } = setting;
  const picked = members.map(({ label }) => label);
  const [first, second] = members;
  if (!first) return undefined;
  switch (task.press) {
    case "viewed": {
      const [viewer, line] = [
        memberOf(run.text, frame, task.by - 1),
        task.axis ? "horizontal" : "vertical",
      ];
      return judgeSet(picked, await viewedBy(setting, task.by - 1, task.axis), (label) =>
        label === viewer?.label
          ? wrong("A rectangle does not view itself.")
          : wrong(`No ${line} line meets both ${tag(label)} and #${task.by}.`, [
              viewer && band(viewer, task.axis),
            ]),
      );
    }
    case "redNeighbours": {
      const { nodes, red } = await run.ask("trigraph", [frame.step + 1]);
      return judgeSet(picked, joinedTo(task.of - 1, nodes, red), (label) =>
        nodes.some((node) => node.label === label)
          ? wrong(`${tag(label)} is joined to both or to neither, so nothing is lost.`)
          : wrong(`${tag(label)} becomes part of the new vertex.`),
      );
    }
    case "firstEntry": {
      const [side, [wanted = 0]] = [picture.cutEvery ?? 1, valuesOf(picture.sigma ?? "")];
      const row = Math.floor(first.bottom / side);
      if (first.left >= side)
        return wrong(`${tag(first.label)} is not in the first column of the grid.`);
      return row === wanted
        ? right(`It is in row ${row + 1}.`)
        : wrong(`It is in row ${row + 1}, but σ begins with ${wanted + 1}.`);
    }
    case "struck":
      return setting.struck?.includes(first.label)
        ? right("Nothing lies to its upper left.")
        : wrong(`${tag(first.label)} has a point to its upper left.`);
    default:
      return second
        ? judgePair(task, [first, second], setting)
        : { outcome: "open", words: "Now press a second one." };
  }
}

export async function judge(
  { task, picked }: Attempt,
  setting: Setting,
): Promise<{ marks: Marks; response: Response | undefined; press(at: Pointed): void }> {
  const { run, frame, store } = setting;
  const most = ["firstEntry", "struck"].includes(task.press)
    ? 1
    : "by" in task || "of" in task
      ? Infinity
      : 2;
  const isMember = (label: number): boolean => frame.picture.owners.includes(label);
  const labels = [...new Set(picked)].filter(isMember).slice(-most);
  const members = labels.flatMap((label) => memberOf(run.text, frame, label) ?? []);
  const response = await judgeMembers(task, members, setting);
  const press = ({ label }: Pointed): void => {
    if (label === undefined) return;
    // After a complete answer a press starts a new one. After a wrong press, it replaces that one.
    const kept =
      labels.length >= most ? [] : response?.outcome === "wrong" ? labels.slice(0, -1) : labels;
    const next = labels.includes(label)
      ? labels.filter((other) => other !== label)
      : [...kept, label];
    store.set({ pick: writeNumbers(next) });
  };
  const look = { role: "run0", label: "pressed", isNamed: true } as const;
  return {
    marks: [members.map((member) => subjectBox(member, look)), response?.marks],
    response,
    press,
  };
}
