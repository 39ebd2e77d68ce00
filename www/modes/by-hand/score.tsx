import "./score.css";
import type { JSX } from "preact";
import { number, sentence } from "../../parts/controls/format";
import { useLasting } from "../../parts/controls/hooks";
import { Term } from "../../parts/controls/term";
import { adviser } from "./adviser";
import { game, isOver } from "./game";
import { LOOKAHEAD_LENGTH, lookahead, type Outlook } from "./lookahead";

function Wide({ width }: { width: number }): JSX.Element {
  return <span class="unbroken">{number(width)}-wide</span>;
}

function Lost({ now }: { now: Outlook }): JSX.Element {
  const wide = <Wide width={now.lower} />;
  const rewind = (
    <button type="button" class="link" onClick={() => adviser.ask("rewind")}>
      Go back to the last good step
    </button>
  );
  // Nobody should be greeted with blame for merges that are not theirs.
  if (game.isInherited.value)
    return (
      <>
        <b>Can you beat this run?</b> It will be at least {wide}.{" "}
        <span class="offers">
          <button type="button" class="link" onClick={() => game.startOver()}>
            Start from the points
          </button>
          {rewind}
        </span>
      </>
    );
  return (
    <>
      <b>{isOver(now.turn) ? "Finished, above the optimum." : "The optimum is out of reach."}</b>{" "}
      {now.lower === now.width ? "These merges are" : "Every way on is at least"} {wide}.{" "}
      <span class="offers">{rewind}</span>
    </>
  );
}

function Open({ now }: { now: Outlook }): JSX.Element {
  if (isOver(now.turn))
    return (
      <>
        <b>Finished.</b> Nothing narrower has been found, but it has not been ruled out.
      </>
    );
  if (now.finish)
    return (
      <>
        The best finish found from here is <Wide width={now.finish.width} />. Whether that is
        optimal is not known{lookahead.search.pending.value && " yet"}.
      </>
    );
  if (lookahead.search.error.value)
    return <>The search ahead failed. {sentence(lookahead.search.error.value)}</>;
  if (lookahead.search.pending.value) return <>Looking ahead for the best finish.</>;
  return (
    <>
      Past {number(LOOKAHEAD_LENGTH)} points, the page looks ahead only when you ask for a hint or a
      finish.
    </>
  );
}

function Standing({ now }: { now: Outlook }): JSX.Element {
  if (lookahead.reach.value === "lost") return <Lost now={now} />;
  if (lookahead.reach.value === "open") return <Open now={now} />;
  if (isOver(now.turn))
    return (
      <>
        <b>Optimal!</b> No decomposition of π is narrower than this one.
      </>
    );
  return now.turn.made === 0 ? (
    <>
      <b>The goal:</b> merge everything into one box, and keep the width to{" "}
      {number(now.finish?.width ?? 1)}.
    </>
  ) : (
    <>
      <b>On course.</b> The optimum is still within reach.
    </>
  );
}

/** The width so far against the optimum. */
export function Score(): JSX.Element {
  const now = lookahead.outlook.value;
  const best = lookahead.optimum.value;
  const busy = useLasting(lookahead.search.pending.value);
  const range =
    best && number(best.lower) + (best.upper > best.lower ? `–${number(best.upper)}` : "");
  const won = now && isOver(now.turn) && lookahead.reach.value === "within";
  const lost = lookahead.reach.value === "lost" && !game.isInherited.value;
  return (
    <section
      class="score card"
      aria-label="Score"
      data-tone={won ? "won" : lost ? "lost" : undefined}
    >
      <dl>
        <div class="so-far">
          <dt>
            <Term of="wide">Width so far</Term>
          </dt>
          <dd>{now ? number(now.width) : "…"}</dd>
        </div>
        <div>
          <dt>
            <Term of="width">Optimum</Term>
          </dt>
          <dd>{range ?? "…"}</dd>
        </div>
      </dl>
      <p aria-live="polite">{now && <Standing now={now} />}</p>
      {busy && <div class="progress" />}
    </section>
  );
}
