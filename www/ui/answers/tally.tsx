// How many occurrences there are, and which is marked.
import type { JSX } from "preact";
import type { ReportEstimate } from "#wasm";
import { number } from "../../picture/format";
import { answer } from "../page";

/** An exact count of more digits is rounded, and given whole as a tooltip. */
const MAX_DIGITS = 24;

function superscript(exponent: number): string {
  return String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
}

/** To three significant digits. The ends of an interval are rounded outward, so that it holds. */
function rounded(digits: string, round: (value: number) => number = Math.round): string {
  if (digits.length <= 3) return digits;
  const head = String(round(Number(`${digits.slice(0, 3)}.${digits.slice(3, 14)}`)));
  const length = digits.length + head.length - 3;
  if (length <= 9) return number(head.padEnd(length, "0"));
  return `${head[0]}.${head.slice(1, 3)} × 10${superscript(length - 1)}`.replaceAll(" ", "\u00a0");
}

function total(digits: string): string {
  return digits.length <= MAX_DIGITS ? number(digits) : `about ${rounded(digits)}`;
}

function Sampled({ estimate, lower, upper, hits, samples }: ReportEstimate): JSX.Element {
  // Without a hit the estimate is 0, beside an occurrence in plain view.
  if (hits === 0) return <>not counted in time, and too rare to sample</>;
  return (
    <span title={`${number(hits)} of ${number(samples)} random placements were occurrences.`}>
      one of about {rounded(estimate)} (sampled estimate, 95% interval {rounded(lower, Math.floor)}{" "}
      to {rounded(upper, Math.ceil)})
    </span>
  );
}

export function Tally(): JSX.Element | null {
  const { exact, sampled } = answer.count.fresh.value ?? {};
  const index = answer.toured.value?.index;
  const digits = exact?.count;
  // The count, or an occurrence that the viewer steps to, may use a tie even if the verdict does not.
  const { ties, keepsTies } = answer.decision.value?.text ?? {};
  const mayUseTie = exact ? exact.restsOnTie : ties?.length && !keepsTies;
  const caveat = mayUseTie ? ", ties broken" : "";
  if (index === undefined && !digits)
    return sampled ? (
      <span>
        <Sampled {...sampled} />
        {caveat}
      </span>
    ) : null;
  const place = index === undefined ? "one" : `occurrence ${number(index + 1)}`;
  return (
    <span title={digits && number(digits)}>
      {digits === "1" ? "the only one" : place + (digits ? ` of ${total(digits)}` : "")}
      {caveat}
    </span>
  );
}
