// Moving through the course, and its words on the page.
import type { JSX } from "preact";
import { keysOfPlace, neighbour, type Place, placeIn } from "../../stories/lessons/course";
import { wordsOf } from "../../stories/lessons/prose";
import { Sentence } from "../../ui/controls/sentence";
import { store } from "../../ui/page";

/** Undefined is the list of lessons. */
export function goTo(place: Place | undefined): void {
  store.set(keysOfPlace(place));
}

export function advance(direction: 1 | -1): void {
  goTo(neighbour(placeIn(store), direction));
}

export function Prose({ of }: { of: string }): JSX.Element {
  return <Sentence of={wordsOf(of)} />;
}
