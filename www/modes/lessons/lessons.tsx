// The Lessons mode: the list of lessons, or one screen of one.
import "./catalogue.css";
import "./screen.css";
import "./question.css";
import "./layouts.css";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { MiniPlot } from "../../parts/controls/mini-plot";
import { usePageKeys } from "../../parts/controls/page-keys";
import { Plot } from "../../parts/plot/plot";
import { ReductionStage } from "../../parts/reduction/stage";
import { course } from "./course";
import { LESSONS } from "./data";
import { isGraph, valuesOf } from "./lesson";
import { showPictures } from "./picture";
import { LessonScreen } from "./screen";
import { Words } from "./words";

function Catalogue(): JSX.Element {
  return (
    <section class="catalogue" aria-label="Lessons">
      <div class="catalogue-intro">
        <h2>A course on width</h2>
        <p>
          After Guillemot and Marx,{" "}
          <cite>Finding small patterns in permutations in linear time</cite>. Each lesson is a few
          questions about a live picture. PageDown and PageUp turn the pages. Your own input waits
          for you.
        </p>
      </div>
      {LESSONS.map((lesson, index) => (
        <button
          key={lesson.id}
          type="button"
          class="card"
          onClick={() => course.openLesson(lesson)}
        >
          <MiniPlot values={valuesOf(lesson.emblem)} />
          <span>
            <b>
              {index + 1}. <Words of={lesson.title} />
            </b>{" "}
            <small>
              <Words of={lesson.summary} />
            </small>
          </span>
        </button>
      ))}
    </section>
  );
}

export function LessonStage(): JSX.Element | null {
  if (!course.place.value) return null;
  return isGraph(course.place.value.picture) ? <ReductionStage /> : <Plot />;
}

export function Lessons(): JSX.Element {
  useLayoutEffect(showPictures, []);
  usePageKeys((direction) => course.advance(direction));
  return course.place.value ? <LessonScreen at={course.place.value} /> : <Catalogue />;
}
