import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Icon } from "../../parts/controls/icon";
import { keepFitted } from "../../parts/controls/refit";
import { usePlotLayer } from "../../parts/plot/hooks";
import { reducer } from "../../parts/reduction/reducer";
import { presentation } from "../../state/presentation";
import { modeId, store } from "../../state/store";
import { course, neighbour, type Place } from "./course";
import { LESSONS } from "./data";
import { isGraph, namesOn } from "./lesson";
import { LessonPanel } from "./panels";
import { layerOf } from "./picture";
import { Asking } from "./question";
import { Words } from "./words";

/** Makes the picture the user's own input. Back returns to the lesson. */
function takeAway({ picture }: Place): void {
  const input = store.standIn.peek();
  const { parts, edges, dimensions, turn } = reducer.setup.peek();
  course.goTo(undefined);
  if (isGraph(picture)) reducer.change({ parts, edges, dimensions, turn });
  else store.update({ ...input });
  modeId.value = isGraph(picture) ? "hardness" : "explore";
}

function Heading({ at: { lesson, index } }: { at: Place }): JSX.Element {
  return (
    <div class="lesson-heading">
      <button type="button" class="link" onClick={() => course.goTo(undefined)}>
        All lessons
      </button>
      <span class="lesson-name">
        {LESSONS.indexOf(lesson) + 1}. <Words of={lesson.title} />
      </span>
      <nav class="screen-dots" aria-label="Screens">
        {lesson.screens.map((screen, at) => (
          <button
            key={screen.title}
            type="button"
            aria-label={`Screen ${at + 1} of ${lesson.screens.length}`}
            aria-current={at === index ? "step" : undefined}
            onClick={() => course.openLesson(lesson, at)}
          />
        ))}
      </nav>
    </div>
  );
}

function Turning({ at }: { at: Place }): JSX.Element {
  const next = neighbour(at, 1);
  const onward = !next ? "Finish" : next.lesson === at.lesson ? "Next" : "Next lesson";
  return (
    <nav class="lesson-turning" aria-label="Pages">
      <button type="button" class="button" onClick={() => course.advance(-1)}>
        <Icon name="previous" />
        Back
      </button>
      <button type="button" class="link" onClick={() => takeAway(at)}>
        Explore this picture
      </button>
      <button
        type="button"
        class={at.revealed ? "button primary" : "button"}
        onClick={() => course.advance(1)}
      >
        {at.revealed ? onward : "Show the answer"}
        <Icon name="next" />
      </button>
    </nav>
  );
}

/** Marks `body` while it overflows with all of its text, until the returned function is called. */
function markCrowding(body: HTMLElement): () => void {
  const stop = keepFitted(body, () => {
    body.removeAttribute("data-crowded");
    body.toggleAttribute("data-crowded", body.scrollHeight > body.clientHeight);
  });
  return () => {
    stop();
    body.removeAttribute("data-crowded");
  };
}

export function LessonScreen({ at }: { at: Place }): JSX.Element {
  const { lesson, screen, picture, revealed } = at;
  const body = useRef<HTMLElement>(null);
  const title = useRef<HTMLHeadingElement>(null);
  usePlotLayer(
    useMemo(
      () => (isGraph(picture) ? undefined : layerOf(picture, namesOn(screen, revealed))),
      [picture, screen, revealed],
    ),
  );
  useLayoutEffect(() => {
    // The button that led here may be gone, and the focus with it.
    if (document.activeElement === document.body) title.current?.focus({ preventScroll: true });
    body.current?.scrollTo(0, 0);
    scrollTo(0, 0);
  }, [screen]);
  const mayCrowd = revealed && presentation.view.value === "present";
  useLayoutEffect(
    () => (mayCrowd && body.current ? markCrowding(body.current) : undefined),
    [screen, mayCrowd],
  );
  const cites = screen === lesson.screens.at(-1) && revealed ? lesson.citations : undefined;
  return (
    <div class="lesson card">
      <Heading at={at} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and keys must reach that */}
      <section class="lesson-body" aria-label="Lesson" tabIndex={0} ref={body}>
        <div aria-live="polite" aria-atomic="true">
          <h2 tabIndex={-1} ref={title}>
            <Words of={screen.title} />
          </h2>
          <p class="lesson-text">
            <Words of={screen.text} />
          </p>
        </div>
        <Asking key={screen.title} of={screen.question} revealed={revealed} />
        {cites && (
          <ul class="citations why" aria-label="Sources">
            {cites.map(({ key, reference, url }) => (
              <li key={key}>
                <a href={url} target="_blank" rel="noreferrer">
                  {reference}
                </a>
              </li>
            ))}
          </ul>
        )}
        {picture.panel && <LessonPanel kind={picture.panel} />}
      </section>
      <Turning at={at} />
    </div>
  );
}
