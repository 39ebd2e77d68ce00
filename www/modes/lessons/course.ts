import { batch, computed } from "@preact/signals";
import { store } from "../../state/store";
import { LESSONS } from "./data";
import type { Lesson, Picture, Screen } from "./lesson";

export interface Place {
  lesson: Lesson;
  screen: Screen;
  /** The screen's index in the lesson. */
  index: number;
  revealed: boolean;
  picture: Picture;
}

/** Every screen, first with its question open and then answered, in the order of the course. */
const PLACES: readonly Place[] = LESSONS.flatMap((lesson) =>
  lesson.screens.flatMap((screen, index) => [
    { lesson, screen, index, revealed: false, picture: screen.picture },
    { lesson, screen, index, revealed: true, picture: screen.question.picture ?? screen.picture },
  ]),
);

/** The place after this one, or before it. The list of lessons lies beyond both ends. */
export function neighbour(from: Place | undefined, direction: 1 | -1): Place | undefined {
  return PLACES[(from ? PLACES.indexOf(from) : -1) + direction];
}

/** The place in the lessons, which the link holds, and the moves from it. */
class Course {
  private readonly lessonKey = store.setting("lesson", "");
  private readonly screenKey = store.setting("screen", "1");
  private readonly revealKey = store.setting("reveal", "0");

  /** Undefined in the list of lessons. A screen that does not exist reads as the first. */
  readonly place = computed((): Place | undefined => {
    const index = Number(this.screenKey.value) - 1;
    const revealed = this.revealKey.value === "1";
    const inLesson = PLACES.filter(({ lesson }) => lesson.id === this.lessonKey.value);
    return inLesson.find((at) => at.index === index && at.revealed === revealed) ?? inLesson[0];
  });

  goTo(wanted: Place | undefined): void {
    batch(() => {
      this.lessonKey.value = wanted?.lesson.id ?? "";
      this.screenKey.value = String((wanted?.index ?? 0) + 1);
      this.revealKey.value = wanted?.revealed ? "1" : "0";
    });
  }

  openLesson(lesson: Lesson, index = 0): void {
    this.goTo(PLACES.find((at) => at.lesson === lesson && at.index === index));
  }

  advance(direction: 1 | -1): void {
    this.goTo(neighbour(this.place.peek(), direction));
  }
}

export const course = new Course();
