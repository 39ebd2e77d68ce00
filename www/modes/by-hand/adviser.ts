import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { around } from "../../drawing/projection";
import { camera } from "../../state/camera";
import { endTogether, resource } from "../../state/resource";
import { compute } from "../../worker/pool";
import { chooser } from "./chooser";
import { game } from "./game";
import { lookahead } from "./lookahead";

export type Help = "hint" | "finish" | "rewind";

/** The rounds of the search that each waits for, unless a finish is proved best before. */
const ROUNDS = { hint: 1, finish: 2 };
/** From this length on, a hinted box may be too small to find. */
const ZOOM_LENGTH = 150;

/** A hint, "finish for me", and the way back to the optimum. Each may have to wait for a search. */
class Adviser {
  private readonly wanted = signal<Help | undefined>(undefined);

  /** The help that is being waited for. */
  readonly awaited = computed(() =>
    lookahead.askedAt.value === game.turn.value ? this.wanted.value : undefined,
  );

  readonly lastChance = resource((watch) => {
    const [now, best] = [lookahead.outlook.peek(), lookahead.optimum.peek()];
    if (this.awaited.value !== "rewind" || !now || !best) return undefined;
    return compute("lastChance", [now.turn.run.text, now.merges, best.upper], watch);
  });

  ask(help: Help): void {
    batch(() => {
      lookahead.askedAt.value = game.turn.peek();
      this.wanted.value = game.turn.peek() && help;
    });
  }

  stopAsking(): void {
    batch(() => {
      lookahead.askedAt.value = this.wanted.value = undefined;
    });
  }

  /** Returns the function that ends it. */
  start(): () => void {
    const giving = effect(() => {
      const give = this.readyHelp();
      if (!give) return;
      this.wanted.value = undefined;
      untracked(give);
    });
    return endTogether(this.lastChance.start(), giving, this.showHints());
  }

  /** What would give the awaited help, if all that it needs is there. */
  private readyHelp(): (() => void) | undefined {
    const [help, now, step] = [
      this.awaited.value,
      lookahead.outlook.value,
      this.lastChance.fresh.value,
    ];
    if (!help || !now || now.turn !== game.turn.value) return undefined;
    if (help === "rewind")
      return step === undefined ? undefined : () => game.history.change({ step });
    if (!now.finish || (now.rounds < ROUNDS[help] && !now.isSettled)) return undefined;
    const { merges } = now.finish;
    if (help === "finish") return () => game.adopt(merges);
    const [first = 0, second = 0] = merges.subarray(now.merges.length);
    return () => chooser.suggest(now.turn, first, second);
  }

  private showHints(): () => void {
    let shown: unknown;
    return effect(() => {
      const [now, box] = [chooser.choice.value, chooser.trial.fresh.value?.merge.made];
      if (!now?.hinted || !box || now === shown) return;
      shown = now;
      const wantedView = around(box, 3);
      if (
        camera.isZoomed.peek() ||
        (camera.viewport.peek().span > ZOOM_LENGTH && wantedView.span < ZOOM_LENGTH)
      )
        camera.lookAt(wantedView);
    });
  }
}

export const adviser = new Adviser();
