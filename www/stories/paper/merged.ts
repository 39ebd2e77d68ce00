// A short run with every family written out, and the marks that most proofs draw on it.

import type { GraphView, Member, Unfolded } from "#wasm";
import type { Mark, Marks, Picture } from "../../picture/mark";
import { plotOf } from "../../picture/marks/axes";
import { type BoxLook, family, pointAsMember, subjectBox, views } from "../../picture/marks/boxes";
import { allPoints } from "../../picture/marks/points";
import { wholeView } from "../../picture/projection";
import type { RecordedRun } from "../../worker/pool";
import { type Prose, tag, viewsInWords } from "../prose";

export class Merged {
  readonly text: Uint32Array;
  /** The last step that is a merge. */
  readonly last: number;

  private constructor(
    readonly run: RecordedRun,
    readonly facts: Unfolded,
  ) {
    this.text = run.text;
    this.last = facts.merges.length;
  }

  /** With `chosen`, each rectangle is shrunk to those of its points. */
  static async of(run: RecordedRun, chosen?: readonly number[]): Promise<Merged> {
    return new Merged(run, await run.ask("unfolded", [chosen && Uint32Array.from(chosen)]));
  }

  get width(): number {
    return this.facts.width;
  }

  box(label: number): Member {
    return this.facts.rectangles[label] ?? pointAsMember(this.text, 0);
  }

  boxes(labels: readonly number[]): Member[] {
    return labels.map((label) => this.box(label));
  }

  /** The label of the rectangle that a step makes. */
  made(step: number): number {
    return this.text.length + step - 1;
  }

  parts(step: number): number[] {
    return this.facts.merges[step - 1] ?? [];
  }

  points(label: number): number[] {
    return this.facts.points[label] ?? [];
  }

  labels(step: number): number[] {
    return this.facts.families[step]?.map(({ label }) => label) ?? [];
  }

  /** The labels of what a member views in its columns, and in its rows. */
  viewed(step: number, member: number): [number[], number[]] {
    return this.facts.families[step]?.find(({ label }) => label === member)?.viewed ?? [[], []];
  }

  /** The step's visibility graph, or the part of it on some members. */
  graph(step: number, labels = this.labels(step)): GraphView {
    const edges = labels.flatMap((label, from) =>
      this.viewed(step, label).flatMap((others, axis) =>
        others
          .map((other): [number, number, number] => [from, labels.indexOf(other), axis])
          .filter(([, to]) => from < to),
      ),
    );
    return { size: labels.length, newest: undefined, nodes: this.boxes(labels), edges };
  }

  /** The points, and the family after a step. */
  ground(step: number, colour?: "faint" | Uint32Array): Marks {
    const { text } = this;
    const labels = this.labels(step);
    const points = Uint32Array.from(text.keys());
    const picture = {
      points,
      owners: points.map((at) => labels.find((label) => this.points(label).includes(at)) ?? at),
      rectangles: this.boxes(labels.filter((label) => this.points(label).length > 1)),
      pointRasters: [],
      rectangleRaster: undefined,
    };
    const frame = {
      picture,
      viewport: wholeView(text.length),
      size: labels.length,
      last: undefined,
    };
    return [family(frame), allPoints(frame, colour)];
  }

  outlined(labels: readonly number[], look: BoxLook): Mark[] {
    return this.boxes(labels).map((box) => subjectBox(box, look));
  }

  /** The rectangle that a step makes. Step 0 makes none. */
  justMerged(step: number, isNamed = true): Mark[] {
    return this.outlined(step > 0 ? [this.made(step)] : [], {
      role: "ink",
      label: "just merged",
      isNamed,
    });
  }

  /** One member as the subject, and what it views. By default that is the step's new rectangle. */
  views(step: number, member = this.made(step), label = "just merged"): Marks {
    const seen = this.viewed(step, member).map((labels) => this.boxes(labels));
    return [
      this.outlined([member], { role: "ink", label, isNamed: true }),
      views(this.box(member), seen),
    ];
  }

  /** The same in words: "14 views two others in its columns and one other in its rows". */
  viewsSaid(step: number, member = this.made(step)): Prose {
    return `${tag(member)} views ${viewsInWords(this.viewed(step, member))}`;
  }

  picture(...marks: Marks): Picture {
    return plotOf(this.text, wholeView(this.text.length), marks);
  }

  /** These marks on the family after a step, with the points in ink. */
  at(step: number, ...marks: Marks): Picture {
    return this.picture(this.ground(step), marks);
  }

  /** The same with grey points. */
  faintAt(step: number, ...marks: Marks): Picture {
    return this.picture(this.ground(step, "faint"), marks);
  }

  /** The same with each point in the colour of its monotone run. */
  onRunsAt(step: number, ...marks: Marks): Picture {
    return this.picture(this.ground(step, this.run.runOfPoint), marks);
  }
}
