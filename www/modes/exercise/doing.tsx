// One exercise, beside its plot. Nothing here tells the answer until it is over.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Judged } from "#wasm";
import { clamp } from "../../picture/area";
import { addressOf, copy } from "../../state/deliver";
import { writeLink } from "../../state/link";
import { notices } from "../../state/notices";
import { AT_START, type Keys } from "../../state/view";
import { taskInWords } from "../../stories/exercise/stills";
import { type ExerciseStill, isOver, snapshotOfWork } from "../../stories/exercise/story";
import { Column, WayBack } from "../../ui/column";
import { Action } from "../../ui/controls/action";
import { useLasting } from "../../ui/controls/hooks";
import { address, player, show, store } from "../../ui/page";
import { Telling } from "../../ui/telling/telling";
import { Transport } from "../../ui/telling/transport";
import { COURSE, linkOf, starterOf, tick } from "./course";
import { openExercise, randomExercise } from "./open";

const NO_WORK: Keys = { pick: "", points: "", answer: "" };
/** The second press of a double click on "Give up" must not open the next exercise. */
const DOUBLE_CLICK_MS = 500;

const OUTCOMES: Partial<Record<Judged["standing"]["kind"], string>> = {
  solved: "Solved.",
  givenUp: "Given up.",
  unfinished: "",
};

function startOver(): void {
  store.update({ merges: undefined, ...AT_START }, NO_WORK);
}

function undo(): void {
  const step = player.step.peek() - 1;
  if (store.key("pick")) store.set({ pick: "" });
  else store.update({ merges: store.field("merges")?.slice(0, 2 * step), step });
}

const handIn = (): Promise<void> =>
  notices.attempt("The link was not copied", async () => {
    await copy(writeLink(snapshotOfWork(store)).then((link = "") => addressOf(link)));
    notices.note("Link copied. It holds your work: send it to your lecturer.");
  });

function leave(): void {
  address.branch();
  store.set({ ...NO_WORK, task: "", width: "" });
}

function Onward({ of }: { of: Judged }): JSX.Element {
  const hasRested = useLasting(true, DOUBLE_CLICK_MS);
  const starter = starterOf(of);
  const next = starter && COURSE[COURSE.indexOf(starter) + 1];
  const link = (): string | Promise<string> =>
    next ? linkOf(next) : randomExercise(of.task, clamp(of.text.length, 6, 20), "medium");
  return (
    <Action primary idle={!hasRested} onClick={() => openExercise(link())}>
      {next ? "Next exercise" : "Another like this"}
    </Action>
  );
}

function Actions({ of }: { of: Judged }): JSX.Element {
  const answer = (said: string) => (): void => store.update(AT_START, { pick: "", answer: said });
  return (
    <div class="actions">
      {of.task === "merge" && !isOver(of) && (
        <Action idle={player.step.value === 0 && !store.key("pick")} onClick={undo}>
          Undo
        </Action>
      )}
      <Action onClick={startOver}>Start over</Action>
      {of.task === "find" && !isOver(of) && (
        <Action onClick={answer("avoided")}>π avoids it</Action>
      )}
      <span class="spacer" />
      <Action onClick={handIn}>Hand in</Action>
      {isOver(of) ? <Onward of={of} /> : <Action onClick={answer("given-up")}>Give up</Action>}
    </div>
  );
}

/** A tick is for solving it here, and not for opening someone's solution. */
function useTick(judged: Judged | undefined): void {
  const before = useRef<Judged | undefined>(undefined);
  useEffect(() => {
    const [starter, earlier] = [judged && starterOf(judged), before.current];
    const wasOpen = earlier && starterOf(earlier) === starter && !isOver(earlier);
    if (starter && wasOpen && judged?.standing.kind === "solved") tick(starter);
    before.current = judged;
  }, [judged]);
}

export function Doing(): JSX.Element {
  const judged = show.error.value ? undefined : show.stillWith<ExerciseStill>("judged")?.judged;
  useTick(judged);
  const starter = judged && starterOf(judged);
  const lead = judged && (
    <div>
      {starter && <p class="eyebrow">{starter.name}</p>}
      <h2 class="headline">{taskInWords(judged)}</h2>
      <p class="outcome" role="status" data-standing={judged.standing.kind}>
        <b>{OUTCOMES[judged.standing.kind] ?? "Not right."}</b> {isOver(judged) && starter?.idea}
      </p>
    </div>
  );
  const foot = <WayBack to="All exercises" onClick={leave} />;
  return (
    <Column lead={lead} controls={judged && <Actions of={judged} />} foot={foot}>
      <Telling />
      {player.lastStep.value > 0 && <Transport player={player} />}
    </Column>
  );
}
