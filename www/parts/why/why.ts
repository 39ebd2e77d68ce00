import { batch, computed, effect } from "@preact/signals";
import { overlayOf } from "../../drawing/evidence/mark";
import { exportedSide, patternScene } from "../../drawing/evidence/pattern-scene";
import { NO_LAYERS, type Overlay } from "../../drawing/figure";
import { wholeView } from "../../drawing/projection";
import { answer } from "../../state/answer";
import { camera } from "../../state/camera";
import { decomposition } from "../../state/decomposition";
import { Player } from "../../state/player";
import { endTogether, resource } from "../../state/resource";
import { modeId, store } from "../../state/store";
import type { Story } from "../../state/story";
import { evenTrack } from "../../state/track";
import { compute } from "../../worker/pool";
import { nameOfText } from "../controls/names";
import { tellAvoids } from "./avoids";
import type { Beat, Telling } from "./beat";
import { tellContains } from "./contains";
import { WidthStory } from "./width-story";

export type Subject = "answer" | "width";

/** The core bounds its own work, so this is only for a very long π. */
const EXPLAINING_SECONDS = 20;
/** A sentence takes longer to read than a merge to watch. */
const SLOWNESS = 4;

/** The picture of a step, on a π of this length. */
export function overlayFor({ marks, pattern, grey }: Beat, length: number): Overlay {
  const overlay = overlayOf(marks, length, grey ?? "other points");
  if (!pattern) return overlay;
  return { ...overlay, inset: (scale) => patternScene(pattern, exportedSide(pattern) * scale) };
}

/** The explanation on show: what it is about, its steps, and where the reader is. */
class Why {
  private readonly linked = store.setting("why", "");
  private readonly at = store.setting("at", "0");
  private readonly width = new WidthStory(this.at, () => this.close());

  readonly subject = computed((): Subject | undefined =>
    (["answer", "width"] as const).find((subject) => subject === this.linked.value),
  );

  /** Other modes have their own use for the plot. */
  readonly isShown = computed(() => this.subject.value !== undefined && modeId.value === "explore");

  /** The steps for an avoided σ, which a lesson may show too. */
  readonly avoidance = resource((watch) => {
    const found = answer.decision.value;
    if (found?.verdict !== "avoids") return undefined;
    return (async () => {
      const why = await compute(
        "avoidance",
        [found.pattern, found.text, EXPLAINING_SECONDS],
        watch,
      );
      const structure =
        why.argument.kind === "blocks" && (await compute("structure", [found.text.values], watch));
      return tellAvoids(found, why, structure ? structure.substitution.blocks : []);
    })();
  });

  /** Undefined while there is no answer, or its evidence is being gathered. */
  readonly telling = computed((): Telling | undefined => {
    if (this.subject.value === "width") return this.width.telling.value;
    const found = answer.decision.value;
    const positions = answer.occurrence.value;
    return found && positions ? tellContains(found, positions) : this.avoidance.fresh.value;
  });

  readonly error = computed(
    () => (this.subject.value === "width" ? this.width.evidence : this.avoidance).error.value,
  );

  private readonly steps = computed(() => (this.telling.value?.beats.length ?? 1) - 1);
  private readonly track = computed(() => ({ ...evenTrack(this.steps.value), slowness: SLOWNESS }));

  readonly player = new Player(this.track, {
    read: () => Math.max(0, Math.floor(Number(this.at.value)) || 0),
    write: (step) => this.moveTo(step),
  });

  /** The run whose frames give the points, once it is that of the same π. */
  private readonly run = computed(() => {
    const run = decomposition.run.value;
    return run?.text === this.telling.value?.text ? run : undefined;
  });

  readonly beat = computed(
    () => this.run.value && this.telling.value?.beats[this.player.step.value],
  );

  readonly story = computed((): Story | undefined => {
    const run = this.run.value;
    const telling = this.telling.value;
    if (!run || !telling) return undefined;
    return {
      text: run.text,
      prefix: "why-",
      title: `${telling.title} (${nameOfText(run.text)})`,
      player: this.player,
      track: this.track.value,
      async still(step, shot, watch) {
        const beat = telling.beats[step] ?? { label: "", words: "", marks: [] };
        const isGuided = !shot.isAsShown && telling.beats.some((other) => other.closeUp);
        const viewport = isGuided ? (beat.closeUp ?? wholeView(run.text.length)) : shot.viewport;
        const frame = await run.ask("frame", [0, viewport, shot.cells], watch);
        const overlays = [overlayFor(beat, run.text.length)];
        const figure = { run, frame, viewport, layers: NO_LAYERS, overlays };
        return {
          figure,
          words: beat.words,
          label: beat.label,
          caption: `step ${step}`,
          detail: beat.label,
        };
      },
    };
  });

  show(subject: Subject): void {
    batch(() => {
      modeId.value = "explore";
      this.linked.value = subject;
      this.moveTo(0);
      camera.lookAt(undefined);
    });
  }

  close(): void {
    batch(() => {
      this.linked.value = "";
      this.moveTo(0);
    });
  }

  /** Gathers evidence until the function that it returns is called. */
  start(): () => void {
    const gather = effect(() =>
      (this.subject.value === "width" ? this.width : this.avoidance).start(),
    );
    let before = store.own.peek();
    // A new question starts from the first step, unless a link brought it and says otherwise.
    const rewind = effect(() => {
      const now = store.own.value;
      const old = before;
      before = now;
      const isSameInput = now.pi === old.pi && now.sigma === old.sigma;
      const isAsked = isSameInput
        ? now.extra.pattern !== old.extra.pattern
        : now.extra === old.extra;
      if (isAsked) this.moveTo(0);
    });
    // Steps that share a close-up leave the camera as the reader has it.
    const closeUp = computed(() => JSON.stringify(this.beat.value?.closeUp));
    const follow = effect(() => {
      if (!closeUp.value) return undefined;
      camera.lookAt(this.beat.peek()?.closeUp);
      return () => camera.lookAt(undefined);
    });
    return endTogether(gather, rewind, follow, this.player.start(), () => this.player.pause());
  }

  private moveTo(step: number): void {
    batch(() => {
      this.at.value = String(step);
      this.width.pair.value = "";
    });
  }
}

export const why = new Why();
