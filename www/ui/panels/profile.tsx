import type { JSX } from "preact";
import type { ReportProfile } from "#wasm";
import { number, sentence } from "../../picture/format";
import type { Resource } from "../../state/resource";
import { PatternChip } from "../answers/pattern-chip";

/** A count of more digits than this is rounded, to fit its chip. */
const MAX_DIGITS = 5;

function rounded(digits: string): string {
  if (digits.length <= MAX_DIGITS) return number(digits);
  return Number(digits).toExponential(1).replace("e+", "e");
}

/** Every pattern of one length, with its count. Each is tinted by its share of the commonest. */
export function Profile({ counts }: { counts: Resource<ReportProfile> }): JSX.Element {
  const entries = Object.entries(counts.fresh.value?.counts ?? {});
  if (counts.error.value) return <>Not counted. {sentence(counts.error.value)}</>;
  if (entries.length === 0) return <>…</>;
  const most = Math.max(1, ...entries.map(([, count]) => Number(count)));
  return (
    <div class="profile">
      {entries.map(([name, count]) => (
        <PatternChip
          key={name}
          values={Array.from(name, (digit) => Number(digit) - 1)}
          note={count === "0" ? "avoided" : `× ${rounded(count)}`}
          title={`${name} occurs ${count === "1" ? "once" : `${number(count)} times`}`}
          share={Number(count) / most}
        />
      ))}
    </div>
  );
}
