import { computed, signal } from "@preact/signals";
import { camera } from "../../state/camera";
import { notices } from "../../state/notices";
import { plot } from "../../state/plot";
import { resource } from "../../state/resource";
import { Tied } from "../../state/tied";
import { game, isOver, type Turn } from "./game";

interface Choice {
  turn: Turn;
  first: number;
  /** Held until it is confirmed. Without it, the preview follows the pointer. */
  second?: number;
  hinted?: boolean;
}

/** The two rectangles being chosen, and the preview of their merge. */
class Chooser {
  readonly choice = new Tied<Choice | undefined>(game.turn, undefined);

  /** The second rectangle of the preview. */
  readonly partner = computed((): number | undefined => {
    const label = this.choice.value && (this.choice.value.second ?? plot.pointed.value);
    return label === this.choice.value?.first ? undefined : label;
  });

  readonly trial = resource((watch) => {
    const now = this.choice.value;
    const second = this.partner.value;
    if (!now || second === undefined) return undefined;
    return now.turn.run.ask(
      "tryMerge",
      [now.turn.made, now.first, second, camera.viewport.value],
      watch,
    );
  });

  /** While another trial is on its way the last one stays, which flickers less. */
  readonly preview = computed(() => {
    const now = this.choice.value;
    const last = this.trial.last.value;
    if (!now || !last || !(this.trial.fresh.value || this.trial.pending.value)) return undefined;
    const { made, parts } = last.merge;
    const sameTurn = made.label === now.turn.run.text.length + now.turn.made;
    return sameTurn && parts[0].label === now.first ? last : undefined;
  });

  /** The permutation whose last merge was most recently made by hand. */
  readonly finishedByHand = signal<Uint32Array | undefined>(undefined);

  clear(): void {
    this.choice.value = undefined;
  }

  suggest(at: Turn, first: number, second: number): void {
    this.choice.value = { turn: at, first, second, hinted: true };
  }

  /** Makes the merge that is held. */
  confirm(): void {
    const now = this.choice.peek();
    if (now?.second !== undefined) this.commit(now, now.second);
  }

  /**
   * Presses a rectangle. No merge is made unseen: a mouse or a key has `previewed` it by pointing,
   * while a finger presses once for the preview and again for the merge.
   */
  press(label: number, previewed: boolean): void {
    const at = game.turn.peek();
    const now = this.choice.peek();
    if (!at || isOver(at)) return;
    if (!now) this.choice.value = { turn: at, first: label };
    else if (label === now.first) this.clear();
    else if (label === now.second || (previewed && now.second === undefined))
      this.commit(now, label);
    else this.choice.value = { turn: at, first: now.first, second: label };
  }

  private commit({ turn: at, first }: Choice, second: number): void {
    game.merge(at, first, second).then(
      (done) => {
        if (done && isOver({ ...at, made: at.made + 1 })) this.finishedByHand.value = at.run.text;
      },
      (error) => game.turn.peek() === at && notices.report("The merge was not made", error),
    );
  }
}

export const chooser = new Chooser();
