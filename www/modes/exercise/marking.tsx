// Marking homework: links in, and a table out.
import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import type { MarkedLine } from "#wasm";
import { number, sentence } from "../../picture/format";
import { addressOf, download } from "../../state/deliver";
import { useResource } from "../../state/resource";
import { Action } from "../../ui/controls/action";
import { compute } from "../../worker/pool";
import { writeCsv } from "./csv";
import { linksOf, useHomework } from "./setting";

// These are kept outside the component, so that going Back from a replay finds them still filled in.
const handedIn = signal("");
const givenOut = signal("");

const COLUMNS = ["Line", "Name", "Task", "π", "Result", "In the set"];

function cellsOf({ line, name, task, pi, result, inSet, error }: MarkedLine): string[] {
  const membership = inSet === undefined ? "" : inSet ? "yes" : "no";
  return [String(line), name, task, pi, error ? `not marked: ${error}` : result, membership];
}

function save(rows: readonly MarkedLine[]): void {
  const table = rows.map((row) => [...cellsOf(row), row.link && addressOf(row.link)]);
  download(writeCsv([[...COLUMNS, "Link"], ...table]), "permwidth-marks.csv");
}

function Pasted(props: { label: string; hint: string; text: Signal<string> }): JSX.Element {
  const { label, hint, text } = props;
  return (
    <label class="aside">
      {label}
      <textarea
        class="field"
        rows={4}
        wrap="off"
        spellcheck={false}
        placeholder={hint}
        value={text.value}
        onInput={({ currentTarget }) => {
          text.value = currentTarget.value;
        }}
      />
    </label>
  );
}

function Marks({ rows }: { rows: readonly MarkedLine[] }): JSX.Element {
  const solved = rows.filter(({ result }) => result === "solved").length;
  return (
    <>
      <div class="actions">
        <Action onClick={() => save(rows)}>Save as CSV</Action>
        <span class="aside">
          {number(solved)} of {number(rows.length)} solved
        </span>
      </div>
      <table aria-label="Marks">
        <thead>
          <tr>
            {[...COLUMNS, "Work"].map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.line} data-result={row.error ? "wrong" : row.result}>
              {cellsOf(row).map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
              <td>{!row.error && <a href={`#${row.link}&step=0`}>Replay</a>}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Marking(): JSX.Element {
  const homework = useHomework().fresh;
  const { last, error } = useResource((watch) => {
    const set = givenOut.value.trim() ? givenOut.value : linksOf(homework.value ?? []);
    return compute("markHomework", [handedIn.value, set], watch);
  });
  const rows = error.value ? [] : (last.value ?? []);
  const ofSet = homework.value
    ? "Leave empty for the set that you just made"
    : "Optional: the links that you gave out";
  return (
    <>
      <h2 class="headline">Paste what was handed in</h2>
      <div class="pasted">
        <Pasted
          label="Handed in"
          hint="One link to a line, with or without a name before it"
          text={handedIn}
        />
        <Pasted label="The set" hint={ofSet} text={givenOut} />
      </div>
      {error.value && <p role="alert">Nothing was marked. {sentence(error.value)}</p>}
      {rows.length > 0 && <Marks rows={rows} />}
    </>
  );
}
