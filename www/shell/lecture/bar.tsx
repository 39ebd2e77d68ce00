// The slide on show: its caption, its place in the deck, and the ways on and back.
import type { JSX } from "preact";
import { sentence } from "../../picture/format";
import { useResource } from "../../state/resource";
import { IconButton } from "../../ui/controls/icon";
import { faultOf, type Place, place } from "../../ui/lecture";
import { store } from "../../ui/page";
import { presentation } from "../../ui/presentation";
import { reset, turn } from "./clicker";

export function useSlideFault(): string | undefined {
  return useResource(() => place.value && faultOf(place.value.slide)).fresh.value;
}

export function BadSlide({ at, fault }: { at: Place; fault: string }): JSX.Element {
  return (
    <p class="bad-slide" role="alert">
      Slide {at.index + 1} cannot be shown. {sentence(fault)} Its link can be mended under Lecture.
    </p>
  );
}

export function SlideBar({ at: { deck, index, slide } }: { at: Place }): JSX.Element {
  const { hasControls, view } = presentation;
  return (
    <section class="slide-bar" aria-label="Slide">
      <p aria-live="polite">{slide.caption}</p>
      {view.value === "present" && (
        <IconButton
          icon="pencil"
          label="Change the input"
          pressed={hasControls.value}
          onClick={() => {
            hasControls.value = !hasControls.value;
          }}
        />
      )}
      <IconButton icon="undo" label="Back to the slide as prepared (R)" onClick={reset} />
      <IconButton
        icon="previous"
        label="Back in the lecture"
        idle={index === 0 && !slide.until}
        onClick={() => turn(-1)}
      />
      <span>
        {index + 1} / {deck.slides.length}
      </span>
      <IconButton
        icon="next"
        label="On in the lecture"
        idle={index === deck.slides.length - 1 && !slide.until}
        onClick={() => turn(1)}
      />
      {view.value === "page" && (
        <IconButton
          icon="close"
          label="Leave the lecture"
          onClick={() => store.set({ slide: "" })}
        />
      )}
    </section>
  );
}
