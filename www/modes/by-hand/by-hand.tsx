// The mode in which the user makes the merges.
import "../../parts/controls/tiles.css";
import "./by-hand.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { ReadingDoubts } from "../../parts/answers/doubts";
import { Action } from "../../parts/controls/action";
import { number } from "../../parts/controls/format";
import { UndoButtons } from "../../parts/controls/undo-buttons";
import { usePlotLayer } from "../../parts/plot/hooks";
import { MERGE_KEYS, useStepKeys } from "../../parts/timeline/keys";
import { Scrubber } from "../../parts/timeline/scrubber";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import { player } from "../../state/player";
import { plot } from "../../state/plot";
import { endTogether } from "../../state/resource";
import { modeId } from "../../state/store";
import { adviser } from "./adviser";
import { chooser } from "./chooser";
import { game } from "./game";
import { Ladder } from "./ladder";
import { mergeLayer } from "./layer";
import { lookahead } from "./lookahead";
import { Members } from "./members";
import { Prompt } from "./prompt";
import { puzzles } from "./puzzles";
import { Score } from "./score";

function start(): () => void {
  player.pause();
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || !chooser.choice.peek()) return;
    // Otherwise the same press would end a presentation.
    event.preventDefault();
    chooser.clear();
  };
  document.addEventListener("keydown", onKey);
  const end = endTogether(
    chooser.trial.start(),
    lookahead.start(),
    puzzles.start(),
    adviser.start(),
  );
  return () => {
    document.removeEventListener("keydown", onKey);
    chooser.clear();
    end();
  };
}

function replay(): void {
  player.seek(0);
  modeId.value = "explore";
  player.playing.value = true;
}

/** The same two buttons serve throughout, so that the focus outlasts the last merge. */
function Actions(): JSX.Element {
  const over = plot.framed.last.value?.frame.size === 1;
  const [next, held] = [puzzles.next.value, chooser.choice.value?.second !== undefined];
  return (
    <div class="actions">
      <UndoButtons history={game.history} />
      <Action
        idle={decomposition.run.value?.steps === 0 && !!game.turn.value}
        onClick={() => game.startOver()}
      >
        Start over
      </Action>
      <span class="spacer" />
      <Action onClick={over ? replay : () => adviser.ask("finish")}>
        {over ? "Replay" : "Finish for me"}
      </Action>
      <Action
        primary={held || over}
        idle={over && !next}
        onClick={
          over
            ? () => next && puzzles.open(next)
            : held
              ? () => chooser.confirm()
              : () => adviser.ask("hint")
        }
      >
        {over && next ? "Next puzzle" : held ? "Merge" : "Hint"}
      </Action>
    </div>
  );
}

function Steps(): JSX.Element {
  useStepKeys(player, MERGE_KEYS);
  const length = decomposition.run.value?.text.length ?? 1;
  const share = Math.min(1, (player.lastStep.value + 1) / length);
  return (
    <section class="steps card" aria-label="Steps">
      <p class="timeline-caption">
        <span>
          Width at each step<span class="roomy">. Pick one to go on from there.</span>
        </span>{" "}
        <b>
          {number(Math.min(player.step.value, decomposition.run.value?.merges ?? 0))} of{" "}
          {number(length - 1)} merges
        </b>
      </p>
      <div class="steps-track">
        <div
          style={{
            width: `${Math.max(share, Math.min(player.lastStep.value + 1, 20) / 60) * 100}%`,
          }}
        >
          <Scrubber />
        </div>
      </div>
    </section>
  );
}

export function ByHand(): JSX.Element {
  usePlotLayer(mergeLayer);
  useEffect(start, []);
  return (
    <>
      <ReadingDoubts input={pi} />
      <Score />
      <section class="move card" aria-label="Your move" aria-busy={!game.turn.value}>
        <Prompt />
        <Members />
        <p class="rules why">
          A box views the rectangles that share its columns or its rows. The width is one more than
          the most that any box has viewed in either direction.
          <span class="keys">
            In the plot, <kbd>←</kbd> <kbd>→</kbd> <kbd>↑</kbd> <kbd>↓</kbd> point, <kbd>Enter</kbd>{" "}
            picks and <kbd>Esc</kbd> lets go.
          </span>
        </p>
        <Actions />
      </section>
      <Steps />
      <Ladder />
    </>
  );
}
