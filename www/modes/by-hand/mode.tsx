// The mode in which the user makes the merges.
import "./by-hand.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { endTogether } from "../../state/resource";
import { AT_START, FIGURE_MERGES, NEW_STEP, OPENING } from "../../state/view";
import { ReadingDoubts } from "../../ui/answers/doubts";
import { Column } from "../../ui/column";
import { Action } from "../../ui/controls/action";
import { useLasting, useListener } from "../../ui/controls/hooks";
import { UndoButtons } from "../../ui/controls/undo-buttons";
import { Inputs } from "../../ui/inputs/inputs";
import type { Mode } from "../../ui/mode";
import { decomposition, inputs, player, store } from "../../ui/page";
import { Scrubber } from "../../ui/telling/scrubber";
import { Telling } from "../../ui/telling/telling";
import { advice, ask } from "./adviser";
import { board, history, merge, pick, picked, startOver, turn } from "./game";
import { hand } from "./hand";
import { lookahead } from "./lookahead";
import { Members } from "./members";
import { Score } from "./score";

/** The second press of a double click on the last Merge must not start the replay. */
const DOUBLE_CLICK_MS = 500;

/** On the opening example, start from the bare points and not from the page's own merges. */
function onEnter(): void {
  const { pi, strategy, merges } = store.view.peek();
  if (pi === OPENING.pi && strategy === "auto" && !merges) startOver();
}

function start(): () => void {
  // A link that names no π gets Figure 1's merges by default, and starts from the points too. A link
  // that spells those merges out holds a different array, and keeps them.
  if (store.view.peek().merges === FIGURE_MERGES) startOver();
  return endTogether(lookahead.start(), advice.start());
}

function dropOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || picked.peek().length === 0) return;
  // Otherwise the same press would end a presentation.
  event.preventDefault();
  pick();
}

function replay(): void {
  store.update(AT_START, { ...NEW_STEP, mode: "", why: "" });
  player.playNext();
}

/** The same buttons serve throughout, so that the focus outlasts the last merge. */
function Actions(): JSX.Element {
  const isOver = board.value?.frame.size === 1;
  const hasRested = useLasting(isOver, DOUBLE_CLICK_MS);
  const [first, second] = picked.value;
  const main = isOver
    ? { label: "Replay", act: replay }
    : first !== undefined && second !== undefined
      ? { label: "Merge", act: () => merge(first, second) }
      : { label: "Hint", act: () => ask("hint") };
  return (
    <div class="actions moves">
      <UndoButtons history={history} />
      <Action idle={decomposition.run.value?.steps === 0 && !!turn.value} onClick={startOver}>
        Start over
      </Action>
      <span class="spacer" />
      {!isOver && <Action onClick={() => ask("finish")}>Finish for me</Action>}
      <Action primary={main.label !== "Hint"} idle={isOver && !hasRested} onClick={main.act}>
        {main.label}
      </Action>
    </div>
  );
}

function ByHand(): JSX.Element {
  useEffect(start, []);
  useListener("keydown", dropOnEscape, document);
  return (
    <Column
      lead={
        <>
          <Inputs />
          <ReadingDoubts input={inputs.pi} />
          <Score />
        </>
      }
      controls={<Actions />}
    >
      <section class="move brief" aria-label="Your move" aria-busy={!turn.value}>
        <Telling />
        <Members />
        <div class="steps" style={{ "--steps": player.lastStep.value + 1 }}>
          <Scrubber player={player} />
        </div>
      </section>
    </Column>
  );
}

export const BY_HAND: Mode = {
  id: "merge",
  label: "Merge it yourself",
  Side: ByHand,
  hand,
  onEnter,
};
