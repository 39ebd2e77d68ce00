// The places in the course, and the link's keys for them: `lesson`, `screen` and `reveal`.
import type { Store } from "../../state/store";
import { cleared, type Keys } from "../../state/view";
import { LESSONS } from "./data/index";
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

/** A screen that does not exist reads as the first. */
export function placeOf(id: string, index = 0, revealed = false): Place | undefined {
  const inLesson = PLACES.filter(({ lesson }) => lesson.id === id);
  return inLesson.find((at) => at.index === index && at.revealed === revealed) ?? inLesson[0];
}

/** Undefined in the list of lessons. */
export function placeIn(store: Store): Place | undefined {
  return placeOf(
    store.key("lesson"),
    Number(store.key("screen") || 1) - 1,
    store.key("reveal") === "1",
  );
}

/** They also clear what the viewer did to the last picture. */
export function keysOfPlace(place: Place | undefined): Keys {
  return {
    lesson: place?.lesson.id ?? "",
    screen: place?.index ? String(place.index + 1) : "",
    reveal: place?.revealed ? "1" : "",
    ...cleared("at", "pick", "split", "switched"),
  };
}
