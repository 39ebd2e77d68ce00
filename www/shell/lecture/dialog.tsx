// Editing a deck, and the ways in which it comes and goes.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { sentence } from "../../picture/format";
import type { Deck, Slide } from "../../state/deck";
import { lectures } from "../../state/lectures";
import { messageOf } from "../../state/notices";
import { Action, LinkButton } from "../../ui/controls/action";
import { useFileChooser } from "../../ui/controls/file-chooser";
import { Select } from "../../ui/controls/select";
import { UndoButtons } from "../../ui/controls/undo-buttons";
import { openFile } from "../../ui/inputs/files";
import { openDeck, place } from "../../ui/lecture";
import { address, inputs, store } from "../../ui/page";
import { Dialog } from "../export/dialog";
import { goToSlide } from "./clicker";
import { SlideRow } from "./slide-row";
import THE_PAPER from "./the-paper.json" with { type: "json" };
import { WAYS_OUT } from "./ways-out";

function Shelf({ onOpened }: { onOpened: () => void }): JSX.Element {
  const { all, id, deck } = lectures;
  const decks = new Map([...all.value, [id.value, deck.value]]);
  const opened = (work: Promise<void>): void => {
    onOpened();
    void work;
  };
  const [choose, chooser] = useFileChooser((file) => opened(openFile(file, inputs.pi)));
  return (
    <div class="actions">
      {decks.size > 1 && (
        <Select
          label="Lecture"
          value={id.value}
          options={[...decks].map(([key, { title }]) => [key, title.slice(0, 40) || "Untitled"])}
          onChange={(key) => lectures.choose(key)}
        />
      )}
      <Action onClick={() => lectures.choose()}>New</Action>
      <Action onClick={choose}>Open…</Action>
      <Action idle={!all.value.has(id.value)} onClick={() => lectures.change(undefined)}>
        Delete
      </Action>
      <span class="spacer" />
      <LinkButton onClick={() => opened(openDeck(THE_PAPER))}>
        Open a lecture on the paper
      </LinkButton>
      {chooser}
    </div>
  );
}

export function LectureDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [said, say] = useState("");
  const [isBusy, setBusy] = useState(false);
  const list = useRef<HTMLOListElement>(null);
  const [deck, id] = [lectures.deck.value, lectures.id.value];
  const { slides } = deck;
  const change = (patch: Partial<Deck>, field?: string): void => {
    try {
      lectures.change({ ...deck, ...patch }, field);
    } catch (error) {
      say(`Nothing was changed. ${sentence(messageOf(error))}`);
    }
  };
  /** The slide on show stays the same slide, wherever it goes. */
  const rearrange = (to: readonly Slide[]): void => {
    const shown = place.peek();
    const index = shown ? to.indexOf(shown.slide) : -1;
    change({ slides: to });
    if (shown?.id === id) store.set({ slide: index < 0 ? "" : `${id}.${index + 1}` });
  };
  const move = (slide: Slide, index: number, by: 1 | -1): void => {
    const other = slides[index + by];
    if (!other) return;
    rearrange(slides.with(index, other).with(index + by, slide));
    // The focus goes along, so that the same key moves the same slide again.
    list.current?.children[index + by]
      ?.querySelector<HTMLElement>(`[aria-label$=" ${by < 0 ? "up" : "down"}"]`)
      ?.focus();
  };
  const show = (index: number): void => {
    address.branch();
    goToSlide(id, index);
    onClose();
  };
  const leave = async (way: (typeof WAYS_OUT)[number][1]): Promise<void> => {
    setBusy(true);
    say(await way(deck, say).catch((error) => `That did not work. ${sentence(messageOf(error))}`));
    setBusy(false);
  };
  return (
    <Dialog title="Lecture" onClose={onClose}>
      <div class="lecture">
        <Shelf onOpened={onClose} />
        <div class="actions">
          <input
            type="text"
            class="field deck-title"
            aria-label="Title"
            value={deck.title}
            onInput={({ currentTarget }) => change({ title: currentTarget.value }, "title")}
          />
          <UndoButtons history={lectures} hasKeys={false} />
        </div>
        {slides.length === 0 && (
          <p class="aside">
            Go to any picture, and press + (Add to my lecture) at the top of the page.
          </p>
        )}
        <ol aria-label="Slides" ref={list}>
          {slides.map((slide, index) => (
            <SlideRow
              key={`${id} ${index}`}
              slide={slide}
              index={index}
              isLast={index === slides.length - 1}
              onChange={(to, field) =>
                change({ slides: slides.with(index, to) }, `${index} ${field}`)
              }
              onMove={(by) => move(slide, index, by)}
              onRemove={() => rearrange(slides.toSpliced(index, 1))}
              onShow={() => show(index)}
            />
          ))}
        </ol>
        <div class="actions">
          {WAYS_OUT.map(([label, way]) => (
            <Action key={label} idle={isBusy || slides.length === 0} onClick={() => leave(way)}>
              {label}
            </Action>
          ))}
          <span class="spacer" />
          <Action primary idle={slides.length === 0} onClick={() => show(0)}>
            Start
          </Action>
        </div>
        <p class="aside" aria-live="polite">
          {said}
        </p>
      </div>
    </Dialog>
  );
}
