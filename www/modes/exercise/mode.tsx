// Exercises: one being done, or the pages for choosing, setting and marking them.
import "./exercise.css";
import type { JSX } from "preact";
import { Choice } from "../../ui/controls/choice";
import type { Mode } from "../../ui/mode";
import { store } from "../../ui/page";
import { Doing } from "./doing";
import { Marking } from "./marking";
import { Practice } from "./practice";
import { Setting } from "./setting";

const PAGES = [
  ["", "Practise", Practice],
  ["set", "Set homework", Setting],
  ["mark", "Mark homework", Marking],
] as const;

function Exercises(): JSX.Element {
  if (store.key("task")) return <Doing />;
  const [id, , Page] = PAGES.find(([name]) => name === store.key("page")) ?? PAGES[0];
  return (
    <section class="exercises" aria-label="Exercises">
      <Choice
        label="Exercises"
        value={id}
        options={PAGES.map(([name, label]) => [name, label])}
        onChange={(page) => store.set({ page })}
      />
      <Page />
    </section>
  );
}

export const EXERCISE: Mode = {
  id: "exercise",
  label: "Exercises",
  Side: Exercises,
  hidesPlot: () => !store.key("task"),
  // π may have changed since the last exercise was left.
  onEnter: () => store.set({ task: "", width: "", points: "", answer: "" }),
};
