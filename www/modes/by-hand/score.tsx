// The width so far against the optimum.
import type { JSX } from "preact";
import { number, range, sentence } from "../../picture/format";
import { LinkButton } from "../../ui/controls/action";
import { useLasting } from "../../ui/controls/hooks";
import { advice, ask, awaited } from "./adviser";
import { isInherited, isOver, turn } from "./game";
import { LOOKAHEAD_LENGTH, lookahead, type Outlook } from "./lookahead";

function lost(now: Outlook): string {
  const wide = `${number(now.lower)}-wide`;
  // Nobody should be greeted with blame for merges that are not theirs.
  if (isInherited.value) return `Can you beat this run? It will be at least ${wide}.`;
  if (isOver(now.turn)) return "Finished, above the optimum.";
  return `The optimum is out of reach: every way to finish is at least ${wide}.`;
}

function open(now: Outlook): string {
  const { pending, error } = lookahead.search;
  if (isOver(now.turn))
    return "Finished. Nothing narrower has been found, but it has not been ruled out.";
  if (now.finish)
    return `The best finish found is ${number(now.finish.width)}-wide. Whether that is optimal is not known${pending.value ? " yet" : ""}.`;
  if (error.value) return `The search ahead failed. ${sentence(error.value)}`;
  if (pending.value) return "Looking ahead for the best finish.";
  return `Past ${number(LOOKAHEAD_LENGTH)} points, the page looks ahead only when you ask for a hint or a finish.`;
}

function within(now: Outlook): string {
  if (isOver(now.turn)) return "Optimal! No decomposition of π is narrower than this one.";
  if (now.turn.made > 0) return "On course. The optimum is still within reach.";
  return `The goal is to merge everything into one box, and keep the width to ${number(now.finish?.width ?? 1)}.`;
}

function Standing(): JSX.Element | null {
  const [now, reach] = [lookahead.outlook.value, lookahead.reach.value];
  const isWaiting = useLasting(awaited.value !== undefined);
  const isBuilding = useLasting(!turn.value, 600);
  const failure = lookahead.search.error.value ?? advice.error.value;
  if (isBuilding) return <>Working out this step. “Start over” begins from the points alone.</>;
  if (isWaiting)
    return (
      <>
        {failure
          ? `The search failed. ${sentence(failure)}`
          : "Searching for a narrow way to finish."}{" "}
        <LinkButton onClick={() => ask(undefined)}>Stop</LinkButton>
      </>
    );
  return (
    <>
      {now && { lost, open, within }[reach](now)}{" "}
      {reach === "lost" && (
        <LinkButton onClick={() => ask("rewind")}>Go back to the last good step</LinkButton>
      )}
    </>
  );
}

export function Score(): JSX.Element {
  const [now, best] = [lookahead.outlook.value, lookahead.optimum.value];
  const isWon = now && isOver(now.turn) && lookahead.reach.value === "within";
  const isLost = lookahead.reach.value === "lost" && !isInherited.value;
  return (
    <section class="score" aria-label="Score" aria-busy={!turn.value}>
      <p class="headline" data-tone={isWon ? "won" : isLost ? "lost" : undefined}>
        Width so far <data>{now ? number(now.width) : "…"}</data>
      </p>
      <p class="headline">
        Optimum <data>{best ? range(best.lower, best.upper) : "…"}</data>
      </p>
      <p class="aside" aria-live="polite">
        <Standing />
      </p>
    </section>
  );
}
