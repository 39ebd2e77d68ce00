import "./screen.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Keys, NEW_TEXT } from "../../state/view";
import { keysOfPlace, neighbour, type Place, placeOf } from "../../stories/lessons/course";
import { LESSONS } from "../../stories/lessons/data/index";
import { isGraph } from "../../stories/lessons/lesson";
import { inputOf } from "../../stories/lessons/prepared";
import { nameOf, type Result } from "../../stories/paper/result";
import { RESULTS } from "../../stories/paper/results";
import { keysOfResult } from "../../stories/paper/story";
import { Column, WayBack } from "../../ui/column";
import { Action, LinkButton } from "../../ui/controls/action";
import { Icon } from "../../ui/controls/icon";
import { Prose } from "../../ui/controls/sentence";
import { address, store } from "../../ui/page";
import { Exhibits, Inset } from "../../ui/telling/exhibits";
import { advance, goTo } from "./course";
import { LessonPanel, lessonStill } from "./panel";
import { Asking } from "./question";

/** Makes the picture the user's own input. Back returns to the lesson, and to their input. */
function takeAway({ picture }: Place): void {
  const left = { ...keysOfPlace(undefined), ...NEW_TEXT, why: "", pattern: "" };
  address.branch();
  if (isGraph(picture)) {
    const { parts, edges, as, turn } = picture;
    store.set({
      ...left,
      ...keysOfResult(as === "space" ? "6.2" : "6.1"),
      still: as === "plane" ? "4" : "",
      on: "example",
      parts,
      edges,
      turn: String(turn ?? ""),
    });
    return;
  }
  const why: Keys = picture.why === undefined ? {} : { why: "answer", at: String(picture.why) };
  store.update(
    {
      ...inputOf(picture),
      ...(store.key("at") && { step: lessonStill()?.along?.frame.step ?? 0 }),
      selected: undefined,
    },
    { ...left, ...why, mode: "", panel: picture.hasSubproblems ? "matching" : "" },
  );
}

function leadOn({ id }: Result): void {
  address.branch();
  store.set({ ...keysOfResult(id), on: "example" });
}

function Turning({ at, isSolved }: { at: Place; isSolved: boolean }): JSX.Element {
  const { lesson, index, revealed } = at;
  const next = neighbour(at, 1);
  const onward = !next ? "Finish" : next.lesson === lesson ? "Next" : "Next lesson";
  return (
    <nav class="lesson-turning actions" aria-label="Pages">
      <Action onClick={() => advance(-1)}>
        <Icon name="previous" />
        Back
      </Action>
      <span class="screen-dots">
        {lesson.screens.map((screen, other) => (
          <button
            key={screen.title}
            type="button"
            aria-label={`Screen ${other + 1} of ${lesson.screens.length}`}
            aria-current={other === index ? "step" : undefined}
            onClick={() => goTo(placeOf(lesson.id, other))}
          />
        ))}
      </span>
      <Action primary={revealed || isSolved} onClick={() => advance(1)}>
        {revealed ? onward : isSolved ? "Go on" : "Show the answer"}
        <Icon name="next" />
      </Action>
    </nav>
  );
}

export function LessonScreen({ at }: { at: Place }): JSX.Element {
  const { lesson, screen, revealed } = at;
  const title = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    // The button that led here may be gone, and the focus with it.
    if (document.activeElement === document.body) title.current?.focus({ preventScroll: true });
    title.current?.closest(".column-body")?.scrollTo(0, 0);
    scrollTo(0, 0);
  }, [screen]);
  const still = lessonStill()?.place === at ? lessonStill() : undefined;
  const cites = screen === lesson.screens.at(-1) && revealed ? lesson.citations : undefined;
  const result = RESULTS.find(({ id }) => id === screen.leadsTo);
  const foot = (
    <WayBack to="All lessons" onClick={() => goTo(undefined)}>
      {!("plotsBounds" in at.picture) && (
        <button type="button" onClick={() => takeAway(at)}>
          Explore this picture
        </button>
      )}
      {result && (
        <button type="button" onClick={() => leadOn(result)}>
          {nameOf(result)} ›
        </button>
      )}{" "}
    </WayBack>
  );

  return (
    <Column
      controls={<Turning at={at} isSolved={still?.response?.outcome === "right"} />}
      foot={foot}
    >
      <section class="lesson" aria-label="Lesson">
        <div class="telling" aria-live="polite" aria-atomic="true">
          {still?.inset && <Inset of={still.inset} />}
          <p class="eyebrow">
            Lesson {LESSONS.indexOf(lesson) + 1} · <Prose of={lesson.title} />
          </p>
          <h2 class="headline" tabIndex={-1} ref={title}>
            <Prose of={screen.title} />
          </h2>
          <p class="lesson-text">
            <Prose of={screen.text} />
          </p>
        </div>
        {store.key("switched") ? (
          <p>
            The question was about the graph before you changed it.{" "}
            <LinkButton onClick={() => store.set({ switched: "" })}>Change it back</LinkButton>
          </p>
        ) : (
          <Asking
            key={screen.title}
            of={screen.question}
            revealed={revealed}
            pressed={still?.response}
          />
        )}
        {cites && (
          <ul class="citations aside" aria-label="Sources">
            {cites.map(({ key, reference, url }) => (
              <li key={key}>
                <a href={url} target="_blank" rel="noreferrer">
                  {reference}
                </a>
              </li>
            ))}
          </ul>
        )}
        <Exhibits of={still?.exhibits} />
        {still && <LessonPanel of={still} />}
      </section>
    </Column>
  );
}
