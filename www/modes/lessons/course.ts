// Moving through the course.
import { keysOfPlace, neighbour, type Place, placeIn } from "../../stories/lessons/course";
import { store } from "../../ui/page";

/** Undefined is the list of lessons. */
export function goTo(place: Place | undefined): void {
  store.set(keysOfPlace(place));
}

export function advance(direction: 1 | -1): void {
  goTo(neighbour(placeIn(store), direction));
}
