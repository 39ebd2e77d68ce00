// The list of lessons, or one screen of one.
import "./catalogue.css";
import type { JSX } from "preact";
import { placeIn, placeOf } from "../../stories/lessons/course";
import { LESSONS } from "../../stories/lessons/data/index";
import { valuesOf } from "../../stories/lessons/lesson";
import { MiniPlot } from "../../ui/controls/mini-plot";
import { Prose } from "../../ui/controls/sentence";
import type { Mode } from "../../ui/mode";
import { store } from "../../ui/page";
import { turningKeys } from "../../ui/telling/keys";
import { advance, goTo } from "./course";
import { LessonScreen } from "./screen";

function Catalogue(): JSX.Element {
  return (
    <section class="catalogue" aria-label="Lessons">
      <div class="catalogue-intro">
        <h2 class="headline">A course on width</h2>
        <p>
          After Guillemot and Marx,{" "}
          <cite>Finding small patterns in permutations in linear time</cite>. Each lesson is a few
          questions about a live picture.
        </p>
      </div>
      {LESSONS.map((lesson, index) => (
        <button key={lesson.id} type="button" onClick={() => goTo(placeOf(lesson.id))}>
          <MiniPlot values={valuesOf(lesson.emblem)} />
          <span>
            <b>
              {index + 1}. <Prose of={lesson.title} />
            </b>{" "}
            <small class="hint">
              <Prose of={lesson.summary} />
            </small>
          </span>
        </button>
      ))}
    </section>
  );
}

function Lessons(): JSX.Element {
  const place = placeIn(store);
  return place ? <LessonScreen at={place} /> : <Catalogue />;
}

export const LESSONS_MODE: Mode = {
  id: "lessons",
  label: "Lessons",
  Side: Lessons,
  hidesPlot: () => !placeIn(store),
  keys: turningKeys(advance),
};
