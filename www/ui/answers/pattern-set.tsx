// The patterns of a set, each with its small plot and its verdict.
import "./pattern-set.css";
import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { Pattern } from "#wasm";
import { number, patternName } from "../../picture/format";
import type { Standing } from "../../state/verdicts";
import { LinkButton } from "../controls/action";
import { useLasting } from "../controls/hooks";
import { MiniPlot } from "../controls/mini-plot";
import { Select } from "../controls/select";
import { inputs, verdicts } from "../page";
import { MoreTime, Stop, wantsTime } from "./open-question";

/** More patterns than this are shown as plots alone, and can be filtered. */
const MAX_NAMED = 6;
/** So many are laid out at once. */
const PAGE = 240;

const WORDS = { contains: "contained", avoids: "avoided", undecided: "undecided", working: "open" };
type Status = keyof typeof WORDS;

interface MemberProps {
  pattern: Pattern;
  index: number;
  status: Status;
  chosen: boolean;
  /** The name of the radio group. */
  group: string;
}

function Member({ pattern, index, status, chosen, group }: MemberProps): JSX.Element {
  const name = patternName(pattern, index);
  return (
    <label class="set-member" data-status={status} title={`${pattern.meaning}: ${WORDS[status]}`}>
      <input
        type="radio"
        class="unseen"
        name={group}
        aria-label={`${name}, ${WORDS[status]}`}
        checked={chosen}
        onChange={() => verdicts.choose(index)}
        // The arrows move within the group, and must not step the run as well.
        onKeyDown={(event) => event.key.startsWith("Arrow") && event.stopPropagation()}
      />
      <MiniPlot values={pattern.values} shading={pattern} />
      <span class="member-name">
        <b>{name}</b> <small>{WORDS[status]}</small>
      </span>
    </label>
  );
}

export function PatternSet({ standing }: { standing: Standing }): JSX.Element {
  const { patterns, decisions, chosen, contained, avoided } = standing;
  // A filter is for the verdicts that it was chosen among.
  const [kept, setKept] = useState({ filter: "all", of: standing });
  const filter =
    kept.of.text === standing.text && kept.of.patterns === patterns ? kept.filter : "all";
  const setFilter = (chosen: string): void => setKept({ filter: chosen, of: standing });
  const [room, setRoom] = useState(PAGE);
  const list = useRef<HTMLDivElement>(null);
  const group = useId();
  const working = verdicts.work.pending.value;
  const slow = useLasting(working);
  useEffect(() => {
    const box = list.current;
    const tile = list.current?.querySelector("label:has(:checked)");
    if (!box || !(tile instanceof HTMLElement)) return;
    // Not `scrollIntoView`, which would move the page of a phone too.
    const least = tile.offsetTop + tile.offsetHeight + 4 - box.clientHeight;
    box.scrollTop = Math.max(least, Math.min(box.scrollTop, tile.offsetTop - 4));
  }, [chosen]);

  const many = patterns.length > MAX_NAMED;
  const open = patterns.length - contained - avoided;
  const filters = [
    ["all", `All ${number(patterns.length)}`],
    ["contains", `${number(contained)} contained`],
    ["avoids", `${number(avoided)} avoided`],
    ["open", `${number(open)} undecided`],
  ] as const;
  const members = patterns.map((pattern, index) => {
    const status: Status = decisions[index]?.verdict ?? (working ? "working" : "undecided");
    return { pattern, index, status };
  });
  const passes = ({ status }: { status: Status }): boolean =>
    filter === (status === "contains" || status === "avoids" ? status : "open");
  const passing = many && filter !== "all" ? members.filter(passes) : members;
  const shown = passing.filter(({ index }, place) => place < room || index === chosen);
  return (
    <section
      class="pattern-set"
      aria-label="Patterns of σ"
      data-many={many || undefined}
      data-stale={inputs.refused.value || undefined}
    >
      <div class="set-list" ref={list} role="radiogroup" aria-label="The pattern on show">
        {shown.map((member) => (
          <Member key={member.index} {...member} chosen={member.index === chosen} group={group} />
        ))}
        {shown.length < passing.length && (
          <LinkButton onClick={() => setRoom(room + PAGE)}>Show more</LinkButton>
        )}
      </div>
      <div class="set-tools aside">
        {many && (
          <Select quiet label="Show" value={filter} options={filters} onChange={setFilter} />
        )}
        {slow && <Stop />}
        {!working && decisions.some(wantsTime) && <MoreTime />}
      </div>
    </section>
  );
}
