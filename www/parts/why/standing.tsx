// How an elimination stands after a move: each entry's candidates, and what the case assumes.
import type { JSX } from "preact";
import type { WhyAssumption, WhyMove } from "#wasm";
import type { Role } from "../../drawing/palette";
import { number } from "../controls/format";
import { colourOf } from "./beat";

/** A longer pattern's counts would not fit in a row. */
const MAX_COUNTED = 12;

export function sideOf({ axis, isPast }: WhyAssumption): string {
  return axis === 0 ? (isPast ? "right of" : "left of") : isPast ? "above" : "below";
}

interface StandingProps {
  names: readonly string[];
  move: WhyMove;
  roleOf(entry: number): Role | undefined;
  /** That of π, which is how many candidates each entry starts with. */
  length: number;
}

export function Standing({ names, move, roleOf, length }: StandingProps): JSX.Element {
  const assumed = move.assumed.map(({ entry, axis, isPast, cut }) => {
    const bound = `${axis === 0 ? "position" : "height"} ${isPast ? ">" : "≤"} ${number(cut)}`;
    return `the ${names[entry]} is at ${bound}`;
  });
  return (
    <div class="why-standing why">
      {names.length <= MAX_COUNTED && (
        <ul aria-label="Candidates left">
          {move.counts.map((count, entry) => (
            <li
              key={entry}
              style={{ "--hue": colourOf(roleOf(entry) ?? "faint"), "--share": count / length }}
            >
              <b>{names[entry]}</b> {number(count)} left
            </li>
          ))}
        </ul>
      )}
      {assumed.length > 0 && (
        <p>
          In this case {assumed.length > 3 && "… "}
          {assumed.slice(-3).join("; ")}.
        </p>
      )}
    </div>
  );
}
