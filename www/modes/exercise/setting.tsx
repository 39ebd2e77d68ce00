// Setting homework. The key `set` holds the task, size, level, count and seed, so a set is made again
// from its link.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Homework, Level, TaskName, Wanted } from "#wasm";
import { plural, sentence } from "../../picture/format";
import { addressOf, copy, download } from "../../state/deliver";
import { notices } from "../../state/notices";
import { type Resource, useResource } from "../../state/resource";
import { Action } from "../../ui/controls/action";
import { Select } from "../../ui/controls/select";
import { store } from "../../ui/page";
import { compute } from "../../worker/pool";
import { difficultyInWords, writeSheet } from "./sheet";

export const TASKS: readonly (readonly [TaskName, string])[] = [
  ["merge", "Merge within a width"],
  ["find", "Find a pattern"],
  ["grid", "Find a grid"],
];
const LEVELS: readonly (readonly [Level, string])[] = [
  ["easy", "Easy"],
  ["medium", "Medium"],
  ["hard", "Hard"],
];
const USUAL: Wanted = { task: "merge", size: 12, level: "medium", count: 20, seed: 1 };
const NUMBERS = [
  ["size", "Points"],
  ["count", "Students"],
  ["seed", "Seed"],
] as const;

function wantedIn(written: string): Wanted | undefined {
  const [, task, size, level, count, seed] =
    /^(merge|find|grid),(\d{1,9}),(easy|medium|hard),(\d{1,9}),(\d{1,9})$/.exec(written) ?? [];
  if (!task) return undefined;
  return {
    task: task as TaskName,
    size: Number(size),
    level: level as Level,
    count: Number(count),
    seed: Number(seed),
  };
}

/** The set that the link asks for, if it does. */
export function useHomework(): Resource<Homework> {
  return useResource((watch) => {
    if (!store.key("set")) return undefined;
    const wanted = wantedIn(store.key("set"));
    if (wanted) return compute("setHomework", [wanted], watch);
    const rule = "the points, the students and the seed must be whole numbers of up to nine digits";
    return Promise.reject(new Error(rule));
  });
}

export const linksOf = (homework: Homework): string =>
  homework.map(([link]) => addressOf(link)).join("\n");

function Made({ of }: { of: Homework }): JSX.Element {
  const copyLinks = (): Promise<void> =>
    notices.attempt("The links were not copied", async () => {
      await copy(linksOf(of));
      notices.note(`${plural(of.length, "link")} copied, one to a line.`);
    });
  const save = (kind: "sheet" | "key"): Promise<void> =>
    notices.attempt(`The ${kind} was not made`, async () =>
      download(await writeSheet(of, kind === "key"), `permwidth-${kind}.html`),
    );
  return (
    <>
      <div class="actions">
        <Action onClick={copyLinks}>Copy the links</Action>
        <Action onClick={() => save("sheet")}>Sheet to print</Action>
        <Action onClick={() => save("key")}>Key</Action>
        <span class="aside">
          Keep this page's address: it makes the same set again, for marking.
        </span>
      </div>
      <table aria-label="The set">
        <thead>
          <tr>
            <th>No.</th>
            <th>Link</th>
            <th>Measured difficulty</th>
          </tr>
        </thead>
        <tbody>
          {of.map(([link, difficulty], index) => (
            <tr key={link}>
              <td>{index + 1}</td>
              <td>
                <a href={`#${link}`}>#{link}</a>
              </td>
              <td>{difficultyInWords(difficulty)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Setting(): JSX.Element {
  const [form, setForm] = useState(wantedIn(store.key("set")) ?? USUAL);
  const { fresh, pending, error } = useHomework();
  const make = (event: Event): void => {
    event.preventDefault();
    store.set({ set: [form.task, form.size, form.level, form.count, form.seed].join(",") });
  };
  return (
    <>
      <h2 class="headline">A different exercise for each student</h2>
      <form class="homework-form" onSubmit={make}>
        <Select
          label="Task"
          value={form.task}
          options={TASKS}
          onChange={(task) => setForm({ ...form, task: task as TaskName })}
        />
        <Select
          label="Difficulty"
          value={form.level}
          options={LEVELS}
          onChange={(level) => setForm({ ...form, level: level as Level })}
        />
        {NUMBERS.map(([name, label]) => (
          <label key={name} class="control">
            {label}
            <input
              type="number"
              min={0}
              required
              defaultValue={form[name]}
              onInput={({ currentTarget }) =>
                setForm({ ...form, [name]: currentTarget.valueAsNumber })
              }
            />
          </label>
        ))}
        <button type="submit" class="button primary">
          Make the set
        </button>
      </form>
      <p class="aside">
        This page can solve any of them, so they are for practice, and not for examinations.
      </p>
      {pending.value && <p>Drawing and measuring…</p>}
      {error.value && <p role="alert">The set was not made. {sentence(error.value)}</p>}
      {fresh.value && <Made of={fresh.value} />}
    </>
  );
}
