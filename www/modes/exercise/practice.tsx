import "../../ui/controls/tiles.css";
import type { JSX } from "preact";
import { Action } from "../../ui/controls/action";
import { Icon } from "../../ui/controls/icon";
import { MiniPlot } from "../../ui/controls/mini-plot";
import { COURSE, linkOf, solved } from "./course";
import { openExercise, randomExercise } from "./open";
import { TASKS } from "./setting";

const SIZE = 12;

export function Practice(): JSX.Element {
  return (
    <>
      <h2 class="headline">Merge each of these as narrowly as possible</h2>
      <div class="starters tiles">
        {COURSE.map((starter) => (
          <button
            key={starter.pi}
            type="button"
            class="tile"
            onClick={() => openExercise(linkOf(starter))}
          >
            <MiniPlot values={Array.from(starter.pi, (digit) => Number(digit) - 1)} />
            {starter.name}
            {solved.value.has(starter.pi) && (
              <span class="solved" role="img" aria-label="solved">
                <Icon name="check" />
              </span>
            )}
          </button>
        ))}
      </div>
      <h2 class="headline">Or try a random exercise</h2>
      <div class="actions">
        {TASKS.map(([task, label]) => (
          <Action key={task} onClick={() => openExercise(randomExercise(task, SIZE, "medium"))}>
            {label}
          </Action>
        ))}
      </div>
    </>
  );
}
